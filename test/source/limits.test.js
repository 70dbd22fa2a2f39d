import { describe, expect, it } from 'vitest'
import { check, transform } from '../../src/entries/api.ts'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'
import { sfc } from '../support/sfc.js'

const times = (count, write, separator = '') =>
  Array.from({ length: count }, (_, n) => write(n)).join(separator)
const nested = (depth, open, close) => open.repeat(depth) + close.repeat(depth)
const list = count => times(count, n => `.a${n}`, ',')
const pug = depth =>
  `<template lang="pug">\n${times(depth, n => `${' '.repeat(n)}i(v-bem)\n`)}</template>`

describe('past a limit there is one diagnostic that names it, in a heap of 400 MB', () => {
  it.each([
    ['a file of 6 MB', 'a.css', '.a {}\n'.repeat(2 ** 20), '5 MB'],
    [
      'elements 513 deep',
      'A.vue',
      `<template>${nested(513, '<i v-bem>', '</i>')}</template>`,
      '512',
    ],
    ['a million open tags', 'A.vue', `<template>${'<i>'.repeat(1e6)}`, '512'],
    ['Pug 513 deep', 'A.vue', pug(513), '512'],
    ['rules 65 deep', 'a.scss', nested(65, '.a {', '}'), '64'],
    ['rules 100,000 deep', 'a.scss', nested(1e5, '.a{', '}'), '64'],
    ['at-rules 100,000 deep', 'a.less', nested(1e5, '@media x{', '}'), '64'],
    ['Sass 1,000 deep', 'a.sass', times(1000, n => `${' '.repeat(n)}.a\n`), '64'],
    ['Stylus 1,000 deep', 'a.styl', times(1000, n => `${' '.repeat(n)}.a\n`), '64'],
    ['functions 50,000 deep', 'a.css', `a { top: ${nested(5e4, 'calc(', ')')} }`, '256'],
    ['lists that multiply', 'a.scss', nested(30, `${list(4)} {`, '}'), '10,000 selectors'],
    ['& that multiplies', 'a.scss', `${list(10)} { ${'& '.repeat(30)} {} }`, '10,000 selectors'],
    ['one long list', 'a.css', `${list(300_000)} {}`, '10,000 selectors'],
    [
      'many rules under a long list',
      'a.scss',
      `${list(9000)} { ${times(5000, n => `.b${n} {}`)} }`,
      '20,000,000',
    ],
    ['& that doubles', 'a.scss', `.a { ${nested(40, '& & {', '}')} }`, '10,000 characters'],
    ['one long selector', 'a.css', `${'.a'.repeat(1e6)} {}`, '10,000 characters'],
    [
      'Sass variables that double',
      'a.scss',
      `$v0: 'ab';${times(60, n => `$v${n + 1}: '#{$v${n}}#{$v${n}}';`)} .#{$v60} {}`,
      '10,000 characters',
    ],
    [
      'Less variables that double',
      'a.less',
      `@v0: 'ab';${times(60, n => `@v${n + 1}: '@{v${n}}@{v${n}}';`)} .@{v60} {}`,
      '10,000 characters',
    ],
  ])('%s', async (_, name, source, limit) => {
    const { stdout } = await cli(outside({ [name]: source }), ['check', '--format', 'json'], {
      env: { NODE_OPTIONS: '--max-old-space-size=400' },
    })
    expect(JSON.parse(stdout)).toMatchObject([
      { rule: 'vue-bem/limit', message: expect.stringContaining(limit) },
    ])
  })
})

it.each([
  ['elements 512 deep', 'A.vue', `<template>${nested(512, '<i v-bem>', '</i>')}</template>`],
  ['Pug 512 deep', 'A.vue', pug(512)],
  ['rules 64 deep', 'a.scss', nested(64, '.a {', '}')],
  ['lists that make 10,000 selectors', 'a.scss', `${list(100)} { ${list(100)} {} }`],
])('right at a limit, a file is read: %s', async (_, filename, source) => {
  const { diagnostics } = await check(source, { filename })
  expect(diagnostics.filter(({ rule }) => rule.startsWith('vue-bem/'))).toEqual([])
})

it('directives that a limit leaves in are an error', async () => {
  const source = sfc({ template: nested(600, '<i v-bem>', '</i>') })
  const { diagnostics } = await transform(source, { filename: 'A.vue' })
  expect(diagnostics).toMatchObject([{ rule: 'vue-bem/limit', severity: 'error' }])
})

it.each([
  ['brackets in a directive', sfc({ template: `<p v-bem="${nested(1e5, '[', ']')}" />` })],
  ['a chain of conditions', sfc({ template: `<p v-bem="{ a: ${'c ? 1 : '.repeat(1500)}0 }" />` })],
  [
    'a long sum in the script',
    dedent(`
      <template>
        <p v-bem :class="a" />
      </template>
      <script setup>
      const a = ${times(3000, () => `(c ? 'x' : 'y')`, '+')}
      </script>
      <style>
      .a {}
      </style>
    `),
  ],
  ['pseudo-classes', `<style>${nested(1500, ':not(', ')')} {}</style>`],
  [
    'Less variables that refer to each other',
    sfc({
      lang: 'less',
      style: `
        @a: @b;
        @b: @a;
        ${times(8000, n => `@v${n}: @v${n + 1};`)}
        .@{a}, .@{v0} {}
      `,
    }),
  ],
])('deep input ends in a result: %s', async (_, source) => {
  const { diagnostics } = await transform(source, {
    filename: 'A.vue',
    check: { preset: 'strict' },
  })
  expect(diagnostics.filter(({ message }) => message.includes('failed on this file'))).toEqual([])
})
