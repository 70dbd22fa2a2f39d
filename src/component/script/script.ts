import type { Node, ObjectExpression, Program } from '@babel/types'
import { boundNames, isCall, keyOf, lastName, parseProgram, unwrap } from './javascript'

export interface ScriptSection {
  code: string
  lang: string
  setup: boolean
  external: boolean
}

export interface Script {
  programs: Program[]
  /** Part of it is in another file, or does not parse. */
  incomplete: boolean
  hasSetup: boolean
  /** Top-level names, with the initial value of those that are constants. */
  bindings: Map<string, Node | undefined>
  /** The default export and the argument of `defineOptions`, in the order in which Vue merges them. */
  definitions: Node[]
}

function declare(statement: Node, bindings: Script['bindings']): void {
  if (statement.type === 'ImportDeclaration') {
    if (statement.importKind !== 'type')
      for (const { local } of statement.specifiers) bindings.set(local.name, undefined)
  } else if (statement.type === 'VariableDeclaration') {
    for (const { id, init } of statement.declarations)
      for (const name of boundNames(id))
        bindings.set(
          name,
          statement.kind === 'const' && id.type === 'Identifier' ? (init ?? undefined) : undefined,
        )
  } else if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration')
    bindings.set(statement.id!.name, undefined)
  else if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
    declare(statement.declaration, bindings)
}

function definitionIn(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
  if (statement.type === 'ExportNamedDeclaration')
    return statement.specifiers.find(
      ({ exported }) => keyOf({ key: exported, computed: false }) === 'default',
    )
  const call = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : statement
  if (isCall(call) && lastName(call.callee) === 'defineOptions') return call.arguments[0]
}

export function readScript(blocks: ScriptSection[]): Script {
  const script: Script = {
    programs: [],
    incomplete: false,
    hasSetup: blocks.some(block => block.setup),
    bindings: new Map(),
    definitions: [],
  }
  for (const { code, lang, external } of blocks.toSorted((a, b) => +a.setup - +b.setup)) {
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
  return script
}

/** The options object of a definition, where nothing but Vue's own wrappers stands around it. */
export function optionsObject(definition: Node): ObjectExpression | undefined {
  const node = unwrap(definition)
  if (node.type === 'ObjectExpression') return node
  if (!isCall(node) || node.arguments.length !== 1) return undefined
  const { callee } = node
  const isWrapper =
    callee.type === 'MemberExpression'
      ? lastName(callee.object) === 'Vue' && lastName(callee) === 'extend'
      : /^define(?:Nuxt)?Component$/.test(lastName(callee) ?? '')
  return isWrapper ? optionsObject(node.arguments[0]) : undefined
}
