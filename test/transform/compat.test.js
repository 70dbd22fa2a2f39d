import { vitePlugin as theirPlugin } from '@morev/v-bem-transformer'
import { vuePlugin as theirMixin } from '@morev/v-bem-transformer/vue'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compile, createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { transform } from '../../src/entries/api.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { card } from '../cases/render.js'
import { normalize } from '../support/project.js'
import { ENVIRONMENTS, renderCases } from '../support/render.js'

it('compat: v-bem-transformer gives the classes of that package', async () => {
  // The setting that a build with this option writes into the runtime.
  globalThis.__VUE_BEM_SETTINGS__ = resolveOptions(
    { compat: 'v-bem-transformer' },
    { root: '.', scope: 'all' },
  ).settings
  const { vuePlugin } = await import('../../src/entries/vue.ts')

  // Left out, as that package gets them wrong: '' and NaN, which give it `--a-` and `--a-nan`, arrays, and spaces without hyphenation.
  const word = fc.stringMatching(/^[a-zA-Z][a-zA-Z\d_-]{0,7}$/)
  const value = fc.oneof(
    word,
    fc.constantFrom(true, false, null, undefined, 0, 7, -1, 1.5, 'größeÄ', 'a.b'),
  )
  const input = fc.record({
    name: word.map(text => `My${text}`),
    block: fc.option(word, { nil: undefined }),
    element: fc.oneof(
      fc.constantFrom('', ':[part]'),
      word.map(text => `:${text}`),
    ),
    extras: fc.array(fc.oneof(word, fc.constant('[extra]')), { maxLength: 2 }),
    modifiers: fc.option(
      fc.oneof(
        fc.constant('mods'),
        fc
          .array(fc.tuple(word, fc.constantFrom('x', 'y', '!x', 'true', "'darkRed'")), {
            maxLength: 3,
          })
          .map(entries => `{ ${entries.map(([key, code]) => `'${key}': ${code}`).join(', ')} }`),
      ),
    ),
    beside: fc.constantFrom('', 'class="a" ', ':class="extra" ', ':class="[extra, { c: x }]" '),
    state: fc.record({
      x: value,
      y: value,
      part: word,
      extra: word,
      mods: fc.dictionary(word, value, { maxKeys: 3, noNullPrototype: true }),
    }),
    bemOptions: fc.record(
      {
        namespace: fc.constantFrom('', 'ui-'),
        hyphenate: fc.boolean(),
        delimiters: fc.record({
          modifier: fc.constantFrom('--', '_'),
          modifierValue: fc.constantFrom('-', '_'),
        }),
      },
      { requiredKeys: [] },
    ),
  })

  await fc.assert(
    fc.asyncProperty(
      input,
      async ({ name, block, element, extras, modifiers, beside, state, bemOptions }) => {
        const directive = `v-bem${element}${extras.map(extra => `.${extra}`).join('')}${modifiers ? `="${modifiers}"` : ''}`
        const source = `<template><p ${beside}${directive} /></template>`
        const render = async (code, mixin) => {
          const app = createSSRApp({
            name,
            block,
            data: () => state,
            render: compile(code.slice('<template>'.length, -'</template>'.length)),
          })
          return normalize(await renderToString(app.use(mixin({ bemOptions }))))
        }
        const ours = await render(
          (await transform(source, { filename: 'A.vue', compat: 'v-bem-transformer' })).code,
          vuePlugin,
        )
        // That package's code for a dynamic element does not compile, so it is given the name.
        const theirs = (
          await theirPlugin().transform(source.replace('[part]', state.part), 'A.vue')
        ).code
        expect(ours).toBe(await render(theirs, theirMixin))
      },
    ),
    { seed: 18, numRuns: 500 },
  )
})

const options = (template, fields) =>
  `<template>${template}</template>\n<script>\n${fields}\n</script>`
const transformer = (name, source, html, extra) => ({
  name,
  source,
  html,
  mixin: true,
  options: { compat: 'v-bem-transformer' },
  ...extra,
})
const simple = (name, template, html, { fields = '', head = '', ...extra } = {}) => ({
  name,
  html,
  source: options(template, `${head}\nexport default { name: 'MyCard', ${fields} }`),
  options: { compat: 'vue-simple-bem' },
  ...extra,
})
const CHILD = {
  'Child.vue': options('<i v-bem />', "export default { name: 'ChildItem' }"),
  'Bare.js': `import { h } from 'vue'\nexport default { render: () => h('u') }`,
}

const CASES = [
  transformer(
    'nested elements',
    card(
      `<div v-bem><div v-bem:head><h2 v-bem:title="{ size: 'large', wide: true }" /></div></div>`,
    ),
    `<div class="card"><div class="card__head"><h2 class="card__title card__title--size-large card__title--wide"></h2></div></div>`,
  ),
  transformer(
    'static and dynamic extra classes',
    card(
      `<p v-bem.one.one-more><i v-bem.[extra] /><b v-bem:a class="c" :class="extra" /></p>`,
      `import { ref } from 'vue'\nconst extra = ref('is-on')`,
    ),
    `<p class="card one one-more"><i class="card is-on"></i><b class="c card__a is-on"></b></p>`,
  ),
  transformer(
    "a composable of one's own from the factory",
    card(
      `<p :class="$b('a', { isOn: true })" />`,
      `import { useBem } from './use-bem.js'\nconst $b = useBem()`,
    ),
    `<p class="card__a card__a_is-on"></p>`,
    {
      files: {
        'use-bem.js': `import { useBemFactory } from 'unplugin-vue-bem/use-bem-factory'\nexport const useBem = useBemFactory({ bemOptions: { delimiters: { modifier: '_' } } })`,
      },
    },
  ),
  transformer(
    'a render function',
    `<script>\nimport { h } from 'vue'\nexport default { name: 'card', render() { return h('p', { class: this.b() }, [h('i', { class: this.b('a') })]) } }\n</script>`,
    `<p class="card"><i class="card__a"></i></p>`,
  ),
  simple(
    'a block and an element',
    `<p v-bem><i v-bem:someText /></p>`,
    `<p class="my-card"><i class="my-card__some-text"></i></p>`,
  ),
  simple(
    'modifiers from props',
    `<p v-bem="{ bold, leanText: lean }"><i v-bem:a="{ bold, center }" /></p>`,
    `<p class="my-card my-card--bold my-card--lean-text"><i class="my-card__a my-card__a--bold"></i></p>`,
    { fields: `props: { bold: { default: true }, lean: { default: 'very' }, center: Boolean }` },
  ),
  simple(
    'fixed and bound modifiers together',
    `<p v-bem.boldText.lean="{ under: false }"><i v-bem:a.under="mods" /></p>`,
    `<p class="my-card my-card--bold-text my-card--lean"><i class="my-card__a my-card__a--size my-card__a--under"></i></p>`,
    { fields: `data: () => ({ mods: { size: 'l', n: 0 } })` },
  ),
  simple(
    "self, by the child's name or else its tag",
    `<p><some-child v-bem:self.bold="{ under: true, struck: false }" /><BareItem v-bem:self.bold /></p>`,
    `<p><i class="child-item child-item--bold child-item--under"></i><u class="bare-item--bold"></u></p>`,
    {
      head: `import SomeChild from './Child.vue'\nimport BareItem from './Bare.js'`,
      fields: 'components: { SomeChild, BareItem }',
      files: CHILD,
    },
  ),
  simple(
    'another name for the directive',
    `<p v-css.on />`,
    `<p class="my-card my-card--on"></p>`,
    { options: { compat: 'vue-simple-bem', directiveName: 'v-css' } },
  ),
]

describe.each(ENVIRONMENTS)('the documented uses of both packages, in %s', environment => {
  let rendered
  it.each(CASES.map((item, index) => [`${item.options.compat}: ${item.name}`, item.html, index]))(
    '%s',
    async (_, html, index) => {
      expect(normalize((await (rendered ??= renderCases(CASES, environment))).html[index])).toBe(
        normalize(html),
      )
    },
  )
})
