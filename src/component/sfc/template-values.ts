// What a component's source shows of the values of its template's expressions.
import type { Node } from '@babel/types'
import { type Flows, OUTSIDE, readFlows, variableName } from '../script/flows'
import {
  calledName,
  isBoolean,
  isCall,
  isFunction,
  isMember,
  literal,
  returnsOf,
  unwrap,
} from '../script/javascript'
import type { LiteralValue, TypeScope } from '../script/literal-types'
import { scriptOffers } from '../script/own-names'
import { declaresProp, valuesOfProp } from '../script/prop-values'
import { propReadBy, type Props, readProps } from '../script/typed-props'
import { VUE_WRAPPERS } from '../script/values'
import { templateBinds } from '../template/aliases'
import type { Element } from '../template/template'
import type { Component } from './component'
import { mayBeSetUnseen } from './other-writes'

const BOOLEAN_CALLS = new Set([
  'Boolean',
  'includes',
  'some',
  'every',
  'startsWith',
  'endsWith',
  'isArray',
])

const isFlagValue = (value: LiteralValue): boolean =>
  typeof value !== 'string' && typeof value !== 'number'

export class TemplateValues {
  private readonly flows: Flows
  private readonly props: Props
  private readonly types: TypeScope

  constructor(
    private readonly component: Component,
    importedTypes: TypeScope['imported'],
  ) {
    const { script } = component
    this.flows = readFlows(script)
    this.props = readProps(script)
    this.types = { programs: script.programs, imported: importedTypes }
  }

  /** All values of an expression that reads a prop with a list of them. */
  listOf(node: Node, element: Element | undefined): LiteralValue[] | undefined {
    const name = propReadBy(node, this.props, word => this.hidesProp(word, element))
    return name === undefined ? undefined : valuesOfProp(name, this.props, this.types)
  }

  /**
   * Whether an expression is never a string or a number, which a modifier would take as its value.
   *
   * @param element Where the template has it. Absent for code of the script.
   */
  isFlag(wrapped: Node, element: Element | undefined, followed: string[] = []): boolean {
    const node = unwrap(wrapped)
    const areFlags = (nodes: Node[]): boolean =>
      nodes.every(item => this.isFlag(item, element, followed))
    const known = literal(node)
    if (known) return isFlagValue(known.value)
    if (isBoolean(node) || BOOLEAN_CALLS.has(calledName(node))) return true
    if (node.type === 'LogicalExpression') return areFlags([node.left, node.right])
    if (node.type === 'ConditionalExpression') return areFlags([node.consequent, node.alternate])
    if (isFunction(node)) return areFlags(returnsOf(node))
    if (isCall(node) && VUE_WRAPPERS.has(calledName(node))) return areFlags(node.arguments)

    const listed = this.listOf(node, element)
    return listed ? listed.every(isFlagValue) : this.isFlagVariable(node, element, followed)
  }

  private hidesProp(name: string, element: Element | undefined): boolean {
    if (element && templateBinds(element, name)) return true
    if (this.props.destructured.has(name)) return !element && this.flows.get(name)!.length > 1
    const { hasSetup, bindings } = this.component.script
    return element ? hasSetup && bindings.has(name) : this.flows.has(name)
  }

  /** State, a computed value or a function of the component, to which only flags are given. */
  private isFlagVariable(node: Node, element: Element | undefined, followed: string[]): boolean {
    const variable = isCall(node) ? node.callee : node
    const name =
      variable.type === 'Identifier' || isMember(variable) ? variableName(variable) : undefined
    if (name === undefined) return false
    if (followed.includes(name)) return true
    if (element && (variable.type !== 'Identifier' || templateBinds(element, name))) return false
    const isOfInstance =
      !!element || (isMember(variable) && variable.object.type === 'ThisExpression')
    if (isOfInstance && !this.isOwnState(name)) return false

    const values = this.flows.get(name) ?? [OUTSIDE]
    if (!values.every(value => value && this.isFlag(value, undefined, [...followed, name])))
      return false
    return !mayBeSetUnseen(this.component, name)
  }

  /** A prop or a mixin's member may share its name with a local variable of the script. */
  private isOwnState(name: string): boolean {
    const { script } = this.component
    if (script.hasSetup && script.bindings.has(name)) return !this.props.destructured.has(name)
    return !this.props.type && scriptOffers(script, name) && !declaresProp(this.props, name)
  }
}
