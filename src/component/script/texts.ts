import type { Node } from '@babel/types'
import { UNKNOWN } from '../../source/unknown'
import { isCall, isMember, lastName, literalText, unwrap } from './javascript'

const MAX_TEXTS = 256

function concatenate(parts: string[][]): string[] {
  return parts.reduce(
    (heads, tails) =>
      heads.flatMap(head =>
        (heads.length * tails.length > MAX_TEXTS ? [UNKNOWN] : tails).map(tail => head + tail),
      ),
    [''],
  )
}

/** The strings that an expression may give. */
export function possibleTexts(wrapped: Node): string[] {
  const node = unwrap(wrapped)
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type === 'TemplateLiteral')
    return concatenate(
      node.quasis.flatMap(({ value }, index) => [
        [value.cooked ?? ''],
        ...node.expressions.slice(index, index + 1).map(possibleTexts),
      ]),
    )
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return concatenate([possibleTexts(node.left), possibleTexts(node.right)])
  if (node.type === 'ConditionalExpression')
    return [...possibleTexts(node.consequent), ...possibleTexts(node.alternate)]
  if (node.type === 'LogicalExpression')
    return [
      ...(node.operator === '&&' ? [''] : possibleTexts(node.left)),
      ...possibleTexts(node.right),
    ]
  if (
    isCall(node) &&
    isMember(node.callee) &&
    lastName(node.callee) === 'join' &&
    node.callee.object.type === 'ArrayExpression'
  ) {
    const separator = node.arguments.length ? (literalText(node.arguments[0]) ?? UNKNOWN) : ','
    return concatenate(
      node.callee.object.elements.flatMap((item, index) => [
        [index ? separator : ''],
        item ? possibleTexts(item) : [''],
      ]),
    )
  }
  return [UNKNOWN]
}
