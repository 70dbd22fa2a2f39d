import fc from 'fast-check'
import pug from 'pug'
import { expect, it } from 'vitest'
import { compile, createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { transform } from '../../src/entries/api.ts'
import { modifier } from '../../src/runtime/names.ts'
import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const rewrite = source => transform(source, { filename: 'Card.vue', check: false })

it('leaves nothing for run time where the classes are static', async () => {
  const { code } = await rewrite(
    '<template><ul v-bem:list v-bem-block:menu><li v-bem:item /></ul></template>',
  )
  expect(code).toBe(
    '<template><ul class="card__list menu"><li class="menu__item" /></ul></template>',
  )
})

/** Each is an attribute, and the classes that it gives. */
const CHOICES = [
  [
    ['v-bem:list', 'card__list'],
    ['v-bem:list="{ on }"', 'card__list card__list--on'],
    ['', ''],
  ],
  [
    ['v-bem-block:menu', 'menu'],
    ['v-bem-block:menu="{\n on }"', 'menu menu--on'],
  ],
  [
    ['class="a"', 'a'],
    ['class=""', ''],
    ['', ''],
  ],
  [
    [':class="{ b: on }"', 'b'],
    ['', ''],
  ],
  [
    ['title="t"', ''],
    ['', ''],
  ],
]
const tag = fc
  .tuple(...CHOICES.map(options => fc.constantFrom(...options)))
  .map(chosen => chosen.filter(([attribute]) => attribute))
  .chain(chosen => fc.shuffledSubarray(chosen, { minLength: chosen.length }))
const gaps = fc.array(fc.constantFrom(' ', ', ', '\n  '), { minLength: 5, maxLength: 5 })

async function render(html) {
  const app = createSSRApp({ render: compile(html.replaceAll('__vueBem_', '$')) })
  Object.assign(app.config.globalProperties, { on: true, $modifier: modifier })
  return renderToString(app)
}

it.each(['html', 'pug'])(
  'in %s, any order of the attributes gives all their classes',
  async lang => {
    const property = fc.asyncProperty(tag, gaps, async (chosen, between) => {
      const attributes = chosen.map(([text], index) =>
        lang === 'pug'
          ? (index ? between[index] : '') + text.replace('\n', '')
          : between[index].replace(',', '') + text,
      )
      const inner =
        lang === 'pug' ? `\nul(${attributes.join('')})\n` : `<ul${attributes.join('')} />`
      const opening = `<template lang="${lang}">`
      const source = `${opening}${inner}</template>`
      const { code, diagnostics } = await rewrite(source)
      expect(diagnostics).toEqual([])
      expect(code.split('\n')).toHaveLength(source.split('\n').length)

      const template = code.slice(opening.length, -'</template>'.length)
      const html = await render(
        lang === 'pug' ? pug.render(template, { doctype: 'html' }) : template,
      )
      const words = text => text.split(' ').filter(Boolean).sort()
      expect(words(/class="(.*?)"/.exec(html)[1])).toEqual(
        words(chosen.map(([, classes]) => classes).join(' ')),
      )
      expect(html.includes('title="t"')).toBe(source.includes('title'))
    })
    await fc.assert(property, { seed: 24, numRuns: 600 })
  },
)

const misused = (description, template, says) => ({
  description,
  files: { 'Card.vue': sfc({ template }) },
  says,
})

testProjects('v-bem-block is an error', {
  cases: [
    misused(
      'without a name',
      '<p «v-bem-block» />',
      'is missing. Write it as in v-bem-block:menu.',
    ),
    misused('with a dynamic name', '<p «v-bem-block:[name]» />', 'cannot be dynamic'),
    misused('twice on a tag', '<p v-bem-block:a «v-bem-block:b» />', 'takes one v-bem-block'),
    misused(
      'with a value on a <template>',
      '<template v-if="a" «v-bem-block:a="{ on }"» />',
      'only names the block',
    ),
    misused('on a <slot>', '<slot «v-bem-block:a» />', 'cannot be on <slot>'),
    {
      description: "on the component's own <template>",
      files: { 'Card.vue': '<template «v-bem-block»:menu><p v-bem:item /></template>' },
      says: 'Move it to the root element',
    },
  ],
})

const PAGE =
  '<main v-bem><ul v-bem-block:menu><li v-bem:item /><li class="menu__extra" /></ul></main>'

testProjects('the rules know a declared block', {
  cases: [
    { description: 'which is not foreign', files: { 'Page.vue': sfc({ template: PAGE }) } },
    {
      description: "in the component's style",
      files: {
        'Page.vue': sfc({
          template: PAGE,
          style: '.page { top: 0 }\n.menu { «&__itme» { top: 0 } }',
        }),
      },
      says: 'Did you mean ".menu__item"?',
    },
    {
      description: 'in a global sheet, with the scope directive',
      options: { check: { scope: 'directive' } },
      files: {
        'Page.vue': sfc({ template: '<ul v-bem-block:menu><li v-bem:item /></ul>' }),
        'menu.css': '.menu__item, «.menu__gone» { top: 0 }',
      },
    },
    {
      description: 'which no mixin can rename',
      files: {
        'Menu.vue': `<template><ul v-bem-block:menu><li v-bem:item /></ul></template>
          <script>export default { mixins: [base], data: () => ({ kind: 'tabs' }) }</script>`,
        'Tabs.vue': sfc({ template: '<p v-bem />', style: '«.tabs__item» { top: 0 }' }),
      },
    },
    {
      description: 'in a <template src> and in Markdown',
      files: {
        'Page.vue': '<template src="./page.html"></template>',
        'page.html': '<ul v-bem-block:menu><li v-bem:item /></ul>',
        'notes.md': '<ul v-bem-block:menu><li v-bem:note /></ul>',
        'menu.css': '.menu__item, .menu__note, «.menu__gone» { top: 0 }',
      },
    },
  ],
})
