// The values of a computed property that only chooses between literals, as in
// `side() { return (this.left && 'left') || 'right' }`.
import type { Node } from '@babel/types'
import type { Flows } from './flows'
import { calledName, isCall, isFunction, literal, membersOf, returnsOf, unwrap } from './javascript'
import { type Script, writtenOptions } from './script'

/** Stands for a value that is not written out. */
const OTHER = Symbol('other')

type Choice = string | typeof OTHER

/** @param isTruthy Only its truthy values count, as on the left of `||`. */
function choicesOf(wrapped: Node, isTruthy: boolean = false): Choice[] {
  const node = unwrap(wrapped)
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].flatMap(branch => choicesOf(branch, isTruthy))
  }
  if (node.type === 'LogicalExpression' && node.operator === '||') {
    return [...choicesOf(node.left, true), ...choicesOf(node.right, isTruthy)]
  }
  if (node.type === 'LogicalExpression' && node.operator === '&&' && isTruthy) {
    return choicesOf(node.right, true)
  }
  const known = literal(node)
  if (known?.value === null || (known && known.value === undefined)) return []
  return [typeof known?.value === 'string' ? known.value : OTHER]
}

function getterOf(name: string, script: Script, flows: Flows): Node | undefined {
  const [value, ...others] = flows.get(name) ?? []
  if (!value || others.length) return undefined
  const node = unwrap(value)
  if (script.hasSetup && isCall(node) && calledName(node) === 'computed') return node.arguments[0]
  const members = membersOf(new Map(writtenOptions(script)).get('computed'))
  return members.some(([, member]) => member === value) ? node : undefined
}

/** Gives nothing for any other variable, and for a computed property that may have other values. */
export function valuesOfComputed(name: string, script: Script, flows: Flows): string[] | undefined {
  const getter = getterOf(name, script, flows)
  if (!getter || !isFunction(getter)) return undefined
  const choices = [...new Set(returnsOf(getter).flatMap(result => choicesOf(result)))]
  return choices.length && choices.every(choice => choice !== OTHER) ? choices : undefined
}
