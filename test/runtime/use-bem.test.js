import { describe, expect, it } from 'vitest'
import { useBem, useBemFactory } from '../../src/entries/vue.ts'

const b = useBem('card')

describe('b()', () => {
  it.each([
    [[], 'card'],
    [['mainTitle'], 'card__main-title'],
    [[null, 'extra'], 'card extra'],
    [['', { on: true }], 'card card--on'],
    [[{ a: true, c: 'x' }, { a: false }], 'card card--c-x'],
    [['a', [[{ on: true }, 'one'], null], false, undefined, 'two'], 'card__a card__a--on one two'],
    [[{ a: 0, c: '', d: Number.NaN, e: null, f: undefined, g: false }], 'card card--a-0'],
    [[{ selected: { id: 1 } }], 'card card--selected'],
    [[{ tone: 'deep \t\nred' }], 'card card--tone-deep-red'],
  ])('%j gives %s', (args, expected) => expect(b(...args)).toBe(expected))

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
    expect([
      b({ isOn: true }),
      useBemFactory({ bemOptions: { hyphenate: false } })('card')({ isOn: true }),
    ]).toEqual(['card card--is-on', 'card card--isOn'])
  })
})

it('useBem() outside setup says what to do', () => {
  expect(() => useBem()).toThrow(/outside setup\(\).*useBem\('card'\)/)
})
