// Evaluates the default export of a config file from its syntax tree, without running any code.
import { join, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Node, ObjectExpression, Program } from '@babel/types'
import {
  branchesOf,
  calledName,
  isCall,
  keyOf,
  lastName,
  literal,
  literalText,
  unwrap,
  valueOfMember,
  walk,
} from '../../component/script/javascript'

/** Stands for a value that only running the code would give. */
export const COMPUTED: unique symbol = Symbol('computed')

/** Marks an object that has unknown keys, as from `...other` or `[key]: value`. */
const HIDDEN_KEYS = Symbol('hidden keys')

type StaticObject = Record<string | symbol, unknown>

/** The initial values of top-level constants. */
type Constants = Map<string, Node>

interface Scope {
  constants: Constants
  /** The folder of the config file. */
  folder: string
}

const CONFIG_WRAPPERS = new Set(['defineNuxtConfig', 'defineConfig'])

export const isObject = (value: unknown): value is StaticObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const hasHiddenKeys = (value: unknown): boolean =>
  value === COMPUTED || (isObject(value) && HIDDEN_KEYS in value)

/** `value.a.b` for the keys `a` and `b`. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  if (!keys.length) return value
  const [key, ...rest] = keys
  if (isObject(value) && key in value) return valueAt(value[key], ...rest)
  return hasHiddenKeys(value) ? COMPUTED : undefined
}

function countNames(program: Program): Map<string, number> {
  const counts = new Map<string, number>()
  const count = (node: Node): boolean => {
    if (node.type === 'Identifier') counts.set(node.name, (counts.get(node.name) ?? 0) + 1)
    if (node.type !== 'ObjectProperty' || node.computed) return true
    // A property key is not a use of the variable with that name.
    walk(node.value, count)
    return false
  }
  walk(program, count)
  return counts
}

/** An object or an array is only trusted if it is used once, as a second use may mutate it. */
function constantsOf(program: Program): Constants {
  const counts = countNames(program)
  const constants: Constants = new Map()
  for (const statement of program.body) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue
    for (const { id, init } of statement.declarations) {
      if (id.type !== 'Identifier' || !init) continue
      const isUsedOnce = counts.get(id.name) === 2
      if (isUsedOnce || literal(init)) constants.set(id.name, init)
    }
  }
  return constants
}

/** `...(isDev ? { ssr: false } : {})` makes `ssr` unknown, and no other key. */
function spreadInto(object: StaticObject, argument: Node, scope: Scope): void {
  const branches = branchesOf(unwrap(argument))
  for (const branch of branches ?? [argument]) {
    const value = evaluate(branch, scope)
    if (hasHiddenKeys(value)) object[HIDDEN_KEYS] = true
    if (!isObject(value)) continue
    for (const key of Object.keys(value)) object[key] = branches ? COMPUTED : value[key]
  }
}

function evaluateObject({ properties }: ObjectExpression, scope: Scope): StaticObject {
  const object: StaticObject = Object.create(null)
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      spreadInto(object, property.argument, scope)
    } else {
      object[keyOf(property) ?? HIDDEN_KEYS] = evaluate(valueOfMember(property), scope)
    }
    // An unknown key may override any earlier key.
    const isHiding = property.type === 'SpreadElement' || keyOf(property) === undefined
    if (isHiding && hasHiddenKeys(object)) {
      for (const key of Object.keys(object)) object[key] = COMPUTED
    }
  }
  return object
}

const isImportMeta = (node: Node | undefined, key: string): boolean =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty' && lastName(node) === key

/** `fileURLToPath(new URL('./src', import.meta.url))`, and `resolve(__dirname, 'src')`. */
function pathOf(called: string, [first, ...rest]: Node[], { folder }: Scope): string | undefined {
  if (called === 'fileURLToPath' && first?.type === 'NewExpression') {
    const [url, base] = first.arguments
    const path = isImportMeta(base, 'url') && literalText(url)
    return path ? fileURLToPath(new URL(path, pathToFileURL(folder + sep))) : undefined
  }
  const isFolder =
    isImportMeta(first, 'dirname') || (first?.type === 'Identifier' && first.name === '__dirname')
  const segments = rest.map(literalText)
  if (!isFolder || !segments.every(segment => segment !== undefined)) return undefined
  if (called === 'resolve') return resolve(folder, ...segments)
  return called === 'join' ? join(folder, ...segments) : undefined
}

function evaluate(wrapped: Node, scope: Scope): unknown {
  const node = unwrap(wrapped)
  const known = literal(node)
  if (known) return known.value
  if (node.type === 'ObjectExpression') return evaluateObject(node, scope)
  if (node.type === 'ArrayExpression') {
    return node.elements.map(item => item && evaluate(item, scope))
  }
  if (isCall(node) && CONFIG_WRAPPERS.has(calledName(node)) && node.arguments.length) {
    return evaluate(node.arguments[0], scope)
  }
  if (isCall(node)) return pathOf(calledName(node), node.arguments, scope) ?? COMPUTED
  const constant = node.type === 'Identifier' && scope.constants.get(node.name)
  return constant ? evaluate(constant, scope) : COMPUTED
}

/** `module.exports` */
function isModuleExports(node: Node): boolean {
  if (node.type !== 'MemberExpression') return false
  const isModule = node.object.type === 'Identifier' && node.object.name === 'module'
  return isModule && node.property.type === 'Identifier' && node.property.name === 'exports'
}

export function exportedBy(statement: Node): Node[] {
  if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
  if (statement.type !== 'ExpressionStatement') return []
  const { expression } = statement
  const isExport = expression.type === 'AssignmentExpression' && isModuleExports(expression.left)
  return isExport ? [expression.right] : []
}

/** Plain data, with `COMPUTED` for each part that is only known at run time. */
export function exportedValue(program: Program, folder: string): unknown {
  const exported = program.body.flatMap(exportedBy).at(-1)
  return exported ? evaluate(exported, { constants: constantsOf(program), folder }) : COMPUTED
}
