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

/** Vue's functions whose result stands for what they are given. */
export const VUE_WRAPPERS: ReadonlySet<string> = new Set([
  'computed',
  'ref',
  'shallowRef',
  'reactive',
  'readonly',
  'unref',
  'toValue',
])

/** The expressions that a node takes its value from, or undefined where it makes the value itself. */
function originsOf(node: Node, flows: Flows, followed: Set<string>): Node[] | undefined {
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
 * The expressions of this file that may give a node its value: `{ on: true }` for `mods`, given
 * `const mods = computed(() => ({ on: true }))`. What comes from outside the file is left out.
 */
export function valuesOf(wrapped: Node, flows: Flows, followed: Set<string> = new Set()): Node[] {
  const node = unwrap(wrapped)
  const origins = originsOf(node, flows, followed)
  return origins ? origins.flatMap(origin => valuesOf(origin, flows, followed)) : [node]
}

/** Whether the file shows an object or an array for a node's value, and nothing else. */
export function holdsObject(node: Node, flows: Flows): boolean {
  const types = valuesOf(node, flows)
    .map(({ type }) => type)
    .filter(type => type !== 'NullLiteral')
  return types.length > 0 && types.every(type => /^(?:Object|Array)Expression$/.test(type))
}
