import { describe, expect, it } from 'vitest'
import { useBem, useBemFactory } from '../../src/entries/vue.ts'

const b = useBem('card')

describe('b()', () => {
  it.each([
    ['no argument gives the block', [], 'card'],
    ['a first string is an element', ['mainTitle'], 'card__main-title'],
    ['a string after null is an extra class', [null, 'extra'], 'card extra'],
    ['an empty element is the block', ['', { on: true }], 'card card--on'],
    ['a later object wins', [{ a: true, c: 'x' }, { a: false }], 'card card--c-x'],
    [
      'arrays are flattened, and empty arguments skipped',
      ['a', [[{ on: true }, 'one'], null], false, undefined, 'two'],
      'card__a card__a--on one two',
    ],
    [
      '0 is the only falsy value that gives a modifier',
      [{ a: 0, c: '', d: Number.NaN, e: null, f: undefined, g: false }],
      'card card--a-0',
    ],
    ['an object as a value counts as true', [{ selected: { id: 1 } }], 'card card--selected'],
    ['white space in a value is a dash', [{ tone: 'deep \t\nred' }], 'card card--tone-deep-red'],
  ])('%s', (_, args, expected) => expect(b(...args)).toBe(expected))

  it.each([
    ['fullWidth', 'full-width'],
    ['a_b', 'a-b'],
    ['h1', 'h1'],
    ['2xl', '2xl'],
    ['2XL', '2xl'],
    [1.5, '1-5'],
    [-1, '-1'],
    ['h1Title', 'h1-title'],
    ['XMLHttp', 'xml-http'],
    ['größeÄnderung', 'größe-änderung'],
    ['大きい', '大きい'],
    ['🙂', '🙂'],
  ])('spells %s as %s', (value, word) => expect(b({ a: value })).toBe(`card card--a-${word}`))

  it('is right past the size of its cache', () => {
    for (let n = 0; n < 3000; n++) expect(b({ a: `n${n}Up` })).toBe(`card card--a-n${n}-up`)
  })

  it('keeps spellings with and without hyphenation apart', () => {
    const unhyphenated = useBemFactory({ bemOptions: { hyphenate: false } })('card')
    expect(b({ isOn: true })).toBe('card card--is-on')
    expect(unhyphenated({ isOn: true })).toBe('card card--isOn')
  })
})

it('useBem() outside setup says what to do', () => {
  expect(() => useBem()).toThrow(/outside setup\(\).*useBem\('card'\)/)
})
