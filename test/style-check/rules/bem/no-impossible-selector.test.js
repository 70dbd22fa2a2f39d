import { expect, it } from 'vitest'
import { compileStyle } from 'vue/compiler-sfc'
import { testProjects } from '../../../support/project-cases.js'
import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const RULE = 'bem/no-impossible-selector'
const SIBLINGS = '<h2 v-bem:title /><p v-bem:text />'
const NESTED = '.card__title .card__text { top: 0 }'

const card = (content, style, more) =>
  sfc({ template: `<div v-bem="{ open }">${content}</div>`, style, scoped: true, ...more })
const allows = (what, ...source) => ({ description: `allows ${what}`, source: card(...source) })
const reports = (what, says, ...source) => ({
  description: `reports ${what}`,
  source: card(...source),
  says,
})
const inPug = (lines, style) =>
  `<template lang="pug">\n${lines.join('\n')}\n</template>\n<style>${style}</style>`

testRule(RULE, {
  accept: [
    allows(
      'each arrangement that the template has',
      SIBLINGS,
      '.card > .card__title + .card__text, .card.card--open .card__title ~ .card__text { top: 0 }',
    ),
    allows(
      'a component inside itself',
      '<li v-bem:item><b v-bem:label /><Card /></li>',
      '.card__item .card__item .card__label, .card .card, .card__item > .card { top: 0 }',
    ),
    allows('a slot, which may hold it', '<slot />', '.card { #{&}--open { top: 0 } }'),
    allows('a mount point', '<h2 v-bem:title ref="host" /><p v-bem:text />', NESTED),
    allows('a component by "is"', '<tr v-bem:title><td is="vue:a" /></tr><p v-bem:text />', NESTED),
    allows(
      'any order in the slots of a child',
      '<Frame><template #foot><p v-bem:text /></template><h2 v-bem:title /></Frame>',
      '.card__title + .card__text, .card > .card__title { top: 0 }',
    ),
    allows(
      'the siblings that a loop makes and a condition leaves',
      '<p v-for="row in rows" v-bem:row /><hr v-if="ruled"><hr v-can="1"><p v-bem:foot />',
      '.card__row + .card__row, .card__row + .card__foot { top: 0 }',
    ),
    allows(
      'the first tag of a loop after its last',
      `<template v-for="row in rows">${SIBLINGS}</template>`,
      '.card > .card__text + .card__title { top: 0 }',
    ),
    {
      description: 'allows roots in any order, as a parent may repeat the component',
      source: sfc({ template: SIBLINGS, style: '.card__text + .card__title { top: 0 }' }),
    },
    allows(
      'a class on a child, which may pass it to its content',
      '<Transition v-bem:title><p v-bem:text /></Transition>',
      '.card__title.card__text { top: 0 }',
    ),
    allows(
      'siblings around a tag that only some platforms have',
      '<h2 v-bem:title /><!-- #ifdef H5 --><hr><!-- #endif --><p v-bem:text />',
      '.card__title + .card__text { top: 0 }',
    ),
    allows('a teleport', '<h2 v-bem:title /><Teleport to="h2"><p v-bem:text /></Teleport>', NESTED),
    allows('v-html', '<h2 v-bem:title v-html="html" /><p v-bem:text />', NESTED, { scoped: false }),
    allows('a script that changes the DOM', SIBLINGS, NESTED, {
      script: 'const copy = (from, to) => to.classList.add(...from.classList)',
    }),
    allows('a class that the script has too', SIBLINGS, NESTED, {
      script: `useClass(root, 'card__title')`,
    }),
    allows('a block that the script has too', SIBLINGS, '.card__title .card { top: 0 }', {
      script: `useTooltip({ theme: 'card' })`,
    }),
    allows(
      'a class that a transition sets',
      '<Transition enter-to-class="card--open"><p v-bem:text /></Transition>',
      '.card__text.card--open { top: 0 }',
    ),
    allows(
      'a modifier from a prop',
      '<p v-bem:text :class="extra" /><p class="card__text card__text--big card__lead" />',
      '.card__text--big + .card__lead { top: 0 }',
    ),
    allows('a class that is extended', SIBLINGS, `${NESTED} .card { @extend .card__title }`),
    allows(
      'a nested rule that matches under one selector of a list',
      SIBLINGS,
      '.card, .card__title { .card__text { top: 0 } }',
    ),
    allows(
      'the arguments of pseudo-classes, and what is behind :deep()',
      SIBLINGS,
      `.card__title:not(.card__text), .card:has(.card__text), :is(.card, .card__title) .card__text,
      .card__title :deep(.card__text), .card__title :slotted(.card__text) { top: 0 }`,
    ),
    allows(
      'native nesting, where & is no text to fill in',
      '<p v-bem:row><b v-bem:text /></p>',
      '.card .card__text { .card__row & { top: 0 } }',
      { lang: 'css' },
    ),
    allows('a class that nothing writes', SIBLINGS, `.card__title .card__text .card__a { top: 0 }`),
    allows('classes of other blocks', '<p v-bem:text /><i class="on" />', '.on .card { top: 0 }'),
    allows(':global() at the end', SIBLINGS, ':global(.dark .card), .card :global(a) { top: 0 }'),
    allows('plain CSS inside :global()', SIBLINGS, ':global(.dark) { .card { top: 0 } }', {
      lang: 'css',
    }),
    {
      description: "allows what Pug's own loop makes",
      source: inPug(
        ['.card', '  each n in [1, 2]', '    p.card__row'],
        '.card__row + .card__row {top:0}',
      ),
    },
  ],

  reject: [
    reports(
      'siblings that are styled as parent and child',
      '".card__text" is never a child of ".card__title", so this selector matches nothing. Change it to fit the tag at line 2',
      SIBLINGS,
      '«.card__title > .card__text» { top: 0 }',
    ),
    reports(
      'an interpolated &',
      'Join the two as ".card.card--open"',
      SIBLINGS,
      '.card { «#{&}--open» { top: 0 } }',
    ),
    reports(
      'two classes that no tag has together',
      'No tag has both ".card__title" and ".card--open"',
      SIBLINGS,
      '.card__title { «&.card--open» { top: 0 } }',
    ),
    reports(
      'siblings in the wrong order, or with a tag between them',
      ['a later sibling of', 'right after'],
      '<h2 v-bem:title /><hr><p v-bem:text />',
      '«.card__text ~ .card__title», «.card__title + .card__text» { top: 0 }',
    ),
    reports(
      'a grandchild that is styled as a child, also beside a slot',
      'a child of',
      '<slot /><div><p v-bem:text /></div>',
      '«.card > .card__text» { top: 0 }',
    ),
    reports(
      'a class from a binding, with other parts around it',
      'inside',
      `<h2 v-bem:title /><p :class="{ 'card__text--big': big }" />`,
      '«.dark .card__title:hover > p > .card__text--big :deep(a)» { top: 0 }',
    ),
    reports(
      'the rules inside an impossible one only once',
      'inside',
      '<h2 v-bem:title /><p v-bem:text="{ big }" />',
      '.card__title { «.card__text» { top: 0; &--big { top: 0 } a { top: 0 } } }',
    ),
    reports(
      'what Vue drops after :global()',
      '":global(.dark) .card__title" styles ".dark" itself',
      SIBLINGS,
      '.card__title { «:global(.dark) &» { top: 0; a { top: 0 } } }',
    ),
    {
      description: 'reports a selector for Pug',
      source: inPug(
        ['.card', '  h2.card__title', '  p.card__text'],
        '«.card__title .card__text» {top:0}',
      ),
    },
  ],
})

it("Vue's compiler drops what follows :global(), but keeps the nested rules of plain CSS", () => {
  const compile = source => compileStyle({ source, id: 'a', scoped: true }).code.replace(/\s/g, '')
  expect(compile(':global(.dark) .card { top: 0 }')).toBe('.dark{top:0}')
  expect(compile(':global(.dark) { .card { top: 0 } }')).toBe('.dark{.card[data-v-a]{top:0}}')
})

testProjects(`${RULE} in a project`, {
  options: { check: { preset: 'essential' } },
  cases: [
    {
      description: 'allows a class that a parent passes to the root',
      files: {
        'Card.vue': card(SIBLINGS, NESTED),
        'Wall.vue': sfc({ template: '<Card class="card__title" />' }),
      },
    },
    {
      description: 'allows a second component of the block',
      files: {
        'Card.vue': card(SIBLINGS, NESTED, { scoped: false }),
        'Teaser.vue': sfc({
          template: '<h2 v-bem:title><b v-bem:text /></h2>',
          script: `defineOptions({ block: 'card' })`,
        }),
      },
    },
    {
      description: 'names the file of the template',
      files: {
        'Card.vue': card(SIBLINGS, `@use './card';`),
        '_card.scss': '«.card__title .card__text» { top: 0 }',
      },
      says: 'line 2 of Card.vue',
    },
    {
      description: 'gives one warning for a modifier that lacks the base of its selector',
      files: {
        'Card.vue': card(
          `${SIBLINGS}<p class="card__text--big" />`,
          '«.card__text.card__text--big» { top: 0 }',
        ),
      },
      says: RULE,
    },
    {
      description: 'gives one warning for a typo',
      files: { 'Card.vue': card(SIBLINGS, '.card__title «.card__txet» { top: 0 }') },
      says: 'bem/no-unused-selector',
    },
  ],
})
