import * as v from 'valibot'
import { expect, it } from 'vitest'
import { check } from '../src/entries/api.ts'
import { defineRule } from '../src/entries/index.ts'

const SOURCE = `<template><p v-bem /></template>\n<style lang="scss">\n.card { color: red; &__z { top: 0 } }\n</style>`
const run = (options, fix) => check(SOURCE, { filename: 'Card.vue', check: options, fix })
const summary = async options =>
  (await run(options)).diagnostics.map(
    ({ rule, severity, fixable }) => `${rule} ${severity}${fixable ? ' fixable' : ''}`,
  )

const noColour = defineRule({
  name: 'team/no-colour',
  description: 'Bans a colour.',
  fixable: true,
  options: v.object({ colour: v.optional(v.string(), 'red') }),
  messages: { banned: (colour, block) => `No ${colour} in ${block}.` },
  check({ declarations, component, options, messages, report }) {
    for (const { value, valueRange } of declarations)
      if (value === options.colour)
        report(valueRange, messages.banned(value, component.block), {
          range: valueRange,
          text: '$danger',
        })
  },
})
const custom = (setting, rule = noColour) => ({
  preset: 'none',
  customRules: [rule],
  rules: { [rule.name]: setting },
})

it('presets and severities', async () => {
  expect(await summary({})).toEqual(['bem/no-unused-selector warn'])
  expect(await summary({ preset: 'strict', rules: { 'bem/no-unused-selector': 'error' } })).toEqual(
    ['bem/block-variable warn fixable', 'bem/no-unused-selector error'],
  )
  expect(await summary({ rules: { 'bem/no-unused-selector': 'off' } })).toEqual([])
  expect(await summary({ preset: 'none' })).toEqual([])
  expect(await summary(false)).toEqual([])
})

it("no-autofix/ keeps the report under the rule's own name", async () => {
  const options = { preset: 'none', rules: { 'no-autofix/bem/block-variable': 'error' } }
  expect(await summary(options)).toEqual(['bem/block-variable error'])
  expect((await run(options, true)).output).toBe(SOURCE)
})

it('a custom rule has options, messages, ranges, fixes and the component', async () => {
  expect((await run(custom('error'))).diagnostics).toEqual([
    {
      rule: 'team/no-colour',
      severity: 'error',
      message: 'No red in card.',
      file: 'Card.vue',
      line: 3,
      column: 16,
      endLine: 3,
      endColumn: 19,
      fixable: true,
    },
  ])
  expect(await run(custom('warn'), true)).toEqual({
    diagnostics: [],
    output: SOURCE.replace('red', '$danger'),
  })
  expect(await summary(custom(['warn', { colour: 'blue' }]))).toEqual([])
  await expect(run(custom(['warn', { colour: 1 }]))).rejects.toThrow(
    '"check.rules.team/no-colour.colour"',
  )
})

it.each([
  ['throws', () => null.length],
  ['rejects', async () => Promise.reject(new Error('no'))],
  ['reports without a range', ({ report }) => report('message')],
])('a rule that %s gives one diagnostic, and the others go on', async (_, body) => {
  const { diagnostics } = await run({
    ...custom('warn', { name: 'team/broken', check: body }),
    preset: 'recommended',
  })
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('"team/broken" failed') },
    { rule: 'bem/no-unused-selector' },
  ])
})

it('a fix that breaks the style is dropped', async () => {
  const rule = {
    name: 'team/breaks',
    check: ({ rules, report }) => report(rules[0].range, 'x', { range: rules[0].range, text: '{' }),
  }
  expect((await run(custom('warn', rule), true)).output).toBe(SOURCE)
})
