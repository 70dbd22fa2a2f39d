import fc from 'fast-check'
import { expect, it } from 'vitest'
import { SourceFile } from '../../src/source/source-file.ts'
import { parsePlain } from '../../src/stylesheet/selectors/parse-plain.ts'
import { parseAny } from '../../src/stylesheet/selectors/parse.ts'

const piece = fc.constantFrom(
  ...'& &__a &--b-2 .a .card__b .B a h1 DIV x-y :hover ::after :Focus _ 2 * > + ~ >>> ,'.split(' '),
  ...' | | |  | > | + |, |,\n'.split('|'),
)
const list = fc.array(piece, { minLength: 1, maxLength: 6 }).map(pieces => pieces.join('').trim())

it('gives the selectors that postcss-selector-parser does, or none', () => {
  let read = 0
  for (const text of fc.sample(list, { seed: 14, numRuns: 10_000 })) {
    const range = new SourceFile('a.scss', `\n${text}`).range(1, text.length + 1)
    const plain = parsePlain(text, range)
    if (!plain) continue
    read++
    expect(plain, text).toEqual(parseAny(text, range, []))
  }
  expect(read).toBeGreaterThan(1000)
})
