import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { card } from '../cases/render.js'
import { mark, unmark } from '../support/rule.js'

const run = (source, options) => transform(source, { filename: 'Card.vue', ...options })
const templateOf = async (template, options) =>
  /<template>(.*)<\/template>/s.exec((await run(card(template), options)).code)[1]

describe('output', () => {
  it.each([
    [`<p v-bem:text />`, `<p class="card__text" />`],
    [
      `<p class="a" v-bem.c="{ on: true, n: 0, off: null }" />`,
      `<p class="a card card--on card--n-0 c" />`,
    ],
    [`<p v-bem :class="a" />`, `<p class="card" :class="a" />`],
    [
      `<p v-bem="{ on: !a, size: big ? 'l' : 's' }" />`,
      `<p :class="'card' + (!a ? ' card--on' : '') + (big ? ' card--size-l' : ' card--size-s')" />`,
    ],
    [`<p v-bem="{ size }" />`, `<p :class="'card' + __vueBem_modifier(' card--size', size)" />`],
  ])('%s', async (template, expected) => expect(await templateOf(template)).toBe(expected))

  it('is a plain b() call with precompute: false', async () => {
    expect(
      await templateOf(`<p :class="existing" v-bem:title="{ size }" />`, { precompute: false }),
    ).toBe(`<p :class="[existing, b('title', { size })]"  />`)
  })

  it('names the block from a Windows path', async () => {
    expect(
      (
        await run('<template><p v-bem /></template>', {
          filename: 'C:\\my app\\[id]\\UserCard\\index.vue',
        })
      ).code,
    ).toContain('class="user-card"')
  })

  it('is the source when there is no directive', async () => {
    const source = card(`<p title="v-bem" />`)
    expect((await run(source)).code).toBe(source)
  })

  it('keeps every line at its number', async () => {
    const source = card(
      `<p v-bem="{\n  a: true,\n}"\n><i v-bem:x="{\n  // note\n  c,\n}" :class="d" /></p>`,
    )
    expect((await run(source)).code.split('\n')).toHaveLength(source.split('\n').length)
  })

  it.each([true, false])(
    'maps an expression back to its line and column, with precompute: %s',
    async precompute => {
      const { code, map } = await run(
        card(`<p\n  :class="a"\n  v-bem="{ on: true,\n    size: broken.value }" />`),
        { precompute },
      )
      const lines = code.slice(0, code.indexOf('broken')).split('\n')
      expect(
        originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length }),
      ).toMatchObject({ source: 'Card.vue', line: 4, column: 10 })
    },
  )
})

describe('misuse', () => {
  const plain = { precompute: false }
  it.each([
    ['two directives', card(`<p v-bem:a «v-bem:c» />`), 'one v-bem'],
    ['on <template>', card(`<p><template v-if="a" «v-bem:a» /></p>`), '<template>'],
    ['on <slot>', card(`<slot «v-bem» />`), '<slot>'],
    ['a value that does not parse', card(`<p v-bem="{ a: «; }»" />`), 'does not parse'],
    ['a value that ends early', card(`<p v-bem="{ «a»" />`), 'does not parse'],
    ['a dynamic name that does not parse', card(`<p «v-bem:[a+]» />`), 'does not parse'],
    ['a tag that is not closed', card(`<p «v-bem» </>`), 'not closed'],
    ['an empty name', card(`<p «v-bem:a.» />`), 'empty name'],
    ['in Pug', `<template lang="pug">\n  div\n    slot(«v-bem:a»)\n</template>`, '<slot>'],
    [
      'a value that Pug computes',
      `<template lang="pug">\np(«v-bem=mods»)\n</template>`,
      'quoted string',
    ],
    [
      'self on a native element',
      card(`<p «v-bem:self.a» />`),
      'child component',
      { compat: 'vue-simple-bem' },
    ],
    ['a script variable called b', card(`<p «v-bem» />`, 'const b = 2'), 'methodName', plain],
    [
      'a typed prop called b',
      `<template><p «v-bem» /></template><script setup lang="ts">interface P { b: 1 }\ndefineProps<P>()</script>`,
      'methodName',
      plain,
    ],
    [
      'data called b',
      `<template><p «v-bem» /></template><script>export default { data: () => ({ b: 1 }) }</script>`,
      'methodName',
      plain,
    ],
    [
      'a loop variable called b, only where it is seen',
      card(`<ul v-bem><li v-for="(a, b) in c"><i «v-bem:a» /></li></ul>`),
      'methodName',
      plain,
    ],
    [
      'a slot prop called b',
      card(`<List v-bem v-slot="{ b }"><i «v-bem:a» /></List>`),
      'methodName',
      plain,
    ],
  ])('%s', async (_, marked, says, options) => {
    const { diagnostics } = await run(unmark(marked), options)
    expect(mark(unmark(marked), diagnostics)).toBe(marked)
    expect(diagnostics).toEqual([
      expect.objectContaining({
        rule: 'vue-bem/directive',
        severity: 'error',
        message: expect.stringContaining(says),
      }),
    ])
  })

  it("markup that crashes Vue's parser is one warning", async () => {
    expect((await run(`<template><p v-.bem /></template>`)).diagnostics).toMatchObject([
      { rule: 'vue-bem/syntax' },
    ])
  })

  it('a style that does not parse is one warning, and the transform goes on', async () => {
    const { code, diagnostics } = await run(
      `<template><p v-bem /></template>\n<style>\n.card { top: 0\n</style>`,
    )
    expect(code).toContain('class="card"')
    expect(diagnostics).toMatchObject([
      { rule: 'vue-bem/syntax', severity: 'warn', line: 3, column: 1 },
    ])
  })
})
