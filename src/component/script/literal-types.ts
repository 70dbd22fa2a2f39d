// Evaluates TypeScript types far enough to list the values of a union such as `'s' | 'm'`.
import type { Node, Program } from '@babel/types'
import { declaredValue, keyOf, lastName, literal, unwrap } from './javascript'

export type LiteralValue = string | number | boolean | null | undefined

/** The file in which the names of types are looked up, and a function that reads its imports. */
export interface TypeScope {
  programs: Program[]
  imported: (request: string) => TypeScope | undefined
}

/** A type or a value, with the file that it is written in. */
export interface NodeInFile {
  node: Node
  scope: TypeScope
  /** It is the type of an optional member: `size?: Size`. */
  isOptional?: boolean
}

/** Types may refer to each other in a circle. */
const MAX_DEPTH = 20
const UNKNOWN_TYPE: Node = { type: 'TSUnknownKeyword' }

function declaredIn(statement: Node, name: string): Node[] {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  switch (node?.type) {
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSEnumDeclaration':
    case 'FunctionDeclaration':
      return node.id?.name === name ? [node] : []
    case 'VariableDeclaration':
      return node.declarations.filter(({ id }) => lastName(id) === name)
    default:
      return []
  }
}

/** If a statement imports or re-exports `name`: the module's path, and the original name. */
function forwardedBy(statement: Node, name: string): [string | undefined, string] | undefined {
  if (statement.type === 'ExportAllDeclaration') return [statement.source.value, name]
  if (statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration') return
  for (const item of statement.specifiers) {
    const request = statement.source?.value
    if (item.type === 'ImportSpecifier' && item.local.name === name) {
      return [request, lastName(item.imported) ?? '']
    }
    if (item.type === 'ExportSpecifier' && lastName(item.exported) === name) {
      return request || item.local.name !== name ? [request, item.local.name] : undefined
    }
  }
}

/** All declarations of a name. TypeScript allows several, as for an interface. */
function declarationsOf(name: string, scope: TypeScope, depth: number): NodeInFile[] {
  const statements = scope.programs.flatMap(({ body }) => body)
  const own = statements.flatMap(statement => declaredIn(statement, name))
  if (own.length || depth > MAX_DEPTH) return own.map(node => ({ node, scope }))

  for (const statement of statements) {
    const [request, original] = forwardedBy(statement, name) ?? []
    const source = original && (request ? scope.imported(request) : scope)
    const found = source ? declarationsOf(original, source, depth + 1) : []
    if (found.length) return found
  }
  return []
}

/** The function or the first value that a name stands for, here or in an imported file. */
export function definitionOf(name: string, scope: TypeScope): NodeInFile | undefined {
  for (const declaration of declarationsOf(name, scope, 0)) {
    const value = declaredValue(declaration.node)
    if (value) return { node: unwrap(value), scope: declaration.scope }
  }
}

function typesNamed(name: Node, scope: TypeScope, depth: number): NodeInFile[] {
  if (name.type !== 'Identifier') return []
  const declarations = declarationsOf(name.name, scope, depth)
  return declarations.filter(({ node }) => node.type.startsWith('TS'))
}

/** The members of an object type, with the type of each. Members that we cannot see are missing. */
export function membersOfType(
  { node, scope }: NodeInFile,
  depth: number = 0,
): Map<string, NodeInFile> {
  const merge = (types: NodeInFile[]): Map<string, NodeInFile> =>
    new Map(types.flatMap(type => [...membersOfType(type, depth + 1)]))
  const here = (nodes: Node[]): NodeInFile[] => nodes.map(item => ({ node: item, scope }))
  if (depth > MAX_DEPTH) return new Map()

  switch (node.type) {
    case 'TSPropertySignature': {
      const name = keyOf(node)
      const type = node.typeAnnotation?.typeAnnotation ?? UNKNOWN_TYPE
      return new Map(name ? [[name, { node: type, scope, isOptional: !!node.optional }]] : [])
    }
    case 'TSTypeLiteral':
      return merge(here(node.members))
    case 'TSIntersectionType':
      return merge(here(node.types))
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration': {
      const parts =
        'body' in node ? [...(node.extends ?? []), ...node.body.body] : [node.typeAnnotation]
      const members = merge(here(parts))
      // We do not fill in type parameters, so only the names of a generic type's members are known.
      if (node.typeParameters) members.forEach(type => (type.node = UNKNOWN_TYPE))
      return members
    }
    case 'TSExpressionWithTypeArguments':
      return merge(typesNamed(node.expression, scope, depth))
    case 'TSTypeReference': {
      const keepsTypes = /^(?:Partial|Required|Readonly|Pick)$/.test(lastName(node.typeName) ?? '')
      const wrapped = node.typeParameters?.params.slice(0, 1) ?? []
      const members = merge(keepsTypes ? here(wrapped) : typesNamed(node.typeName, scope, depth))
      if (lastName(node.typeName) === 'Partial') members.forEach(type => (type.isOptional = true))
      return members
    }
    default:
      return new Map()
  }
}

/** The items of `const SIZES = ['s', 'm'] as const`, for `(typeof SIZES)[number]`. */
function itemsOfConstant(query: Node, scope: TypeScope, depth: number): NodeInFile[] | undefined {
  const inner = query.type === 'TSParenthesizedType' ? query.typeAnnotation : query
  if (inner.type !== 'TSTypeQuery' || inner.exprName.type !== 'Identifier') return undefined
  const declarations = declarationsOf(inner.exprName.name, scope, depth)
  const constant = declarations.find(({ node }) => node.type === 'VariableDeclarator')?.node
  const value = constant?.type === 'VariableDeclarator' ? constant.init : undefined
  const array = value && unwrap(value)
  // Without `as const`, its items are any string.
  if (array?.type !== 'ArrayExpression' || array === value) return undefined
  return array.elements.map(item => ({ node: item ?? array, scope }))
}

/** Expands a type by one step, as a union to its members. Undefined if we cannot expand it. */
function partsOf({ node, scope }: NodeInFile, depth: number): NodeInFile[] | undefined {
  const here = (nodes: Node[]): NodeInFile[] => nodes.map(item => ({ node: item, scope }))
  switch (node.type) {
    case 'TSUnionType':
      return here(node.types)
    case 'TSLiteralType':
      return here([node.literal])
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return 'typeParameters' in node && node.typeParameters
        ? undefined
        : here([node.typeAnnotation])
    case 'TSEnumDeclaration':
      return here(node.members.map(member => member.initializer ?? member))
    case 'TSTypeReference': {
      const types = typesNamed(node.typeName, scope, depth)
      return types.length ? types : undefined
    }
    case 'TSIndexedAccessType': {
      const { objectType, indexType } = node
      if (indexType.type === 'TSNumberKeyword') return itemsOfConstant(objectType, scope, depth)
      const key = indexType.type === 'TSLiteralType' ? literal(indexType.literal)?.value : undefined
      const member = membersOfType({ node: objectType, scope }, depth).get(String(key))
      const absent = here([{ type: 'TSUndefinedKeyword' }])
      return member && (member.isOptional ? [member, ...absent] : [member])
    }
  }
}

/** `['s', 'm']` for `'s' | 'm'`. Undefined if the type may allow values that are not listed. */
export function literalsOf(type: NodeInFile, depth: number = 0): LiteralValue[] | undefined {
  const { node } = type
  const known = literal(node)
  if (known) return [known.value]
  if (node.type === 'TSBooleanKeyword') return [true, false]
  if (node.type === 'TSUndefinedKeyword') return [undefined]
  if (node.type === 'TSNullKeyword') return [null]

  const parts = depth < MAX_DEPTH ? partsOf(type, depth) : undefined
  if (!parts) return undefined
  const values: LiteralValue[] = []
  for (const part of parts) {
    const inner = literalsOf(part, depth + 1)
    if (!inner) return undefined
    values.push(...inner)
  }
  return values
}
