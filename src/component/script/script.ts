import type { Node, ObjectExpression, Program } from '@babel/types'
import {
  type Call,
  calledName,
  declaredNames,
  declaredValue,
  isCall,
  keyOf,
  lastName,
  membersOf,
  unwrap,
} from './javascript'
import { parseProgram } from './parse'
import { Properties } from './properties'

export interface ScriptSection {
  code: string
  lang: string
  setup: boolean
  external: boolean
}

/** A component's `<script>` and `<script setup>` together. */
export interface Script {
  programs: Program[]
  /** Part of it is in another file, or does not parse. */
  incomplete: boolean
  hasSetup: boolean
  /** Top-level names, with the initial value of those that are constants. */
  bindings: Map<string, Node | undefined>
  /** The default export and the argument of `defineOptions`, in the order that Vue merges them. */
  definitions: Node[]
  /** The options of all definitions, such as `name` and `data`. */
  options: Properties
}

function declare(statement: Node, bindings: Script['bindings']): void {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  if (!node || (node.type === 'ImportDeclaration' && node.importKind === 'type')) return
  const isVariables = node.type === 'VariableDeclaration'
  for (const declaration of isVariables ? node.declarations : [node]) {
    const constant = isVariables && node.kind === 'const' ? declaredValue(declaration) : undefined
    for (const name of declaredNames(declaration)) bindings.set(name, constant)
  }
}

function definitionIn(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
  if (statement.type === 'ExportNamedDeclaration') {
    return statement.specifiers.find(({ exported }) => keyOf({ key: exported }) === 'default')
  }
  if (statement.type !== 'ExpressionStatement') return undefined
  const call = unwrap(statement.expression)
  return isCall(call) && calledName(call) === 'defineOptions' ? call.arguments[0] : undefined
}

/** The initial value of a top-level constant, if the node is its name. */
export function constantValue(node: Node, { bindings }: Script): Node | undefined {
  return node.type === 'Identifier' ? bindings.get(node.name) : undefined
}

/** @param sections `<script>` comes before `<script setup>`. */
export function readScript(sections: ScriptSection[]): Script {
  const script: Script = {
    programs: [],
    incomplete: false,
    hasSetup: sections.some(section => section.setup),
    bindings: new Map(),
    definitions: [],
    options: new Properties(),
  }
  for (const { code, lang, external } of sections) {
    const program = external ? undefined : parseProgram(code, lang)
    if (!program) {
      script.incomplete = true
      continue
    }
    script.programs.push(program)
    for (const statement of program.body) {
      declare(statement, script.bindings)
      const definition = definitionIn(statement)
      if (definition) script.definitions.push(definition)
    }
  }
  for (const definition of script.definitions) {
    const constant = constantValue(definition, script)
    script.options.add(optionsObject(constant ?? definition) ?? definition)
    // Other code may change the options while they are in a variable.
    if (constant) script.options.addUnknown()
  }
  return script
}

/** `defineComponent()`, `defineNuxtComponent()` or `Vue.extend()`, which change no option. */
function isVueWrapper({ callee }: Call): boolean {
  const name = lastName(callee)
  if (callee.type !== 'MemberExpression') {
    return name === 'defineComponent' || name === 'defineNuxtComponent'
  }
  return lastName(callee.object) === 'Vue' && name === 'extend'
}

/** The options object of a definition, where nothing but Vue's own wrappers stands around it. */
export function optionsObject(definition: Node): ObjectExpression | undefined {
  const node = unwrap(definition)
  if (node.type === 'ObjectExpression') return node
  if (!isCall(node) || node.arguments.length !== 1 || !isVueWrapper(node)) return undefined
  return optionsObject(node.arguments[0])
}

/** Each option that is written directly in a definition, with its name. */
export function writtenOptions({
  definitions,
}: Pick<Script, 'definitions'>): [string | undefined, Node][] {
  return definitions.flatMap(definition => membersOf(optionsObject(definition)))
}

/** The variables that a script exports. */
export function exportedNames({ programs }: Script): Set<string | undefined> {
  const names = programs
    .flatMap(({ body }) => body)
    .flatMap(statement => {
      if (statement.type === 'ExportDefaultDeclaration') return lastName(statement.declaration)
      if (statement.type !== 'ExportNamedDeclaration') return []
      const { declaration, specifiers } = statement
      if (declaration?.type === 'VariableDeclaration') {
        return declaration.declarations.flatMap(declaredNames)
      }
      return specifiers.flatMap(item => ('local' in item ? item.local.name : []))
    })
  return new Set(names)
}
