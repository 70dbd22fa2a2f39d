import type { Node, TemplateLiteral } from '@babel/types'
import { UNKNOWN } from '../../source/unknown'
import { type Call, calledName, isCall, isMember, literalText, unwrap } from './javascript'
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

/** Evaluates `['card', part].join('__')`. The result of any other call is unknown. */
function callTexts(call: Call, known: KnownValues): string[] {
  const array = isMember(call.callee) ? call.callee.object : undefined
  if (array?.type !== 'ArrayExpression' || calledName(call) !== 'join') return [UNKNOWN]

  const [argument] = call.arguments
  const separator = argument ? (literalText(argument) ?? UNKNOWN) : ','
  const pieces: string[][] = []
  for (const item of array.elements) {
    if (pieces.length) pieces.push([separator])
    pieces.push(item ? possibleTexts(item, known) : [''])
  }
  return concatenate(pieces)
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
