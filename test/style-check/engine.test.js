import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { defineRule } from '../../src/entries/index.ts'
import { dedent } from '../support/dedent.js'

const SOURCE = dedent(`
  <template>
    <p v-bem />
  </template>

  <style lang="scss">
  .card {
    color: red;
    &__z { top: 0 }
  }
  </style>
`)

const checkWith = options => check(SOURCE, { filename: 'Card.vue', check: options })
const fixWith = options => check(SOURCE, { filename: 'Card.vue', check: options, fix: true })

/** A line for each diagnostic, such as "bem/block-variable warn fixable". */
async function summary(options) {
  const { diagnostics } = await checkWith(options)
  return diagnostics.map(({ rule, severity, fixable }) =>
    fixable ? `${rule} ${severity} fixable` : `${rule} ${severity}`,
  )
}

const onlyCustom = (rule, setting) => ({
  preset: 'none',
  customRules: [rule],
  rules: { [rule.name]: setting },
})

describe('settings', () => {
  it("runs the rules of a preset, with each rule's own setting laid over it", async () => {
    expect(await summary({})).toEqual(['bem/no-unused-selector warn'])

    const strict = { preset: 'strict', rules: { 'bem/no-unused-selector': 'error' } }
    expect(await summary(strict)).toEqual([
      'bem/block-variable warn fixable',
      'bem/no-unused-selector error',
    ])

    expect(await summary({ rules: { 'bem/no-unused-selector': 'off' } })).toEqual([])
    expect(await summary({ preset: 'none' })).toEqual([])
    expect(await summary(false)).toEqual([])
  })

  it("reports a no-autofix/ rule under the rule's own name, and does not fix", async () => {
    const options = { preset: 'none', rules: { 'no-autofix/bem/block-variable': 'error' } }
    expect(await summary(options)).toEqual(['bem/block-variable error'])
    expect((await fixWith(options)).output).toBe(SOURCE)
  })
})

describe('custom rules', () => {
  const noColour = defineRule({
    name: 'team/no-colour',
    description: 'Bans a colour.',
    fixable: true,
    options: v.object({ colour: v.optional(v.string(), 'red') }),
    messages: { banned: (colour, block) => `No ${colour} in ${block}.` },
    check({ declarations, component, options, messages, report }) {
      for (const { value, valueRange } of declarations) {
        if (value !== options.colour) continue
        const fix = { range: valueRange, text: '$danger' }
        report(valueRange, messages.banned(value, component.block), fix)
      }
    },
  })

  it('gives a rule options, messages, ranges, fixes and the component', async () => {
    const { diagnostics } = await checkWith(onlyCustom(noColour, 'error'))
    expect(diagnostics).toEqual([
      {
        rule: 'team/no-colour',
        severity: 'error',
        message: 'No red in card.',
        file: 'Card.vue',
        line: 7,
        column: 10,
        endLine: 7,
        endColumn: 13,
        fixable: true,
      },
    ])

    expect(await fixWith(onlyCustom(noColour, 'warn'))).toEqual({
      diagnostics: [],
      output: SOURCE.replace('red', '$danger'),
    })

    expect(await summary(onlyCustom(noColour, ['warn', { colour: 'blue' }]))).toEqual([])
    await expect(checkWith(onlyCustom(noColour, ['warn', { colour: 1 }]))).rejects.toThrow(
      '"check.rules.team/no-colour.colour"',
    )
  })

  it.each([
    ['throws', () => null.length],
    ['rejects', async () => Promise.reject(new Error('no'))],
    ['reports without a range', ({ report }) => report('message')],
  ])('gives one diagnostic for a rule that %s, and runs the others', async (_, brokenCheck) => {
    const rule = { name: 'team/broken', check: brokenCheck }
    const { diagnostics } = await checkWith({ ...onlyCustom(rule, 'warn'), preset: 'recommended' })
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining('"team/broken" failed') },
      { rule: 'bem/no-unused-selector' },
    ])
  })

  it('drops a fix that breaks the style', async () => {
    const rule = {
      name: 'team/breaks',
      check({ rules, report }) {
        const { range } = rules[0]
        report(range, 'x', { range, text: '{' })
      },
    }
    expect((await fixWith(onlyCustom(rule, 'warn'))).output).toBe(SOURCE)
  })
})
