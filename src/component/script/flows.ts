import type { AssignmentExpression, Node } from '@babel/types'
import { addTo } from '../../source/lists'
import {
  boundNames,
  type Call,
  calledName,
  declaredNames,
  declaredValue,
  isCall,
  isFunction,
  isMember,
  lastName,
  literalText,
  membersOf,
  unwrap,
  walk,
} from './javascript'
import { type Script, writtenOptions } from './script'

/** A value that the file does not show, such as an import, a parameter or data set by a mixin. */
export const OUTSIDE = null

/**
 * For each variable, the expressions that are assigned to it. Scopes are ignored, so two variables
 * with one name share their values. That can add possible classes, but never hide one.
 */
export type Flows = Map<string, (Node | typeof OUTSIDE)[]>

const OPTIONS_WITH_VALUES = ['data', 'computed', 'methods', 'setup']

/** Methods that put their arguments into an array or a set. */
const ADDING_METHODS = new Set(['push', 'unshift', 'splice', 'add'])

/** `x` for `x`, `this.x` and `x.value`. */
export function variableName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (!isMember(node) || node.object.type === 'ThisExpression') return lastName(node)
  return lastName(node) === 'value' ? variableName(node.object) : undefined
}

function add(flows: Flows, name: string | undefined, value: Node | typeof OUTSIDE): void {
  if (name !== undefined) addTo(flows, name, value)
}

function bindToOutside(flows: Flows, pattern: Node): void {
  for (const name of boundNames(pattern)) add(flows, name, OUTSIDE)
}

function readOptions(flows: Flows, script: Pick<Script, 'definitions'>): void {
  const options = new Map(writtenOptions(script))
  for (const option of OPTIONS_WITH_VALUES) {
    for (const [name, value] of membersOf(options.get(option))) add(flows, name, value)
  }
  // A mixin may write to the component's data.
  if (options.has('mixins') || options.has('extends')) {
    for (const [name] of membersOf(options.get('data'))) add(flows, name, OUTSIDE)
  }
}

function readAssignment(flows: Flows, { left, operator, right }: AssignmentExpression): void {
  const name = variableName(left)
  if (name !== undefined) {
    // After `name += '--on'` the value is not `'--on'`, so treat it as unknown.
    add(flows, name, operator === '+=' ? OUTSIDE : right)
  } else if (isMember(left)) {
    // `classes[key] = true` makes `key` a class of the object.
    add(flows, variableName(left.object), left.computed ? left.property : OUTSIDE)
  } else {
    bindToOutside(flows, left)
  }
}

/** `classes.push('a')` and `Object.assign(classes, more)` */
function readMutatingCall(flows: Flows, call: Call): void {
  if (!isMember(call.callee)) return
  const method = calledName(call)
  if (ADDING_METHODS.has(method)) {
    const name = variableName(call.callee.object)
    for (const item of call.arguments) add(flows, name, item)
  } else if (method === 'assign' && call.arguments.length) {
    add(flows, variableName(call.arguments[0]), OUTSIDE)
  }
}

function readNode(flows: Flows, node: Node): void {
  if (isCall(node)) return readMutatingCall(flows, node)
  if (node.type === 'AssignmentExpression') return readAssignment(flows, node)
  if (isFunction(node)) {
    for (const parameter of node.params) bindToOutside(flows, parameter)
  }
  const isLoop = node.type === 'ForOfStatement' || node.type === 'ForInStatement'
  if (isLoop && node.left.type === 'VariableDeclaration') {
    bindToOutside(flows, node.left.declarations[0].id)
  }
  // `let name` gets its values from later assignments.
  if (node.type === 'VariableDeclarator' && !node.init) return
  for (const name of declaredNames(node)) add(flows, name, declaredValue(node) ?? OUTSIDE)
}

export function readFlows(script: Pick<Script, 'programs' | 'definitions'>): Flows {
  const flows: Flows = new Map()
  readOptions(flows, script)
  for (const program of script.programs) walk(program, node => readNode(flows, node))
  return flows
}

/** The text of a variable that has one value in the whole script, which is a string. */
export function constantText(name: string, flows: Flows): string | undefined {
  const [value, ...others] = flows.get(name) ?? []
  return value && !others.length ? literalText(value) : undefined
}
