import fc from 'fast-check'
import { expect, it } from 'vitest'
import { looksLikeTypo, typoSearchIn } from '../../src/style-check/support/typos.ts'

const PIECES = ['card', 'crad', 'Card', 'dropdown', 'drapdawn', 's', '1', '12', '-', '_', 'é']
const name = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map(pieces => pieces.join(''))

it('the search for typos finds what a comparison of every pair finds', () => {
  let found = 0
  const property = fc.property(fc.array(name, { minLength: 60, maxLength: 60 }), names => {
    const search = typoSearchIn(names)
    for (const asked of names) {
      const expected = names.filter(other => looksLikeTypo(asked, other))
      expect(search(asked)).toEqual(expected)
      found += expected.length
    }
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
  expect(found).toBeGreaterThan(1000)
})
