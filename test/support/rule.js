import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { dedent } from './dedent.js'

const BYTE_ORDER_MARK = '\uFEFF'
const LINE_BREAK = /\r\n?|\n/g
const STARTS_WITH_TAG = /^\uFEFF?</

/** As a case's `fixed`: fixing must leave the source as it is. */
export const UNCHANGED = Symbol('unchanged')

/** The `check` option that turns on one rule and no other. */
export const only = (rule, options = {}) => ({
  preset: 'none',
  rules: { [rule]: ['warn', options] },
})

function lineStartsOf(source) {
  const first = source.startsWith(BYTE_ORDER_MARK) ? 1 : 0
  const others = [...source.matchAll(LINE_BREAK)].map(match => match.index + match[0].length)
  return [first, ...others]
}

/** Writes «» around the range of each diagnostic. */
export function mark(source, diagnostics) {
  const lineStarts = lineStartsOf(source)
  const offsetOf = (line, column) => lineStarts[line - 1] + column - 1
  const marks = diagnostics.flatMap(({ line, column, endLine, endColumn }) => [
    { offset: offsetOf(line, column), sign: '«' },
    { offset: offsetOf(endLine, endColumn), sign: '»' },
  ])
  marks.sort((a, b) => a.offset - b.offset)

  // From the end, so that no mark moves the place of the next.
  let marked = source
  for (const { offset, sign } of marks.reverse()) {
    marked = marked.slice(0, offset) + sign + marked.slice(offset)
  }
  return marked
}

export const unmark = marked => marked.replace(/[«»]/g, '')

const defaultFilename = source => (STARTS_WITH_TAG.test(source) ? 'Card.vue' : 'card.scss')

function expectMessages(diagnostics, says) {
  const expected = [says].flat().map(text => expect.stringContaining(text))
  expect(diagnostics.map(({ message }) => message)).toEqual(expected)
}

async function expectFix({ source, settings, diagnostics, fixed }) {
  const fix = async text => (await check(text, { ...settings, fix: true })).output
  const output = await fix(source)
  expect(output).toBe(fixed === UNCHANGED ? source : dedent(fixed))
  expect(diagnostics.some(({ fixable }) => fixable)).toBe(output !== source)
  expect(await fix(output), 'a second fix changes nothing').toBe(output)
}

async function runCase(rule, testCase) {
  const { filename, config, options, says, fixed } = testCase
  const marked = dedent(testCase.source)
  const source = unmark(marked)
  const settings = {
    filename: filename ?? defaultFilename(source),
    ...config,
    check: only(rule, options),
  }

  const { diagnostics, output } = await check(source, settings)
  expect(diagnostics.filter(diagnostic => diagnostic.rule !== rule)).toEqual([])
  expect(mark(source, diagnostics)).toBe(marked)
  expect(output, 'nothing is fixed unasked').toBe(source)
  if (says) expectMessages(diagnostics, says)
  if (fixed) await expectFix({ source, settings, diagnostics, fixed })
}

/**
 * Tests a rule on two tables: it reports nothing in an `accept` case, and exactly the ranges
 * between « and » in a `reject` case. A case has these fields, and one that stands beside the
 * tables is the default for all cases:
 *
 * - `description`: what is expected, as a short sentence
 * - `source`: a stylesheet or a component, which is dedented
 * - `filename`: by default Card.vue for a source that starts with a tag, and otherwise card.scss
 * - `options`: the options of the rule
 * - `config`: the other options of the plugin
 * - `says`: a piece of the message, or a list with a piece of each message
 * - `fixed`: the source after fixing, or `UNCHANGED`
 */
export function testRule(rule, { accept = [], reject = [], ...defaults }) {
  for (const [table, cases] of Object.entries({ accept, reject })) {
    if (!cases.length) continue
    describe(`${rule}: ${table}`, () => {
      for (const testCase of cases) {
        it(testCase.description, async () => {
          const hasMarks = testCase.source.includes('«')
          expect(hasMarks, 'reject cases have marks, and no others').toBe(table === 'reject')
          await runCase(rule, { ...defaults, ...testCase })
        })
      }
    })
  }
}
