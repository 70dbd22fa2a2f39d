import type * as Babel from '@babel/parser'
import type { Node, ObjectMember, Program } from '@babel/types'
import { messageOf } from '../../source/problem'
import { lazy } from '../../source/require'

export const babel: () => typeof Babel = lazy('@babel/parser')

export type ParsedExpression =
  | { node: Node; error?: undefined }
  | { node?: undefined; error: { message: string; offset: number } }

export function parseExpression(code: string, typescript: boolean): ParsedExpression {
  try {
    return {
      node: babel().parseExpression(code, {
        plugins: typescript ? ['typescript'] : [],
        attachComment: false,
      }),
    }
  } catch (error) {
    return {
      error: {
        message: messageOf(error).replace(/\.? \(\d+:\d+\)$/, ''),
        offset: (error as { pos?: number }).pos ?? 0,
      },
    }
  }
}

/** Gives nothing for a script that does not parse: that is for Vue's compiler to report. */
export function parseProgram(code: string, lang: string): Program | undefined {
  const plugins: Babel.ParserPlugin[] = ['decorators-legacy']
  if (/^m?tsx?$/.test(lang)) plugins.push('typescript')
  if (!/^m?ts$/.test(lang)) plugins.push('jsx')
  try {
    return babel().parse(code, {
      sourceType: 'module',
      plugins,
      attachComment: false,
      errorRecovery: true,
    }).program
  } catch {
    return undefined
  }
}

/** Visits a tree from the top. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending: Node[] = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    // Half of all nodes are these, which hold nothing but types.
    if (visit(node) === false || node.type === 'Identifier' || node.type === 'StringLiteral')
      continue
    for (const value of Object.values(node) as (Node | (Node | null)[] | null)[]) {
      if (typeof value !== 'object' || !value) continue
      if (!Array.isArray(value)) {
        if (value.type) pending.push(value)
      } else for (const item of value) if (item?.type) pending.push(item)
    }
  }
}

/** Looks through what only TypeScript sees. */
export function unwrap(node: Node): Node {
  while (
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSTypeAssertion'
  )
    node = node.expression
  return node
}

export function literalText(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'TemplateLiteral' && !node.expressions.length)
    return node.quasis[0].value.cooked ?? undefined
}

/** The value of a literal, boxed so that `undefined` can be one. */
export function literal(
  wrapped: Node,
): { value: string | number | boolean | null | undefined } | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'BooleanLiteral' || node.type === 'NumericLiteral') return { value: node.value }
  if (node.type === 'NullLiteral') return { value: null }
  if (node.type === 'Identifier' && node.name === 'undefined') return { value: undefined }
  if (
    node.type === 'UnaryExpression' &&
    node.operator === '-' &&
    node.argument.type === 'NumericLiteral'
  )
    return { value: -node.argument.value }
  const value = literalText(node)
  return value === undefined ? undefined : { value }
}

export function isBoolean(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'LogicalExpression') return isBoolean(node.left) && isBoolean(node.right)
  if (node.type === 'BinaryExpression')
    return /^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)
  return (
    node.type === 'BooleanLiteral' || (node.type === 'UnaryExpression' && node.operator === '!')
  )
}

export function keyOf({
  key,
  computed,
}: Pick<ObjectMember, 'key' | 'computed'>): string | undefined {
  if (!computed && key.type === 'Identifier') return key.name
  const known = literal(key)
  return known && String(known.value)
}

export const isCall = (
  node: Node,
): node is Extract<Node, { type: 'CallExpression' | 'OptionalCallExpression' }> =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

export const isMember = (
  node: Node,
): node is Extract<Node, { type: 'MemberExpression' | 'OptionalMemberExpression' }> =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
])

export const isFunction = (
  node: Node,
): node is Extract<Node, { params: unknown; body: unknown; generator?: unknown }> =>
  FUNCTIONS.has(node.type)

/** `x` for `x` and for `a.b.x`. */
export function lastName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') return node.name
  if (isMember(node))
    return keyOf({ key: node.property as ObjectMember['key'], computed: node.computed })
}

/** What a function may return. */
export function returnsOf(fn: Extract<Node, { params: unknown; body: unknown }>): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const results: Node[] = []
  walk(fn.body, node => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return !isFunction(node)
  })
  return results
}

/** The keys and values of an object literal, or of those that a function returns. */
export function membersOf(wrapped: Node | undefined): [string | undefined, Node][] {
  const node = wrapped && unwrap(wrapped)
  if (node && isFunction(node)) return returnsOf(node).flatMap(membersOf)
  if (node?.type !== 'ObjectExpression') return []
  return node.properties.flatMap(member =>
    member.type === 'SpreadElement'
      ? []
      : [[keyOf(member), member.type === 'ObjectProperty' ? member.value : member]],
  )
}

/** The names that a pattern binds. */
export function boundNames(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'AssignmentPattern':
      return boundNames(node.left)
    case 'RestElement':
      return boundNames(node.argument)
    case 'ObjectProperty':
      return boundNames(node.value)
    case 'ObjectPattern':
      return node.properties.flatMap(boundNames)
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames)
    default:
      return []
  }
}
