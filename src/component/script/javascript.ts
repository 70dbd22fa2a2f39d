// Helpers for Babel's syntax trees. Babel uses "member" for two things: `isMember` is about an
// access such as `a.b`, and `membersOf` is about the properties of an object literal.
import type { Node, ObjectMember } from '@babel/types'

export type Call = Extract<Node, { type: 'CallExpression' | 'OptionalCallExpression' }>
export type Member = Extract<Node, { type: 'MemberExpression' | 'OptionalMemberExpression' }>
type FunctionNode = Extract<Node, { params: unknown; body: unknown; generator?: unknown }>

/** The value is in an object, so that the literal `undefined` differs from "no literal". */
interface Literal {
  value: string | number | boolean | null | undefined
}

const COMPARISONS = new Set(['==', '===', '!=', '!==', '<', '<=', '>', '>=', 'in', 'instanceof'])

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
])

export const isCall = (node: Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

export const isMember = (node: Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isSum = (node: Node): node is Extract<Node, { type: 'BinaryExpression' }> =>
  node.type === 'BinaryExpression' && node.operator === '+'

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.has(node.type)

/** `walk` does not search these for children. They have none, except for a type annotation. */
const LEAVES = new Set([
  'Identifier',
  'StringLiteral',
  'NumericLiteral',
  'BooleanLiteral',
  'ThisExpression',
])

function pushEach(items: (Node | null)[], pending: Node[]): void {
  for (const item of items) if (item?.type) pending.push(item)
}

function pushChildren(node: Node, pending: Node[]): void {
  // The most common types are listed by hand, because the general search below is slow.
  switch (node.type) {
    case 'MemberExpression':
      return void pending.push(node.object, node.property)
    case 'ObjectProperty':
      return void pending.push(node.key, node.value)
    case 'ExpressionStatement':
      return void pending.push(node.expression)
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return void pending.push(node.left, node.right)
    case 'ConditionalExpression':
      return void pending.push(node.test, node.consequent, node.alternate)
    case 'UnaryExpression':
      return void pending.push(node.argument)
    case 'ObjectExpression':
      return pushEach(node.properties, pending)
    case 'BlockStatement':
      return pushEach(node.body, pending)
    case 'VariableDeclaration':
      return pushEach(node.declarations, pending)
    case 'CallExpression':
      // The types of `defineProps<{ size: 'big' }>()` are children too.
      if (node.typeParameters) break
      pending.push(node.callee)
      return pushEach(node.arguments, pending)
  }
  for (const value of Object.values(node) as (Node | (Node | null)[] | null)[]) {
    if (typeof value !== 'object' || !value) continue
    if (Array.isArray(value)) {
      pushEach(value, pending)
    } else if (value.type) {
      pending.push(value)
    }
  }
}

/**
 * Visits each node before its children. Siblings are visited in reverse order. Return `false` to
 * skip a node's children.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending: Node[] = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue
    if (!LEAVES.has(node.type)) pushChildren(node, pending)
  }
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false
  walk(root, node => !(isFound ||= test(node)))
  return isFound
}

/** Removes the syntax that only TypeScript uses: `x as T` and `x!` both give `x`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression)
    default:
      return node
  }
}

export function literalText(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'StringLiteral') return node.value
  if (node.type !== 'TemplateLiteral' || node.expressions.length) return undefined
  return node.quasis[0].value.cooked ?? undefined
}

export function literal(wrapped: Node): Literal | undefined {
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'BooleanLiteral':
    case 'NumericLiteral':
      return { value: node.value }
    case 'NullLiteral':
      return { value: null }
    case 'Identifier':
      return node.name === 'undefined' ? { value: undefined } : undefined
    case 'UnaryExpression':
      if (node.operator !== '-' || node.argument.type !== 'NumericLiteral') return undefined
      return { value: -node.argument.value }
    default: {
      const value = literalText(node)
      return value === undefined ? undefined : { value }
    }
  }
}

/** Whether an expression can only give `true` or `false`. */
export function isBoolean(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'LogicalExpression') return isBoolean(node.left) && isBoolean(node.right)
  if (node.type === 'BinaryExpression') return COMPARISONS.has(node.operator)
  if (node.type === 'UnaryExpression') return node.operator === '!'
  return node.type === 'BooleanLiteral'
}

/** The name of a property. Undefined for a spread, and for a computed key such as `[name]`. */
export function keyOf(property: Node | { key: Node; computed?: boolean }): string | undefined {
  if (!('key' in property)) return undefined
  const isComputed = 'computed' in property && property.computed
  if (!isComputed && property.key.type === 'Identifier') return property.key.name
  const known = literal(property.key)
  return known && String(known.value)
}

/** `x` for `x` and for `a.b.x`. */
export function lastName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') return node.name
  if (!isMember(node)) return undefined
  return keyOf({ key: node.property, computed: node.computed })
}

/** `f` for `f()` and for `a.f()`, and `''` for any other node. */
export function calledName(node: Node): string {
  return isCall(node) ? (lastName(node.callee) ?? '') : ''
}

/** `a` for `a.f()`. */
export function receiverOf(node: Node): Node | undefined {
  return isCall(node) && isMember(node.callee) ? unwrap(node.callee.object) : undefined
}

/**
 * The possible results of `on ? a : b`, `a || b` and `a ?? b`, which are `a` and `b`. For `on && a`
 * it is only `a`, because a falsy `on` adds no class. Undefined for any other node.
 */
export function branchesOf(node: Node): Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type !== 'LogicalExpression') return undefined
  return node.operator === '&&' ? [node.right] : [node.left, node.right]
}

/** The items of an array, the argument of a spread, or the result of `branchesOf`. */
export function itemsOf(node: Node): Node[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements.filter(item => item !== null)
  if (node.type === 'SpreadElement') return [node.argument]
  return branchesOf(node)
}

/** The expression of each `return`, or the body of `() => value`. */
export function returnsOf({ body }: FunctionNode): Node[] {
  if (body.type !== 'BlockStatement') return [body]
  const results: Node[] = []
  walk(body, node => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return !isFunction(node)
  })
  return results
}

/** A property's value, or the method itself. */
export const valueOfMember = (member: ObjectMember): Node =>
  member.type === 'ObjectProperty' ? member.value : member

/** The keys and values of an object literal, or of those that a function returns. */
export function membersOf(wrapped: Node | undefined): [string | undefined, Node][] {
  const node = wrapped && unwrap(wrapped)
  if (node && isFunction(node)) return returnsOf(node).flatMap(membersOf)
  if (node?.type !== 'ObjectExpression') return []
  return node.properties
    .filter(member => member.type !== 'SpreadElement')
    .map(member => [keyOf(member), valueOfMember(member)])
}

/** The variables and members that a pattern sets: `a` and `b.c` for `[a, { x: b.c }]`. */
export function targetsOf(wrapped: Node | null | undefined): Node[] {
  if (!wrapped) return []
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'AssignmentPattern':
      return targetsOf(node.left)
    case 'RestElement':
      return targetsOf(node.argument)
    case 'ObjectProperty':
      return targetsOf(node.value)
    case 'ObjectPattern':
      return node.properties.flatMap(targetsOf)
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf)
    default:
      return [node]
  }
}

/** The variables that a pattern sets: `a` and `c` for `{ a, b: [c] }`. */
export function boundNames(pattern: Node | null | undefined): string[] {
  return targetsOf(pattern)
    .filter(target => target.type === 'Identifier')
    .map(({ name }) => name)
}

/** The names that a node declares in the scope around it. Parameters are not among them. */
export function declaredNames(node: Node): string[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name)
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return boundNames(node.id)
    default:
      return []
  }
}

/** The value in `const a = value`, or the function in `function a() {}`. */
export function declaredValue(node: Node): Node | undefined {
  if (node.type === 'FunctionDeclaration') return node
  const isPlainVariable = node.type === 'VariableDeclarator' && node.id.type === 'Identifier'
  return (isPlainVariable && node.init) || undefined
}
