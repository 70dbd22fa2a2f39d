// The classes that a call of `b()`, or a directive, may give.
import type { LogicalExpression, Node, ObjectExpression } from '@babel/types'
import { isBoolean, itemsOf, keyOf, literal, unwrap } from '../component/script/javascript'
import { possibleTexts } from '../component/script/texts'
import type { KnownValues } from '../component/script/typed-props'
import type { Directive, Word } from '../component/template/directive'
import { baseClass, flagClass, modifier } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { UNKNOWN } from '../source/unknown'

/** The naming options, and the values that the types of props allow. */
export interface CallContext {
  naming: Naming
  known: KnownValues
}

/** An unknown value may be `true`, which switches a modifier on, or any text, which is its value. */
const ANY_VALUE = [true, UNKNOWN]

function valuesOfLeft({ left, operator }: LogicalExpression, known: KnownValues): unknown[] {
  if (operator !== '&&') return possibleValues(left, known)
  // `count && 'some'` is 0 when the count is, and 0 is a modifier's value like any other number.
  return isBoolean(left) ? [] : [0]
}

/** The values that an expression may have. Strings may be partly unknown. */
function possibleValues(wrapped: Node, known: KnownValues): unknown[] {
  const node = unwrap(wrapped)
  const fixed = literal(node)
  if (fixed) return [fixed.value]
  const listed = known(node)
  if (listed) return listed
  if (isBoolean(node)) return [true]
  if (node.type === 'ConditionalExpression') {
    return [...possibleValues(node.consequent, known), ...possibleValues(node.alternate, known)]
  }
  if (node.type === 'LogicalExpression') {
    return [...valuesOfLeft(node, known), ...possibleValues(node.right, known)]
  }
  return possibleTexts(node, known).flatMap(text => (text === UNKNOWN ? ANY_VALUE : [text]))
}

function modifierClasses(base: string, name: string, values: unknown[], naming: Naming): string[] {
  const flag = flagClass(base, name, naming)
  return values.map(value => modifier(flag, value, naming))
}

function objectClasses(base: string, object: ObjectExpression, context: CallContext): string[] {
  const { naming, known } = context
  return object.properties.flatMap(property => {
    if (property.type === 'SpreadElement') return argumentClasses(base, property, context)
    const key = keyOf(property)
    const names = key === undefined ? possibleTexts(property.key, known) : [key]
    const values =
      property.type === 'ObjectProperty' ? possibleValues(property.value, known) : ANY_VALUE
    return names.flatMap(name => modifierClasses(base, name, values, naming))
  })
}

/** In `b('title', …)`, an object gives modifiers of `base`, and a string is an extra class. */
export function argumentClasses(base: string, wrapped: Node, context: CallContext): string[] {
  const { naming, known } = context
  const node = unwrap(wrapped)
  const items = itemsOf(node)
  if (items) return items.flatMap(item => argumentClasses(base, item, context))
  if (node.type === 'ObjectExpression') return objectClasses(base, node, context)
  return possibleValues(node, known).flatMap(value => {
    if (value === UNKNOWN) return modifierClasses(base, UNKNOWN, [true], naming)
    return typeof value === 'string' ? [value] : []
  })
}

export function holdsModifiers(argument: Node): boolean {
  const { type } = unwrap(argument)
  return type === 'ObjectExpression' || type === 'ArrayExpression'
}

/** The elements that a first argument may name. `null` is the block itself. */
function possibleElements(argument: Node, known: KnownValues): unknown[] {
  const values = possibleValues(argument, known)
  // An optional prop may be absent, as the right side of `&&` may.
  const mayNameNone = argument.type === 'LogicalExpression' || !!known(unwrap(argument))
  return mayNameNone ? [...values, null] : values
}

/** The classes that `b(...args)` may give. */
export function callClasses(block: string, args: Node[], context: CallContext): string[] {
  const { naming, known } = context
  const namesElement = args.length > 0 && !holdsModifiers(args[0])
  const elements = namesElement ? possibleElements(args[0], known) : [null]
  const rest = namesElement ? args.slice(1) : args

  const lists: string[] = []
  for (const base of new Set(elements.map(element => baseClass(block, element, naming)))) {
    lists.push(base)
    // A first argument that is not known to be a string may be an object of the block's modifiers.
    if (base === block && elements.includes(UNKNOWN)) lists.push(flagClass(block, UNKNOWN, naming))
    for (const argument of rest) lists.push(...argumentClasses(base, argument, context))
  }
  return [...new Set(lists.join(' ').match(/\S+/g))]
}

function wordNode(word: Word): Node {
  return word.code === undefined ? { type: 'StringLiteral', value: word.text } : word.node
}

/** `{ [key]: true }` */
function flagNode(key: Node): Node {
  const value = { type: 'BooleanLiteral', value: true }
  const property = { type: 'ObjectProperty', key, value, computed: true, shorthand: false }
  return { type: 'ObjectExpression', properties: [property] } as Node
}

/** The classes of a directive, which are those of the `b()` call that it is short for. */
export function directiveClasses(
  block: string,
  directive: Directive,
  context: CallContext,
): string[] {
  const { naming } = context
  const { name, value, extras } = directive
  const args: Node[] = [name ? wordNode(name) : { type: 'NullLiteral' }]
  if (value) args.push(value)
  for (const extra of extras.map(wordNode)) args.push(naming.flagsOnly ? flagNode(extra) : extra)
  return callClasses(block, args, context)
}
