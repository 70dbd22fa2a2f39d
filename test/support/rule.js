import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'

export const only = (rule, options = {}) => ({
  preset: 'none',
  rules: { [rule]: ['warn', options] },
})

/** Writes «» around the range of each diagnostic. */
export function mark(source, diagnostics) {
  const starts = [
    source.startsWith('\uFEFF') ? 1 : 0,
    ...[...source.matchAll(/\r\n?|\n/g)].map(match => match.index + match[0].length),
  ]
  const marks = diagnostics.flatMap(({ line, column, endLine, endColumn }) => [
    [starts[line - 1] + column - 1, '«'],
    [starts[endLine - 1] + endColumn - 1, '»'],
  ])
  return marks
    .reverse()
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [offset, sign]) => text.slice(0, offset) + sign + text.slice(offset), source)
}

export const unmark = marked => marked.replace(/[«»]/g, '')

/**
 * Tests a rule on a table of `[description, source, extra]`. The source has «» around exactly what must be reported.
 * `extra` may hold the rule's `options`, the plugin's `config`, a `filename`, what each message `says` and the source once `fixed`.
 */
export function testRule(rule, table, defaults = {}) {
  it.each(table.map(([name, marked, extra]) => [name, marked, { ...defaults, ...extra }]))(
    '%s',
    async (_, marked, { options, config, filename, says, fixed }) => {
      const source = unmark(marked)
      const settings = {
        filename: filename ?? (/^\uFEFF?</.test(source) ? 'Card.vue' : 'card.scss'),
        ...config,
        check: only(rule, options),
      }
      const { diagnostics } = await check(source, settings)
      expect(diagnostics.filter(item => item.rule !== rule)).toEqual([])
      expect(mark(source, diagnostics)).toBe(marked)
      if (says)
        expect(diagnostics.map(item => item.message)).toEqual(
          [says].flat().map(text => expect.stringContaining(text)),
        )
      if (fixed === undefined) return
      const { output } = await check(source, { ...settings, fix: true })
      expect(output).toBe(fixed || source)
      expect(diagnostics.some(item => item.fixable)).toBe(output !== source)
      expect((await check(output, { ...settings, fix: true })).output).toBe(output)
    },
  )
}
