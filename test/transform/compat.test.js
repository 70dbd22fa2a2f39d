import { vitePlugin as theirPlugin } from '@morev/v-bem-transformer'
import { vuePlugin as theirMixin } from '@morev/v-bem-transformer/vue'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { compile, createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { transform } from '../../src/entries/api.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import documentedUses from '../cases/render-compat.js'
import { testEach } from '../support/cases.js'
import { normalize } from '../support/project.js'
import { ENVIRONMENTS, expectedHtml, renderCases } from '../support/render.js'

const compat = 'v-bem-transformer'

// Left out, as that package gets them wrong: '' and NaN, which give it `--a-` and `--a-nan`,
// arrays, and spaces without hyphenation.
const word = fc.stringMatching(/^[a-zA-Z][a-zA-Z\d_-]{0,7}$/)
const value = fc.oneof(
  word,
  fc.constantFrom(true, false, null, undefined, 0, 7, -1, 1.5, 'größeÄ', 'a.b'),
)
const objectEntry = fc
  .tuple(word, fc.constantFrom('x', 'y', '!x', 'true', "'darkRed'"))
  .map(([key, code]) => `'${key}': ${code}`)
const objectLiteral = fc
  .array(objectEntry, { maxLength: 3 })
  .map(entries => `{ ${entries.join(', ')} }`)

const component = fc.record({
  name: word.map(text => `My${text}`),
  block: fc.option(word, { nil: undefined }),
  element: fc.oneof(
    fc.constantFrom('', ':[part]'),
    word.map(text => `:${text}`),
  ),
  extras: fc.array(fc.oneof(word, fc.constant('[extra]')), { maxLength: 2 }),
  modifiers: fc.option(fc.oneof(fc.constant('mods'), objectLiteral)),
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

function sourceOf({ element, extras, modifiers, beside }) {
  const name = [`v-bem${element}`, ...extras].join('.')
  const directive = modifiers ? `${name}="${modifiers}"` : name
  return `<template><p ${beside}${directive} /></template>`
}

async function render(code, mixin, { name, block, state, bemOptions }) {
  const template = code.slice('<template>'.length, -'</template>'.length)
  const app = createSSRApp({ name, block, data: () => state, render: compile(template) })
  return normalize(await renderToString(app.use(mixin({ bemOptions }))))
}

it('compat: v-bem-transformer gives the classes of that package', async () => {
  // The setting that a build with this option writes into the runtime.
  globalThis.__VUE_BEM_SETTINGS__ = resolveOptions({ compat }, { root: '.', scope: 'all' }).settings
  const { vuePlugin } = await import('../../src/entries/vue.ts')

  const property = fc.asyncProperty(component, async input => {
    const source = sourceOf(input)
    const ours = await transform(source, { filename: 'A.vue', compat })
    // That package's code for a dynamic element does not compile, so it is given the name.
    const withName = source.replace('[part]', input.state.part)
    const theirs = await theirPlugin().transform(withName, 'A.vue')

    const ourHtml = await render(ours.code, vuePlugin, input)
    expect(ourHtml).toBe(await render(theirs.code, theirMixin, input))
  })
  await fc.assert(property, { seed: 18, numRuns: 500 })
})

describe.each(ENVIRONMENTS)('the documented uses of both packages, in %s', environment => {
  let rendered
  beforeAll(async () => {
    rendered = await renderCases(documentedUses, environment)
  })

  testEach(documentedUses, ({ html }, index) => {
    expect(normalize(rendered.html[index])).toBe(expectedHtml(html))
  })
})
