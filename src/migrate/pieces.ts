// Splits the value of `class` or `:class` into pieces that can be removed one by one. A piece is a
// word of a string, an item of an array or a property of an object.
import type { Node, TemplateLiteral } from '@babel/types'
import {
  isCall,
  keyOf,
  literal,
  literalText,
  someNode,
  type Call,
} from '../component/script/javascript'
import { parseExpression } from '../component/script/parse'
import { possibleTexts } from '../component/script/texts'
import { mightBe, UNKNOWN } from '../source/unknown'
import type { Reason } from './reasons'

export interface ClassCondition {
  node: Node
  isNegated: boolean
  /** A string or a number in it becomes the modifier's value, just as in a directive. */
  givesValue?: boolean
}

/** The classes of a helper's call, or why they are not certain. */
export type TermsOfCall = (call: Call) => WrittenClass[] | Reason

/** One class that a piece gives. */
export interface WrittenClass {
  /** The class. If there is a `value`, only the text before it: `card--size-`. */
  name: string
  /** The `size` of `card--size-${size}`. */
  value?: Node
  condition?: ClassCondition
}

/** `start` and `end` are offsets in the attribute's value. */
export interface Piece {
  start: number
  end: number
  /** The classes that it renders. Absent if it has `items`, or if we do not understand its code. */
  terms?: WrittenClass[]
  /** The words of a string, or the items of an array or an object. */
  items?: Piece[]
  isArray?: boolean
  isCall?: boolean
  /** Why a call has no `terms`. */
  reason?: Reason
}

type Offsets = Pick<Piece, 'start' | 'end'>

const COMMENT_OR_ESCAPE = /\/[/*]|\\/
/** In HTML, only ASCII whitespace separates classes. */
const WORD = /[^ \t\n\f\r]+/g
const UNKNOWN_RUN = new RegExp(`${UNKNOWN}+`)

export const leavesOf = (piece: Piece): Piece[] => piece.items?.flatMap(leavesOf) ?? [piece]

function wordsIn(text: string, offset: number): Piece[] {
  return Array.from(text.matchAll(WORD), ({ 0: name, index }) => {
    const start = offset + index
    return { start, end: start + name.length, terms: [{ name }] }
  })
}

export function piecesOfClass(value: string): Piece {
  return { start: 0, end: value.length, items: wordsIn(value, 0) }
}

/** The offsets of a node, including the parentheses around it. Babel's offsets exclude them. */
function spanOf(node: Node, code: string): Offsets {
  const start = (node.extra?.parenStart as number | undefined) ?? node.start!
  let end = node.end!
  for (const _ of code.slice(start, node.start!).matchAll(/\(/g)) end = code.indexOf(')', end) + 1
  return { start, end }
}

/** The words of a template literal. A word can have one `${}`, at its end: `card--size-${size}`. */
function wordsInTemplate({ quasis, expressions }: TemplateLiteral, code: string): Piece[] {
  const masked = quasis.map(({ start, end }, index) => {
    const gap = (quasis[index + 1]?.start ?? end!) - end!
    return code.slice(start!, end!) + UNKNOWN.repeat(gap)
  })
  return wordsIn(masked.join(''), quasis[0].start!).map(({ start, end, terms }) => {
    const inside = expressions.filter(node => start <= node.start! && node.end! <= end)
    if (!inside.length) return { start, end, terms }
    const [name, rest] = terms![0].name.split(UNKNOWN_RUN)
    const endsInValue = inside.length === 1 && name !== '' && rest === ''
    return { start, end, terms: endsInValue ? [{ name, value: inside[0] }] : undefined }
  })
}

/**
 * The classes of a string, or none for a falsy literal such as `null`. Undefined for other code.
 */
function termsUnder(condition: ClassCondition, node: Node): WrittenClass[] | undefined {
  const known = literal(node)
  if (!known || (known.value && typeof known.value !== 'string')) return undefined
  const names = String(known.value || '').match(WORD) ?? []
  return names.map(name => ({ name, condition }))
}

function termsOfProperty(property: Node): WrittenClass[] | undefined {
  const key = keyOf(property)
  if (property.type !== 'ObjectProperty' || key === undefined) return undefined
  const condition = { node: property.value, isNegated: false }
  return termsUnder(condition, { type: 'StringLiteral', value: key })
}

function termsOf(node: Node): WrittenClass[] | undefined {
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    return termsUnder({ node: node.left, isNegated: false }, node.right)
  }
  if (node.type === 'ConditionalExpression') {
    const yes = termsUnder({ node: node.test, isNegated: false }, node.consequent)
    const no = termsUnder({ node: node.test, isNegated: true }, node.alternate)
    return yes && no && [...yes, ...no]
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const name = literalText(node.left)
    return name && !/\s/.test(name) ? [{ name, value: node.right }] : undefined
  }
  return termsOfProperty(node)
}

/** Whether a property may have this key. A spread or a method may have any. */
function mayHaveKey(property: Node, key: string): boolean {
  if (property.type !== 'ObjectProperty') return true
  if (keyOf(property) !== undefined) return keyOf(property) === key
  return possibleTexts(property.key).some(text => mightBe(text, key))
}

/** Of two properties with one key only the later counts, so we must not remove either. */
function mayShareKey(property: Node, all: Node[]): boolean {
  const key = keyOf(property)
  return key === undefined || all.some(other => other !== property && mayHaveKey(other, key))
}

function toPiece(node: Node, code: string, termsOfCall: TermsOfCall): Piece {
  const span = spanOf(node, code)
  if (isCall(node)) {
    const found = termsOfCall(node)
    return typeof found === 'string'
      ? { ...span, reason: found }
      : { ...span, isCall: true, terms: found }
  }

  switch (node.type) {
    case 'StringLiteral':
      return { ...span, items: wordsIn(node.value, node.start! + 1) }
    case 'TemplateLiteral':
      return { ...span, items: wordsInTemplate(node, code) }
    case 'ArrayExpression':
      if (node.elements.includes(null)) return span
      return {
        ...span,
        isArray: true,
        items: node.elements.map(item => toPiece(item!, code, termsOfCall)),
      }
    case 'ObjectExpression': {
      const { properties } = node
      const items = properties.map(item =>
        mayShareKey(item, properties) ? spanOf(item, code) : toPiece(item, code, termsOfCall),
      )
      return { ...span, items }
    }
  }
  const terms = termsOf(node)
  // The condition is copied for each class, which would repeat a call in it.
  const repeatsCall = !!terms && terms.length > 1 && someNode(node, isCall)
  return terms?.length && !repeatsCall ? { ...span, terms } : span
}

/** A binding with a comment or an escape is not split, so that the migration cannot damage it. */
export function piecesOfBinding(
  code: string,
  typescript: boolean,
  termsOfCall: TermsOfCall,
): Piece {
  const { node } = parseExpression(code, typescript)
  return node && !COMMENT_OR_ESCAPE.test(code)
    ? toPiece(node, code, termsOfCall)
    : { start: 0, end: code.length }
}
