import { expect, it } from 'vitest'
import { check } from '../src/entries/api.ts'
import cases from './cases/check.js'
import { mark } from './support/rule.js'

it.each(cases.map(item => [`${Object.keys(item.rules)}: ${item.name}`, item]))(
  '%s',
  async (_, { source, rules, expect: expected, fixed }) => {
    const options = {
      filename: 'Card.vue',
      check: {
        preset: 'none',
        rules: Object.fromEntries(
          Object.entries(rules).map(([rule, given]) => [rule, ['warn', given]]),
        ),
      },
    }
    const { diagnostics } = await check(source, options)
    expect(diagnostics.map(item => item.rule)).toEqual(expected.map(([rule]) => rule))
    for (const [index, [, text, mention = '']] of expected.entries()) {
      const marked = mark(source, [diagnostics[index]])
      expect(marked.indexOf('«')).toBeLessThan(source.indexOf(text) + text.length)
      expect(marked.indexOf('»') - 1).toBeGreaterThan(source.indexOf(text))
      expect(diagnostics[index].message).toContain(mention)
    }
    expect((await check(source, { ...options, fix: !!fixed })).output).toBe(fixed ?? source)
  },
)
