import fc from 'fast-check'
import lex from 'pug-lexer'
import { expect, it } from 'vitest'
import { SHORTCUTS } from '../../src/component/template/pug-shortcuts.ts'

const name = fc.constantFrom(
  ...'a v-bem:title.big :class @click.stop #row .b [c] "d" e!'.split(' '),
)
const value = fc.constantFrom('', '', '=""', '="a (b"', `='{ a: "b" }'`, '="a\\"b"', '=a', ' = "a"')
const gap = fc.constantFrom(' ', ' ', '\n  ', '\n', '  ', ', ', '\t', '', ' + ')
const attribute = fc.tuple(name, value, gap).map(pieces => pieces.join(''))
const template = fc
  .tuple(
    fc.constantFrom('p', '+item', 'p #[b'),
    fc.constantFrom('', '\n  '),
    fc.array(attribute, { maxLength: 3 }),
  )
  .map(([tag, space, attributes]) => `${tag}(${space}${attributes.join('')}) text]\nb(c)`)

function outcome(source, plugins) {
  try {
    return lex(source, { plugins })
  } catch (error) {
    return error.message
  }
}

it('gives the tokens and the errors that the lexer does alone', () => {
  let taken = 0
  const attrs = lexer => !lexer.input.startsWith('(c)') && SHORTCUTS.attrs(lexer) && ++taken
  for (const source of fc.sample(template, { seed: 14, numRuns: 3000 })) {
    expect(outcome(source, [{ ...SHORTCUTS, attrs }]), source).toEqual(outcome(source, []))
  }
  expect(taken).toBeGreaterThan(500)
})
