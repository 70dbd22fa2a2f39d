// Proves facts about the values of a component's expressions. A "flag" is a value that is never a
// string or a number, so a modifier with that value gives `card--open` and never `card--open-1`.
import type { Node } from '@babel/types'
import { lazy } from '../../source/require'
import { type FindMember, IN_DOUBT, memberFinder } from '../script/instance'
import {
  type Call,
  isBoolean,
  isCall,
  isFunction,
  isMember,
  lastName,
  literal,
  membersOf,
  returnsOf,
  unwrap,
} from '../script/javascript'
import type { LiteralValue, TypeScope } from '../script/literal-types'
import { valuesOfProp } from '../script/prop-values'
import { type Script, writtenOptions } from '../script/script'
import { propReadBy, type Props, readProps } from '../script/typed-props'
import { templateBinds } from '../template/aliases'
import type { Element } from '../template/template'
import type { Component } from './component'
import { readState, type ComponentState } from './state'

/**
 * Methods of arrays and strings that return a boolean. On other objects they may return anything.
 */
const BOOLEAN_METHODS = new Set(['includes', 'some', 'every', 'startsWith', 'endsWith'])
const MAKES_REF = new Set(['ref', 'shallowRef', 'computed'])
/** With these options, code in other files may add or set members. */
const INHERITING_OPTIONS = ['mixins', 'extends', 'asyncData']
/** A plugin may use any other option to set members. */
const OPTIONS_THAT_SET_NOTHING = /^(?:setup|data|computed|methods|watch)$/

const isFlagValue = (value: LiteralValue): boolean =>
  typeof value !== 'string' && typeof value !== 'number'

/** The keys inside options that a plugin may use to set a member, as in `apollo: { user }`. */
function namesInOtherOptions(script: Script): Set<string | undefined> {
  const members = writtenOptions(script)
    .filter(([option = '']) => !OPTIONS_THAT_SET_NOTHING.test(option))
    .flatMap(([, value]) => membersOf(value))
  return new Set(members.map(([name]) => name))
}

export class TemplateValues {
  private readonly state: () => ComponentState
  private readonly findMember: FindMember
  private readonly props: Props
  private readonly namesInOtherOptions: Set<string | undefined>
  /** The result of `holdsOnlyFlags` for each variable or member, by the node of its first value. */
  private readonly results = new Map<Node, boolean>()
  /** The keys of `results` that are `true`, oldest first. */
  private readonly assumed: Node[] = []

  constructor(
    private readonly component: Component,
    importedTypes: TypeScope['imported'],
  ) {
    const { script } = component
    this.state = lazy(() => readState(component))
    this.findMember = memberFinder(script)
    this.namesInOtherOptions = namesInOtherOptions(script)
    this.props = readProps(script, importedTypes)
  }

  /**
   * All values of an expression, if it reads a prop whose values can be listed.
   *
   * @param element The tag that the expression is on. Absent for an expression in the script.
   */
  listOf(wrapped: Node, element: Element | undefined): LiteralValue[] | undefined {
    const node = unwrap(wrapped)
    const name = propReadBy(node, this.props, word => this.hidesProp(word, element))
    if (name === undefined || (isMember(node) && !this.holdsProps(node.object, name, element))) {
      return undefined
    }
    return valuesOfProp(name, this.props)
  }

  /** Whether an expression is certain to be a flag. For a function, its results are tested. */
  isFlag(wrapped: Node, element: Element | undefined): boolean {
    const node = unwrap(wrapped)
    const areFlags = (nodes: Node[]): boolean => nodes.every(item => this.isFlag(item, element))
    const known = literal(node)
    if (known) return isFlagValue(known.value)
    if (isBoolean(node)) return true
    if (node.type === 'LogicalExpression') return areFlags([node.left, node.right])
    if (node.type === 'ConditionalExpression') return areFlags([node.consequent, node.alternate])
    if (isFunction(node)) return areFlags(returnsOf(node))
    if (isCall(node)) return this.isFlagCall(node, element)

    const listed = this.listOf(node, element)
    if (listed) return listed.every(isFlagValue)
    if (node.type === 'Identifier') return this.isFlagName(node.name, element)
    if (!isMember(node) || element) return false
    const [object, key] = [unwrap(node.object), lastName(node)]
    if (object.type === 'ThisExpression') return key !== undefined && this.isFlagMember(key)
    return key === 'value' && object.type === 'Identifier' && this.isFlagVariable(object.name)
  }

  private isFlagCall(call: Call, element: Element | undefined): boolean {
    const callee = unwrap(call.callee)
    if (this.isGlobal(callee, 'Boolean')) return true
    if (this.makesRef(call)) return call.arguments.every(item => this.isFlag(item, element))
    if (isMember(callee)) {
      const [object, method = ''] = [unwrap(callee.object), lastName(callee)]
      if (method === 'isArray' && this.isGlobal(object, 'Array')) return true
      const isBuiltIn = object.type === 'ArrayExpression' || object.type === 'StringLiteral'
      if (isBuiltIn) return BOOLEAN_METHODS.has(method)
    }
    return this.isFlag(callee, element)
  }

  private isFlagName(name: string, element: Element | undefined): boolean {
    if (!element) return this.isFlagVariable(name)
    if (templateBinds(element, name)) return false
    const { hasSetup, bindings } = this.component.script
    return hasSetup && bindings.has(name) ? this.isFlagVariable(name) : this.isFlagMember(name)
  }

  /** Whether a variable or a function of the script is declared once, and only gets flags. */
  private isFlagVariable(name: string): boolean {
    const { declarations, escapedNames, instanceEscapes } = this.state()
    const [first, ...others] = declarations.get(name) ?? []
    if (!first || others.length) return false
    const value = unwrap(first)
    const isSettable =
      isCall(value) && this.makesRef(value) && lastName(value.callee) !== 'computed'
    if (isSettable && (escapedNames.has(name) || instanceEscapes)) return false
    return this.holdsOnlyFlags(name, [value])
  }

  /** The same for data, a computed value or a method of the Options API. */
  private isFlagMember(name: string): boolean {
    const { options } = this.component.script
    const member = this.props.type ? undefined : this.findMember(name)
    if (!member || member === IN_DOUBT || /^(?:props|inject)$/.test(member.option)) return false
    if (INHERITING_OPTIONS.some(key => options.get(key) || !options.isCertain(key))) return false

    const isSettable = member.option === 'data' || member.option === 'setup'
    const mayBeSet = this.state().instanceEscapes || this.namesInOtherOptions.has(name)
    if (isSettable && mayBeSet) return false
    return this.holdsOnlyFlags(name, member.values)
  }

  private holdsOnlyFlags(name: string, firstValues: Node[]): boolean {
    const [key] = firstValues
    const known = this.results.get(key)
    if (known !== undefined) return known

    // `open = open || ready` refers to itself, so assume `true` until a value disproves it.
    const assumedBefore = this.assumed.length
    this.assumed.push(key)
    this.results.set(key, true)
    const writes = this.state().writes.get(name) ?? []
    const areFlags =
      firstValues.every(value => this.isFlag(value, undefined)) &&
      writes.every(({ value, element }) => !!value && this.isFlag(value, element))
    if (areFlags) return true

    // The results since then may rest on the wrong assumption.
    for (const node of this.assumed.splice(assumedBefore)) this.results.delete(node)
    this.results.set(key, false)
    return false
  }

  private isGlobal(node: Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && !this.state().declarations.has(name)
  }

  /** Whether it calls Vue's `ref`, `shallowRef` or `computed`, imported or auto-imported. */
  private makesRef({ callee }: Call): boolean {
    if (callee.type !== 'Identifier' || !MAKES_REF.has(callee.name)) return false
    const { declarations, vueImports } = this.state()
    const allowed = vueImports.has(callee.name) ? 1 : 0
    return (declarations.get(callee.name)?.length ?? 0) === allowed
  }

  private hidesProp(name: string, element: Element | undefined): boolean {
    if (element && templateBinds(element, name)) return true
    if (this.props.destructured.has(name)) return !element && !this.isDeclaredOnce(name)
    const { hasSetup, bindings } = this.component.script
    return !element || (hasSetup && bindings.has(name)) || this.mayBeOtherMember(name)
  }

  /** Whether the `this` of `this.size`, or the `props` of `props.size`, really holds the prop. */
  private holdsProps(wrapped: Node, name: string, element: Element | undefined): boolean {
    const object = unwrap(wrapped)
    if (object.type === 'ThisExpression') return !this.mayBeOtherMember(name)
    if (lastName(object) === '$props') return true
    if (object.type !== 'Identifier') return false
    return this.isDeclaredOnce(object.name) && !(element && templateBinds(element, object.name))
  }

  private mayBeOtherMember(name: string): boolean {
    const member = this.findMember(name)
    return member === IN_DOUBT || (!!member && member.option !== 'props')
  }

  private isDeclaredOnce(name: string): boolean {
    return this.state().declarations.get(name)?.length === 1
  }
}
