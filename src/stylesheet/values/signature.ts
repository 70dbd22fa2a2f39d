import valueParser from 'postcss-value-parser'
import { isNamedColour } from './grammar'
import { flatten, type Token } from './tokens'

const OPAQUE_HEX = /^#(?:[\da-f]{3}){1,2}$/i
const HEX_WITH_ALPHA = /^#(?:[\da-f]{4}){1,2}$/i

/** `0px` for any number of pixels, `#` for any opaque hex colour, `rgb()` for any such call. */
function kindOf({ type, text, name }: Token): string {
  if (type !== 'word') return `${name ?? type}()`
  const number = valueParser.unit(text)
  if (number) return `0${number.unit.toLowerCase()}`
  if (OPAQUE_HEX.test(text)) return '#'
  if (HEX_WITH_ALPHA.test(text)) return '#<alpha>'
  if (text.startsWith('--')) return '--'
  if (isNamedColour(text)) return '<colour>'
  return text.toLowerCase()
}

/** For `calc()`, only the set of units and functions matters, and not their order or number. */
function signatureOfSum(tokens: Token[]): string {
  const kinds = new Set(flatten(tokens).map(kindOf))
  kinds.delete('calc()')
  kinds.delete('()')
  return [...kinds].sort().join(' ')
}

function signatureOfToken(token: Token): string {
  const { name, args, after = '' } = token
  const signature = after + kindOf(token)
  // Vue compiles the argument away.
  if (name === 'v-bind') return signature
  const inner = name === 'calc' ? signatureOfSum(args) : signatureOf(args)
  return inner ? `${signature}[${inner}]` : signature
}

/**
 * What a browser has to understand of a value: its kinds of token, units, keywords and functions,
 * but not its numbers.
 */
export function signatureOf(tokens: Token[]): string {
  return tokens.map(signatureOfToken).join(' ')
}
