import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { card } from '../support/card.js'
import { testEach } from '../support/cases.js'
import { dedent } from '../support/dedent.js'
import { mark, unmark } from '../support/rule.js'

const run = (source, options) => transform(source, { filename: 'Card.vue', ...options })

const OUTPUTS = [
  {
    description: 'an element is a static class',
    written: `<p v-bem:text />`,
    compiled: `<p class="card__text" />`,
  },
  {
    description: 'literal modifiers and extra classes join the static class',
    written: `<p class="a" v-bem.c="{ on: true, n: 0, off: null }" />`,
    compiled: `<p class="a card card--on card--n-0 c" />`,
  },
  {
    description: 'static classes leave a :class as it is',
    written: `<p v-bem :class="a" />`,
    compiled: `<p class="card" :class="a" />`,
  },
  {
    description: 'a boolean and a choice of literals need no helper',
    written: `<p v-bem="{ on: !a, size: big ? 'l' : 's' }" />`,
    compiled: `<p :class="'card' + (!a ? ' card--on' : '') + (big ? ' card--size-l' : ' card--size-s')" />`,
  },
  {
    description: 'an unknown value calls a helper',
    written: `<p v-bem="{ size }" />`,
    compiled: `<p :class="'card' + __vueBem_modifier(' card--size', size)" />`,
  },
  {
    description: 'is a plain b() call with precompute: false',
    options: { precompute: false },
    written: `<p :class="existing" v-bem:title="{ size }" />`,
    compiled: `<p :class="[existing, b('title', { size })]"  />`,
  },
]

describe('output', () => {
  testEach(OUTPUTS, async ({ written, compiled, options }) => {
    const { code } = await run(card({ template: written }), options)
    const [, template] = /<template>\n(.*)\n<\/template>/s.exec(code)
    expect(template).toBe(compiled)
  })

  it('names the block from a Windows path', async () => {
    const filename = 'C:\\my app\\[id]\\UserCard\\index.vue'
    const { code } = await run('<template><p v-bem /></template>', { filename })
    expect(code).toContain('class="user-card"')
  })

  it('is the source when there is no directive', async () => {
    const source = card({ template: `<p title="v-bem" />` })
    expect((await run(source)).code).toBe(source)
  })

  it('keeps every line at its number', async () => {
    const source = card({
      template: `
        <p v-bem="{
          a: true,
        }"
        >
          <i v-bem:x="{
            // note
            c,
          }" :class="d" />
        </p>
      `,
    })
    const { code } = await run(source)
    const lineOf = (text, piece) => text.slice(0, text.indexOf(piece)).split('\n').length
    expect(code).not.toContain('v-bem')
    for (const piece of ['<p', '<i', '/>', '</p>', '</template>']) {
      expect(lineOf(code, piece), piece).toBe(lineOf(source, piece))
    }
    expect(code.split('\n')).toHaveLength(source.split('\n').length)
  })

  it.each([true, false])(
    'maps an expression back to its line and column, with precompute: %s',
    async precompute => {
      const source = card({
        template: `
          <p :class="a"
            v-bem="{ on: true,
              size: broken.value }" />
        `,
      })
      const { code, map } = await run(source, { precompute })
      const linesBefore = code.slice(0, code.indexOf('broken')).split('\n')
      const generated = { line: linesBefore.length, column: linesBefore.at(-1).length }
      const original = originalPositionFor(new TraceMap(map), generated)
      expect(original).toMatchObject({ source: 'Card.vue', line: 4, column: 10 })
    },
  )
})

/** Each source has «» around what must be reported. */
const MISUSES = [
  {
    description: 'two directives',
    source: card({ template: `<p v-bem:a «v-bem:c» />` }),
    says: 'one v-bem',
  },
  {
    description: 'on <template>',
    source: card({
      template: `
        <p>
          <template v-if="a" «v-bem:a» />
        </p>
      `,
    }),
    says: '<template>',
  },
  {
    description: 'on <slot>',
    source: card({ template: `<slot «v-bem» />` }),
    says: '<slot>',
  },
  {
    description: 'a value that does not parse',
    source: card({ template: `<p v-bem="{ a: «; }»" />` }),
    says: 'does not parse',
  },
  {
    description: 'a value that ends early',
    source: card({ template: `<p v-bem="{ «a»" />` }),
    says: 'does not parse',
  },
  {
    description: 'a dynamic name that does not parse',
    source: card({ template: `<p «v-bem:[a+]» />` }),
    says: 'does not parse',
  },
  {
    description: 'a tag that is not closed',
    source: card({ template: `<p «v-bem» </>` }),
    says: 'not closed',
  },
  {
    description: 'an empty name',
    source: card({ template: `<p «v-bem:a.» />` }),
    says: 'empty name',
  },
  {
    description: 'in Pug',
    source: dedent(`
      <template lang="pug">
        div
          slot(«v-bem:a»)
      </template>
    `),
    says: '<slot>',
  },
  {
    description: 'a value that Pug computes',
    source: dedent(`
      <template lang="pug">
      p(«v-bem=mods»)
      </template>
    `),
    says: 'quoted string',
  },
  {
    description: 'self on a native element',
    options: { compat: 'vue-simple-bem' },
    source: card({ template: `<p «v-bem:self.a» />` }),
    says: 'child component',
  },
  {
    description: 'a script variable called b',
    options: { precompute: false },
    source: card({ template: `<p «v-bem» />`, script: 'const b = 2' }),
    says: 'methodName',
  },
  {
    description: 'a typed prop called b',
    options: { precompute: false },
    source: dedent(`
      <template>
        <p «v-bem» />
      </template>
      <script setup lang="ts">
      interface P { b: 1 }
      defineProps<P>()
      </script>
    `),
    says: 'methodName',
  },
  {
    description: 'data called b',
    options: { precompute: false },
    source: dedent(`
      <template>
        <p «v-bem» />
      </template>
      <script>
      export default { data: () => ({ b: 1 }) }
      </script>
    `),
    says: 'methodName',
  },
  {
    description: 'a loop variable called b, only where it is seen',
    options: { precompute: false },
    source: card({
      template: `
        <ul v-bem>
          <li v-for="(a, b) in c">
            <i «v-bem:a» />
          </li>
        </ul>
      `,
    }),
    says: 'methodName',
  },
  {
    description: 'a slot prop called b',
    options: { precompute: false },
    source: card({
      template: `
        <List v-bem v-slot="{ b }">
          <i «v-bem:a» />
        </List>
      `,
    }),
    says: 'methodName',
  },
]

describe('misuse', () => {
  testEach(MISUSES, async ({ source: marked, says, options }) => {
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
    const { diagnostics } = await run(`<template><p v-.bem /></template>`)
    expect(diagnostics).toMatchObject([{ rule: 'vue-bem/syntax' }])
  })

  it('a style that does not parse is one warning, and the transform goes on', async () => {
    const source = dedent(`
      <template><p v-bem /></template>
      <style>
      .card { top: 0
      </style>
    `)
    const { code, diagnostics } = await run(source)
    expect(code).toContain('class="card"')
    expect(diagnostics).toMatchObject([
      { rule: 'vue-bem/syntax', severity: 'warn', line: 3, column: 1 },
    ])
  })
})

describe('compilerOptions', () => {
  it('tells which text is an interpolation', async () => {
    const template = `<p>{{ <i v-bem:a /> }} \${ '<b v-bem>' }</p>`
    const { code } = await run(card({ template }), { compilerOptions: { delimiters: ['${', '}'] } })
    expect(code).toContain(`{{ <i class="card__a" /> }} \${ '<b v-bem>' }`)
  })

  it('allows types beside a script in JavaScript', async () => {
    const source = card({ template: `<p v-bem="{ on: on as boolean }" />` })
    const compilerOptions = { expressionPlugins: ['typescript'] }
    // Without the option, a plugin may still add lang="ts". The types are then Vue's to judge.
    expect(await run(source)).toMatchObject({
      diagnostics: [],
      code: expect.stringContaining('on as boolean'),
    })
    expect((await run(source, { compilerOptions })).diagnostics).toEqual([])
  })

  it('tells a call with a type argument from two comparisons', async () => {
    const source = card({ template: `<p v-bem="{ size: pick<Size>(a) }" />` })
    const compilerOptions = { expressionPlugins: ['typescript'] }
    expect((await run(source)).code).toContain(`(pick<Size>(a) ? ' card--size' : '')`)
    expect((await run(source, { compilerOptions })).code).toContain(
      `__vueBem_modifier(' card--size', pick<Size>(a))`,
    )
  })
})
