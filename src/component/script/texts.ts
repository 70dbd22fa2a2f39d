import type { Node, TemplateLiteral } from '@babel/types'
import { UNKNOWN } from '../../source/unknown'
import { type Call, calledName, isCall, literalText, receiverOf, unwrap } from './javascript'
import { type KnownValues, NO_KNOWN_VALUES } from './typed-props'

/** With more combinations than this, the next piece is replaced by `UNKNOWN`. */
const MAX_TEXTS = 256

/** All combinations of the pieces: `[['a', 'b'], ['1']]` gives `a1` and `b1`. */
function concatenate(pieces: string[][]): string[] {
  let heads = ['']
  for (const piece of pieces) {
    const tails = heads.length * piece.length > MAX_TEXTS ? [UNKNOWN] : piece
    heads = heads.flatMap(head => tails.map(tail => head + tail))
  }
  return heads
}

function templateTexts({ quasis, expressions }: TemplateLiteral, known: KnownValues): string[] {
  const pieces: string[][] = []
  for (const [index, { value }] of quasis.entries()) {
    pieces.push([value.cooked ?? ''])
    if (index < expressions.length) pieces.push(possibleTexts(expressions[index], known))
  }
  return concatenate(pieces)
}

/** `['card', part].join('__')`, also with a `filter()` before the `join()`. */
function joinedTexts(list: Node, separator: string, known: KnownValues): string[] {
  const isFiltered = calledName(list) === 'filter'
  const array = isFiltered ? receiverOf(list) : list
  if (array?.type !== 'ArrayExpression') return [UNKNOWN, UNKNOWN + separator + UNKNOWN]

  const pieces = array.elements.map(item => {
    const texts = (item ? possibleTexts(item, known) : ['']).map(text => separator + text)
    return isFiltered && !(item && literalText(item)) ? ['', ...texts] : texts
  })
  return concatenate(pieces).map(text =>
    text.startsWith(separator) ? text.slice(separator.length) : text,
  )
}

/** Whether a call is the `concat()` of a string. An array has one too. */
export function isStringConcat(node: Node): boolean {
  const receiver = calledName(node) === 'concat' ? receiverOf(node) : undefined
  if (!receiver || !isCall(node)) return false
  const isText = receiver.type === 'StringLiteral' || receiver.type === 'TemplateLiteral'
  const addsSuffix = node.arguments.some(item => /^[-_]/.test(possibleTexts(item)[0]))
  return isText || addsSuffix || isStringConcat(receiver)
}

/** Evaluates `join()` and `concat()`. The result of any other call is unknown. */
function callTexts(call: Call, known: KnownValues): string[] {
  const receiver = receiverOf(call)
  if (receiver && isStringConcat(call)) {
    return concatenate([receiver, ...call.arguments].map(piece => possibleTexts(piece, known)))
  }
  if (!receiver || calledName(call) !== 'join') return [UNKNOWN]
  const separators = call.arguments.length ? possibleTexts(call.arguments[0], known) : [',']
  return separators.flatMap(separator => joinedTexts(receiver, separator, known))
}

/** The strings that an expression may give, with `UNKNOWN` for the parts that we cannot know. */
export function possibleTexts(wrapped: Node, known: KnownValues = NO_KNOWN_VALUES): string[] {
  const node = unwrap(wrapped)
  const values = known(node)
  if (values) return values.map(String)
  switch (node.type) {
    case 'StringLiteral':
      return [node.value]
    case 'TemplateLiteral':
      return templateTexts(node, known)
    case 'BinaryExpression':
      if (node.operator !== '+') return [UNKNOWN]
      return concatenate([possibleTexts(node.left, known), possibleTexts(node.right, known)])
    case 'ConditionalExpression':
      return [...possibleTexts(node.consequent, known), ...possibleTexts(node.alternate, known)]
    case 'LogicalExpression': {
      const left = node.operator === '&&' ? [''] : possibleTexts(node.left, known)
      return [...left, ...possibleTexts(node.right, known)]
    }
    default:
      return isCall(node) ? callTexts(node, known) : [UNKNOWN]
  }
}
