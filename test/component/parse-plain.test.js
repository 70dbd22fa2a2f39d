import { parseExpression } from '@babel/parser'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parsePlainObject } from '../../src/component/script/parse-plain.ts'

const word = fc.constantFrom(
  ...'a size $b a.b a.class !a !a.b.c true false this.a null class await yield let undefined'.split(
    ' ',
  ),
  'package',
  'true.a',
  '__proto__',
  `'__proto__'`,
  `'a-b c'`,
  `''`,
  '1',
  '!!a',
  `!'a'`,
  'a b',
)
const space = fc.constantFrom('', ' ', '\n  ')
const property = fc.oneof(
  word,
  fc.tuple(word, space, word).map(([a, gap, b]) => `${a}:${gap}${b}`),
)
const object = fc
  .tuple(space, fc.array(property, { maxLength: 3 }), fc.constantFrom('}', ' }', ', }', '}}', ''))
  .map(([gap, properties, end]) => `{${gap}${properties.join(`,${gap}`)}${end}`)

it('gives the tree that Babel does, or none', () => {
  const read = fc.sample(object, { seed: 14, numRuns: 10_000 }).filter(parsePlainObject)
  expect(read.length).toBeGreaterThan(200)
  for (const code of read) {
    expect(parseExpression(code), code).toMatchObject(parsePlainObject(code))
    expect(parseExpression(code, { plugins: ['typescript'] })).toMatchObject(parsePlainObject(code))
  }
})
