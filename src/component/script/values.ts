import type { Node } from '@babel/types'
import { type Flows, OUTSIDE, variableName } from './flows'
import {
  branchesOf,
  calledName,
  isCall,
  isFunction,
  isMember,
  returnsOf,
  unwrap,
} from './javascript'

/** Vue's functions that only wrap or unwrap a value. We treat `ref(x)` as `x`. */
export const VUE_WRAPPERS: ReadonlySet<string> = new Set([
  'computed',
  'ref',
  'shallowRef',
  'reactive',
  'readonly',
  'unref',
  'toValue',
])

/**
 * Follows a node one step back, as from a variable to its values. Undefined if the node is a value.
 */
export function originsOf(node: Node, flows: Flows, followed: Set<string>): Node[] | undefined {
  if (isFunction(node)) return returnsOf(node)
  if (isCall(node) && VUE_WRAPPERS.has(calledName(node))) return node.arguments

  const variable = isCall(node) ? node.callee : node
  if (variable.type !== 'Identifier' && !isMember(variable)) return branchesOf(node)
  const name = variableName(variable)
  if (name === undefined || followed.has(name)) return []
  followed.add(name)
  return (flows.get(name) ?? []).filter(value => value !== OUTSIDE)
}

/**
 * The expressions that a node may get its value from. After
 * `const mods = computed(() => ({ on: true }))`, `mods` gives `{ on: true }`. Values from other
 * files are left out.
 */
export function valuesOf(wrapped: Node, flows: Flows, followed: Set<string> = new Set()): Node[] {
  const node = unwrap(wrapped)
  const origins = originsOf(node, flows, followed)
  return origins ? origins.flatMap(origin => valuesOf(origin, flows, followed)) : [node]
}

/** Whether all values that the file shows for a node are objects or arrays, apart from `null`. */
export function holdsObject(node: Node, flows: Flows): boolean {
  const types = valuesOf(node, flows)
    .map(({ type }) => type)
    .filter(type => type !== 'NullLiteral')
  return types.length > 0 && types.every(type => /^(?:Object|Array)Expression$/.test(type))
}
