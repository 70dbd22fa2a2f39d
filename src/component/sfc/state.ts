// Collects the declarations and assignments of a component's script and template, by name. Scopes
// are ignored, so two variables with one name look like one variable that is declared twice.
import type { Node, Program } from '@babel/types'
import { addTo } from '../../source/lists'
import { variableName } from '../script/flows'
import {
  boundNames,
  calledName,
  declaredNames,
  declaredValue,
  isCall,
  isFunction,
  isMember,
  itemsOf,
  lastName,
  membersOf,
  targetsOf,
  unwrap,
  walk,
} from '../script/javascript'
import { parseProgram } from '../script/parse'
import type { Script } from '../script/script'
import { type Attribute, type Element, isDirectiveName } from '../template/template'
import type { Component } from './component'

interface Write {
  /** The assigned value. Absent if it is unknown, as for `+=` or `for (x of list)`. */
  value?: Node
  /** The tag, for a write in the template. */
  element?: Element
}

export interface ComponentState {
  /** For each declaration of a name, its first value. A parameter or an import has none. */
  declarations: Map<string, (Node | undefined)[]>
  /** The writes to `x`, `x.value`, `this.x` and `anything.x`, under `x`. */
  writes: Map<string, Write[]>
  /**
   * The names that the script uses without `.value`, as in `use(x)`. Other code may set that ref.
   */
  escapedNames: Set<string>
  /** The instance is passed to other code, as in `use(this)`. That code may set any member. */
  instanceEscapes: boolean
  /** What the script imports from Vue without renaming it. */
  vueImports: Set<string>
}

/** After these, the variable has the value on the right side, or its old value. */
const PLAIN_ASSIGNMENTS = new Set(['=', '||=', '&&=', '??='])
/** Vue's functions that take a ref, and never set it. */
const READERS = new Set(['watch', 'unref', 'toValue', 'readonly'])
const WAYS_TO_INSTANCE = new Set(['$data', '$', 'getCurrentInstance', 'beforeRouteEnter'])
const TWO_WAY_BINDING = /^v-model\b|\.sync\b|^:?ref$/
/** A quick test for an assignment, so that most expressions of a template need no parsing. */
const MAY_WRITE = /[^=!<>]=[^=>]|[<>]{2}=|\+\+|--|\bfor\b|\bthis\b|\$data\b/
const VUE_MODULE = /^(?:vue|vue-demi|#imports|@vue\/.*|@nuxtjs\/composition-api)$/
const WORD = /[\w$]+/g

function readWrites(node: Node, state: ComponentState, element?: Element): void {
  const note = (pattern: Node, value?: Node): void => {
    for (const target of targetsOf(pattern)) {
      const write = { value: target === unwrap(pattern) ? value : undefined, element }
      for (const name of new Set([variableName(target), lastName(target)])) {
        if (name !== undefined) addTo(state.writes, name, write)
      }
    }
  }
  if (node.type === 'AssignmentExpression') {
    note(node.left, PLAIN_ASSIGNMENTS.has(node.operator) ? node.right : undefined)
  }
  if (node.type === 'UpdateExpression') note(node.argument)
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') note(node.left)
}

/** The names that are only visible inside a function or a `catch`. */
function innerNames(node: Node): string[] {
  if (node.type === 'CatchClause') return boundNames(node.param)
  const ownName = node.type === 'FunctionExpression' ? boundNames(node.id) : []
  return isFunction(node) ? [...ownName, ...node.params.flatMap(boundNames)] : []
}

/** The children of a node that cannot pass a ref or `this` to other code: the `x` of `x.value`. */
function harmlessUsesIn(node: Node): Node[] {
  if (isMember(node)) {
    const object = unwrap(node.object)
    const key = lastName(node)
    const isPlainRead = object.type === 'ThisExpression' ? key !== undefined : key === 'value'
    return [...(isPlainRead ? [object] : []), ...(node.computed ? [] : [node.property])]
  }
  if (isCall(node) && READERS.has(calledName(node))) {
    return node.arguments.slice(0, 1).flatMap(source => itemsOf(source) ?? source)
  }
  if (node.type === 'VariableDeclarator') return [node.id]
  return 'key' in node && !('computed' in node && node.computed) ? [node.key] : []
}

function readCode(root: Node, state: ComponentState, harmless: Set<Node>, element?: Element): void {
  walk(root, node => {
    readWrites(node, state, element)
    for (const name of declaredNames(node)) addTo(state.declarations, name, declaredValue(node))
    for (const name of innerNames(node)) addTo(state.declarations, name, undefined)
    for (const use of harmlessUsesIn(node)) harmless.add(use)

    const name = node.type === 'Identifier' ? node.name : undefined
    const isBareThis = node.type === 'ThisExpression' && !harmless.has(node)
    state.instanceEscapes ||= isBareThis || WAYS_TO_INSTANCE.has(name!)
    // Vue unwraps refs in a template, so a template cannot pass one on.
    if (name && !element && !harmless.has(node)) state.escapedNames.add(name)
  })
}

function readAttribute(attribute: Attribute, element: Element, state: ComponentState): void {
  const { name, value = '' } = attribute
  const isTwoWay = TWO_WAY_BINDING.test(name)
  if (!isTwoWay && !(isDirectiveName(name) && MAY_WRITE.test(value))) return
  const code = isTwoWay
    ? undefined
    : (parseProgram(value, 'ts') ?? parseProgram(`(${value})`, 'ts'))
  if (code) return readCode(code, state, new Set(), element)
  for (const word of value.match(WORD) ?? []) addTo(state.writes, word, {})
}

/** The `open` of `setup() { return { open } }`. It only goes to the component's own instance. */
function returnedBySetup({ options }: Script): Node[] {
  return membersOf(options.isCertain('setup') ? options.get('setup') : undefined)
    .filter(([key, value]) => value.type === 'Identifier' && value.name === key)
    .map(([, value]) => value)
}

function importsFromVue({ body }: Program): string[] {
  return body
    .filter(statement => statement.type === 'ImportDeclaration')
    .filter(({ source }) => VUE_MODULE.test(source.value))
    .flatMap(({ specifiers }) => specifiers)
    .filter(item => item.type === 'ImportSpecifier' && lastName(item.imported) === item.local.name)
    .map(({ local }) => local.name)
}

export function readState({ script, template }: Component): ComponentState {
  const data = script.options.get('data')
  const state: ComponentState = {
    declarations: new Map(),
    writes: new Map(),
    escapedNames: new Set(),
    vueImports: new Set(script.programs.flatMap(importsFromVue)),
    // `data(vm)` is given the instance.
    instanceEscapes: !!data && isFunction(data) && data.params.length > 0,
  }
  const harmless = new Set(returnedBySetup(script))
  for (const program of script.programs) readCode(program, state, harmless)
  for (const element of template.elements) {
    for (const attribute of element.attributes) readAttribute(attribute, element, state)
  }
  return state
}
