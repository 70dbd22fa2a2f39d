import { applyPatch, structuredPatch } from 'diff'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { hunksOf } from '../../src/migrate/line-diff.ts'

const text = fc
  .array(fc.constantFrom('a', 'b', 'c', 'd', ''), { minLength: 2, maxLength: 12 })
  .map(lines => lines.join('\n'))

const hunksOfLibrary = (before, after) =>
  structuredPatch('', '', before, after, '', '', { context: 1 }).hunks

const countChanges = hunks =>
  hunks.flatMap(({ lines }) => lines).filter(line => /^[-+]/.test(line)).length

it('gives a shortest patch from the old text to the new', () => {
  for (const [before, after] of fc.sample(fc.tuple(text, text), { seed: 14, numRuns: 1000 })) {
    const hunks = hunksOf(before, after)
    expect(applyPatch(before, { hunks })).toBe(after)
    expect(countChanges(hunks)).toBe(countChanges(hunksOfLibrary(before, after)))
  }
})

it('groups the changes as structuredPatch does', () => {
  const before = 'a\nb\nc\nd\ne\nf\ng\nh\ni'
  const after = 'A\nb\nc\nD\nD2\ne\nf\ng\nI'
  expect(hunksOf(before, after)).toEqual(hunksOfLibrary(before, after))
})

it('copes with 50,000 changed lines', () => {
  const lines = word => Array.from({ length: 50_000 }, (_, n) => `${word}${n}\n</p>\n`).join('')
  expect(hunksOf(lines('old'), lines('new'))[0].lines).toHaveLength(150_000)
})
