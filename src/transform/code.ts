import type { Node } from '@babel/types'
import { joined } from '../source/lists'

/**
 * A part of the user's code, as offsets in an attribute's value. It is not copied but left in
 * place, so that source maps point to it.
 */
interface SourceSlice {
  start: number
  end: number
}

/** Generated text, mixed with slices of the user's code. */
export type GeneratedCode = (string | SourceSlice)[]

/** A character that `quote` escapes: all but letters, digits and some harmless punctuation. */
const SPECIAL_CHARACTER = /[^\p{L}\p{N} _\-.:/%@+*=~!?,]/gu

/** The types of node that need no parentheses before a `?`. */
const BINDS_TIGHTLY = /^(?:Identifier|(?:Member|Call|Unary|Binary|Logical)Expression)$/

/** A string literal that holds nothing special to HTML, Pug, Vue or JavaScript. */
export const quote = (text: string): string => `'${text.replace(SPECIAL_CHARACTER, unicodeEscape)}'`

/** `<` gives `\u003c`. An emoji gives two escapes, one for each UTF-16 unit. */
function unicodeEscape(char: string): string {
  return char
    .split('')
    .map(unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('')
}

const sliceOf = (node: Node): SourceSlice => ({ start: node.start!, end: node.end! })

/** The user's expression, in parentheses if it needs them as an argument or an array item. */
export const argument = (node: Node): GeneratedCode =>
  node.type === 'SequenceExpression' ? ['(', sliceOf(node), ')'] : [sliceOf(node)]

/** The user's expression, in parentheses if it needs them before a `?`. */
export const condition = (node: Node): GeneratedCode =>
  BINDS_TIGHTLY.test(node.type) ? [sliceOf(node)] : ['(', sliceOf(node), ')']

export const join = (parts: GeneratedCode[], separator: string): GeneratedCode =>
  joined(parts.map((part, index) => (index ? [separator, ...part] : part)))
