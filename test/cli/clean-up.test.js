// The commands `prune`, `rename` and `explain`.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { oldComponent, suppressedIn, textIn } from '../support/old-app.js'
import { project } from '../support/project.js'
import { sfc } from '../support/sfc.js'

describe('prune', () => {
  const FILES = { 'Card.vue': oldComponent('card'), 'Tile.vue': oldComponent('tile') }

  it('shows a diff and what it saves, and writes nothing', async () => {
    const root = project(FILES)
    const { stdout } = await cli(root, ['prune'])
    expect(stdout).toContain('-  &__badge { color: red }')
    expect(stdout).toContain('Would prune 2 rules and 52 bytes from 2 files.')
    expect(stdout).toContain('only a server or a package writes')
    expect(textIn(root, 'Card.vue')).toBe(FILES['Card.vue'])
  })

  it('prunes suppressed warnings in the given files, and drops their entries', async () => {
    const root = project({
      ...FILES,
      'Card.vue': FILES['Card.vue'].replace('span {', '&__old i, span {'),
    })
    await cli(root, ['check', '--suppress'])
    await cli(root, ['prune', 'Card.vue', '--write'])
    expect(textIn(root, 'Card.vue')).toBe(FILES['Card.vue'].replace(/.*__badge.*\n/, ''))
    expect(textIn(root, 'Tile.vue')).toBe(FILES['Tile.vue'])
    expect((await cli(root, ['check'])).stdout).toBe('No problems in 2 files.\n5 suppressed.\n')
  })

  it('honours ignore, and is no part of --fix', async () => {
    const rules = { 'bem/no-unused-selector': ['warn', { ignore: ['card__badge'] }] }
    const root = project({ ...FILES, 'vue-bem.config.json': JSON.stringify({ check: { rules } }) })
    await cli(root, ['check', '--fix'])
    expect((await cli(root, ['prune'])).stdout).toContain('Would prune 1 rule and')
  })
})

/** In a text, «old→new» marks what a rename changes. */
const CHANGE = /«([^]*?)→([^]*?)»/g
const versionOf = (files, group) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(CHANGE, group)]),
  )

describe('rename', () => {
  it.each([
    [
      'a block that a file names',
      'card',
      'info-box',
      {
        'Card.vue':
          '<template><p v-bem="{ on }"><b v-bem:title /></p></template>\n<script setup>«→\ndefineOptions({ block: \'info-box\' })\n»\nconst on = true\n</script>\n<style lang="scss">.«card→info-box» { top: 0; &__title { top: 0 } &--on { top: 0 } «&-list→@at-root .card-list» { top: 0 } }</style>',
        'Page.vue': `<template><div v-bem-block:«card→info-box»><i v-bem:title /></div><p :class="{ «card→'info-box': card» }" type="card" /></template>`,
        'index.html': '<p id="card" class="a «card→info-box» «card→info-box»--on">A card</p>',
        'card.js': `const b = useBem('«card→info-box»')\nb('title')\ndocument.querySelector('.«card→info-box» > b').classList.add('«card→info-box»')\nt('shop.card')\nconst route = { name: 'card' }`,
        'more.scss': 'card, #card { @extend .«card→info-box» !optional }',
      },
    ],
    [
      'a block with an option, a variable and a namespace',
      'ui-card',
      'ui-tile',
      {
        'vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-" } }',
        'Box.vue': `<template><p v-bem:title /></template><script>export default { name: 'Box', block: '«card→tile»' }</script>`,
        'card.scss': `$block: '«ui-card→ui-tile»';\n.#{$block}__title { top: 0 }`,
      },
    ],
    [
      'a hand-written block',
      '.button',
      '.btn',
      {
        'Button.vue': `<template><button :class="classes"><i class="«button→btn»__icon" /></button></template>\n<script>export default { name: 'button', computed: { classes: () => ['«button→btn»'] } }</script>\n<style lang="scss">button.«button→btn», .«button→btn»__icon { top: 0 }</style>`,
      },
    ],
    [
      'a value',
      'card--size-big',
      'card--size-large',
      {
        'Card.vue': sfc({
          template: `<p v-bem="{ size: wide ? '«big→large»' : 'small' }" />`,
          style: '.card { &--size { &-«big→large» { top: 0 } &-small { top: 0 } } }',
        }),
      },
    ],
    [
      'a modifier with its values',
      'card--size',
      'card--scale',
      {
        'Card.vue': sfc({
          template: `<p v-bem="{ «size→scale»: 'big' }" />`,
          style: '.card--«size→scale»-big { top: 0 }',
        }),
      },
    ],
    ...[
      [
        'card__row__cell',
        'card__row__item',
        '&__row { top: 0; &__«cell→item» { top: 0 } }',
        'card__row card__row__«cell→item»',
      ],
      [
        'card__row__cell',
        'card__cell',
        '&__row { top: 0; «&__cell→@at-root .card__cell» { top: 0; &:hover { top: 0 } } }',
        'card__row card__«row__cell→cell»',
      ],
      [
        'card__row',
        'card__line',
        '&__«row→line» { top: 0; «&__cell→@at-root .card__row__cell» { top: 0 } }',
        'card__«row→line» card__row__cell',
      ],
      [
        'card__row',
        'card__line',
        '&, .tile { «&__row→@at-root .card__line, .card .tile__row» { top: 0 } }',
        'card__«row→line» tile__row',
      ],
    ].map(([from, to, style, classes]) => [
      'a name that is spread over rules',
      from,
      to,
      {
        'Card.vue': sfc({
          template: `<p class="card"><b class="${classes}" /></p>`,
          style: `.card { ${style} }`,
        }),
      },
    ]),
  ])('renames %s: %s to %s', async (_, from, to, files) => {
    const root = project(versionOf(files, '$1'))
    expect(await cli(root, ['rename', from, to, '--write'])).toMatchObject({ code: 0, stderr: '' })
    const texts = Object.keys(files).map(path => [path, textIn(root, path)])
    expect(Object.fromEntries(texts)).toEqual(versionOf(files, '$2'))
  })

  const CARD = sfc({
    template: '<p v-bem="{ size }"><b v-bem:title /><i v-bem:text /></p>',
    style: '.card { &--size-big { top: 0 } &__title { top: 0 } }',
  })

  it.each([
    ['card--size-big', 'card--size-huge', 'may be built at run time at Card.vue:2'],
    ['card__title', 'card__text', '"card__text" is taken: Card.vue:2'],
    ['card', 'tile', '"tile" is taken: Tile.vue:1'],
    ['card__titel', 'card__head', 'Did you mean "card__title"'],
    ['card__title', 'box__title', 'give its own class: "card"'],
    ['card__title', 'card__mainTitle', 'Rename it to "card__main-title"'],
    ['card__title', 'box__head', 'must differ in one part'],
  ])('refuses %s to %s', async (from, to, message) => {
    const root = project({ 'Card.vue': CARD, 'Tile.vue': '<template><p v-bem /></template>' })
    const result = await cli(root, ['rename', from, to, '--write'])
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
    expect(textIn(root, 'Card.vue')).toBe(CARD)
  })

  it('writes no file if one is read-only, or without --write', async () => {
    const root = project({ 'Card.vue': CARD, 'more.css': '.card__title { left: 0 }' })
    expect((await cli(root, ['rename', 'card__title', 'card__head'])).stdout).toContain(
      '+.card__head',
    )
    chmodSync(join(root, 'more.css'), 0o444)
    expect((await cli(root, ['rename', 'card__title', 'card__head', '--write'])).code).toBe(1)
    expect(textIn(root, 'Card.vue')).toBe(CARD)
  })

  it('updates the suppressions', async () => {
    const root = project({ 'Card.vue': oldComponent('card') })
    await cli(root, ['check', '--suppress'])
    await cli(root, ['rename', 'card', 'box', '--write'])
    expect(suppressedIn(root)['Card.vue']).toEqual({
      'bem/no-block-properties': { 'margin in .box': 1 },
      'bem/no-side-effects': { '.box span': 1 },
      'bem/no-unused-selector': { '.box__badge': 1 },
    })
  })
})

describe.each([
  ['col-2', 'grid.scss', '@for $i from 1 through 3 { .col-#{$i} { top: 0 } }'],
  ['col-2', 'nested.scss', '.col { @for $i from 1 through 3 { &-#{$i} { top: 0 } } }'],
  ['col-2', 'nested.less', '.col { each(range(3), { &-@{value} { top: 0 } }); }'],
  ['col-2', 'sum.scss', '@for $i from 1 through 3 { #{".col-" + $i} { top: 0 } }'],
  ['col-2', 'variable.scss', '@for $i from 1 through 3 { $n: "col-#{$i}"; .#{$n} { top: 0 } }'],
  ['col-2', 'grid.less', 'each(range(3), { .col-@{value} { top: 0 } });'],
  [
    'cyan-light2--bg',
    'colors.scss',
    '@each $hue in cyan, pink { @for $i from 1 through 3 { .#{$hue}-light#{$i}--bg { top: 0 } } }',
  ],
  [
    'top-2',
    'space.scss',
    '@each $side in top, left { @for $i from 1 through 3 { .#{$side}-#{$i} { top: 0 } } }',
  ],
])('the class %s, whose block a loop in %s builds', (name, path, style) => {
  const files = {
    [path]: style,
    'Page.vue': sfc({ template: `<p class="${name.split('--')[0]} ${name}" />` }),
  }

  it('is not renamed in the template alone', async () => {
    const root = project(files)
    const { stderr } = await cli(root, ['rename', name, `${name}x`, '--write'])
    expect(stderr).toContain('Not renamed')
    expect(stderr).toContain(`${path}:1`)
    expect(textIn(root, 'Page.vue')).toBe(files['Page.vue'])
  })

  it('is explained as live', async () => {
    const { stdout } = await cli(project(files), ['explain', name])
    expect(stdout).toContain(`${name} is live`)
  })
})

it('does not rename a class that a mixin builds from its argument and a loop', async () => {
  const root = project({
    '_tools.scss': '@mixin grid($name) { @for $i from 1 through 3 { .#{$name}-#{$i} { top: 0 } } }',
    'grid.scss': `@use 'tools'; @include tools.grid(col);`,
    'Page.vue': sfc({ template: '<p class="col-2" />' }),
  })
  const { stderr } = await cli(root, ['rename', 'col-2', 'half', '--write'])
  expect(stderr).toContain('The CSS of grid.scss would differ')
  expect(textIn(root, 'Page.vue')).toContain('class="col-2"')
})

describe('explain', () => {
  const FILES = {
    'Card.vue': sfc({
      template: `
        <div v-bem="{ tone }"><h2 v-bem:title /><i v-bem:hook /></div>
        <p v-bem:text :class="$attrs.extra" />`,
      style: `
        .card {
          top: 0;
          &--tone-warm { top: 0 }
          &__title { top: 0; @extend .card__base; &--big { top: 0 } }
          &__text--muted { top: 0 }
          &__base { top: 0 }
          // bem-disable-next-line bem/no-unused-selector
          &__kept { top: 0 }
        }`,
    }),
    'Memo.vue': sfc({ template: '<p v-bem v-html="text" />', style: '.memo__quote { top: 0 }' }),
    'card.test.js': "find('.card__title')",
  }
  const explain = (...args) => cli(project(FILES), ['explain', ...args])

  it.each([
    ['card__title', 'live, since `v-bem:title` at Card.vue:2 writes it.'],
    ['card--tone-warm', 'live, since `v-bem="{ tone }"` at Card.vue:2 may give any value.'],
    [
      'card__text--muted',
      'live, since `:class="$attrs.extra"` at Card.vue:3 has a value that we cannot follow',
    ],
    [
      'card__title--big',
      'dead, since no file of the project writes it. It is reported at Card.vue:9',
    ],
    [
      'card__kept',
      'dead, since no file of the project writes it. Its warning at Card.vue:13 is turned off',
    ],
    ['card__hook', 'unstyled, since `v-bem:hook` at Card.vue:2 writes it'],
    [
      'card__base',
      'uncertain, since no file writes it, but the rule at Card.vue:9 takes its declarations.',
    ],
    ['memo__quote', 'uncertain, since no file writes it, but HTML from v-html may have it'],
  ])('%s is %s', async (name, text) => {
    expect((await explain(name)).stdout).toContain(`${name} is ${text}`)
  })

  it('prints the tree of a block', async () => {
    expect((await explain('card')).stdout.split('\n\n').at(-1)).toBe(
      [
        'card',
        '├─ card--tone  unstyled',
        '├─ card--tone-warm',
        '├─ card__base  uncertain',
        '├─ card__hook  unstyled',
        '├─ card__kept  dead',
        '├─ card__text  unstyled',
        '│  └─ card__text--muted',
        '└─ card__title',
        '   └─ card__title--big  dead\n',
      ].join('\n'),
    )
  })

  it('gives JSON', async () => {
    expect(JSON.parse((await explain('.card__title', '--format', 'json')).stdout)).toMatchObject({
      class: 'card__title',
      verdict: 'live',
      writes: [{ file: 'Card.vue', line: 2, column: 27, code: 'v-bem:title' }],
      mayBuild: [],
      styles: [{ file: 'Card.vue', line: 9, code: '&__title' }],
      names: [{ file: 'card.test.js', line: 1 }],
    })
  })

  it('gives the nearest names for an unknown class', async () => {
    expect(await explain('crad__title')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Did you mean "card__title"'),
    })
  })
})

describe('a class that Vue makes of a transition', () => {
  const FILES = {
    'src/Card.vue': sfc({
      template: '<p v-bem>\n<Transition name="card__fade"><i v-if="open" /></Transition></p>',
      style: '.card { top: 0; &__fade-enter-active { top: 0 } }',
    }),
  }

  it('is explained by the transition, whose unstyled classes are not listed', async () => {
    const root = project(FILES)
    expect((await cli(root, ['explain', 'card__fade-enter-active'])).stdout).toContain(
      'live, since `<Transition name="card__fade">` at src/Card.vue:3 writes it.',
    )
    const { stdout } = await cli(root, ['explain', 'card'])
    expect(stdout.split('\n\n').at(-1)).toBe('card\n└─ card__fade-enter-active\n')
  })

  it('keeps its block from being renamed, and the refusal says what to do', async () => {
    expect(await cli(project(FILES), ['rename', 'card', 'tile'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('the transition "card__fade" at src/Card.vue:3. Change'),
    })
  })
})
