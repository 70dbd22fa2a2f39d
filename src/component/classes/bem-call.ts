import type { Node } from '@babel/types'
import { baseClass, flagClass, modifier } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { UNKNOWN } from '../../source/unknown'
import { isBoolean, keyOf, literal, unwrap } from '../script/javascript'
import { possibleTexts } from '../script/texts'
import type { Directive, Word } from '../template/directive'

/** The values that an expression may have. Strings may be partly unknown. */
function possibleValues(wrapped: Node): unknown[] {
  const node = unwrap(wrapped)
  const known = literal(node)
  if (known) return [known.value]
  if (isBoolean(node)) return [true]
  if (node.type === 'ConditionalExpression')
    return [...possibleValues(node.consequent), ...possibleValues(node.alternate)]
  if (node.type === 'LogicalExpression') {
    // `count && 'some'` is 0 when the count is.
    const left =
      node.operator !== '&&' ? possibleValues(node.left) : isBoolean(node.left) ? [] : [0]
    return [...left, ...possibleValues(node.right)]
  }
  return possibleTexts(node).flatMap(text => (text === UNKNOWN ? [true, text] : [text]))
}

function argumentClasses(base: string, wrapped: Node | null, naming: Naming): string[] {
  if (!wrapped) return []
  const node = unwrap(wrapped)
  const each = (nodes: (Node | null)[]): string[] =>
    nodes.flatMap(item => argumentClasses(base, item, naming))
  const withValues = (name: string, values: unknown[]): string[] =>
    values.map(value => modifier(flagClass(base, name, naming), value, naming))
  switch (node.type) {
    case 'ArrayExpression':
      return each(node.elements)
    case 'SpreadElement':
      return each([node.argument])
    case 'ConditionalExpression':
      return each([node.consequent, node.alternate])
    case 'LogicalExpression':
      return each(node.operator === '&&' ? [node.right] : [node.left, node.right])
    case 'ObjectExpression':
      return node.properties.flatMap(property => {
        if (property.type === 'SpreadElement') return each([property])
        const key = keyOf(property)
        const values =
          property.type === 'ObjectProperty' ? possibleValues(property.value) : [true, UNKNOWN]
        return (key === undefined ? possibleTexts(property.key) : [key]).flatMap(name =>
          withValues(name, values),
        )
      })
    default:
      return possibleValues(node).flatMap(value =>
        value === UNKNOWN ? withValues(UNKNOWN, [true]) : typeof value === 'string' ? [value] : [],
      )
  }
}

const split = (lists: string[]): string[] => [
  ...new Set(lists.flatMap(list => list.split(/\s+/)).filter(Boolean)),
]

/** The classes that `b(...args)` may give. */
export function callClasses(block: string, args: Node[], naming: Naming): string[] {
  const [first, ...rest] = args
  const isModifiers = !first || /^(?:Object|Array)Expression$/.test(unwrap(first).type)
  const elements = isModifiers
    ? [null]
    : [...possibleValues(first), ...(first.type === 'LogicalExpression' ? [null] : [])]
  return split(
    [...new Set(elements.map(element => baseClass(block, element, naming)))].flatMap(base => [
      base,
      // What is not known to be a string may be an object of the block's modifiers.
      ...(base === block && elements.includes(UNKNOWN) ? [flagClass(block, UNKNOWN, naming)] : []),
      ...(isModifiers ? args : rest).flatMap(arg => argumentClasses(base, arg, naming)),
    ]),
  )
}

export function directiveClasses(
  block: string,
  { name, extras, value }: Directive,
  naming: Naming,
): string[] {
  const toNode = (word: Word): Node =>
    word.code === undefined ? { type: 'StringLiteral', value: word.text } : word.node
  const toExtra = (word: Word): Node =>
    naming.flagsOnly
      ? ({
          type: 'ObjectExpression',
          properties: [
            {
              type: 'ObjectProperty',
              key: toNode(word),
              value: { type: 'BooleanLiteral', value: true },
              computed: true,
              shorthand: false,
            },
          ],
        } as Node)
      : toNode(word)
  return callClasses(
    block,
    [
      name ? toNode(name) : { type: 'NullLiteral' },
      ...(value ? [value] : []),
      ...extras.map(toExtra),
    ],
    naming,
  )
}
