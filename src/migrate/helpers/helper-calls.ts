// Finds the classes that a call of the project's own BEM helper gives in every state, such as
// `b('title', { big })` or `ns.e('icon')`. We call the helper with each state of its conditions.
import type { Node } from '@babel/types'
import {
  isFunction,
  isMember,
  keyOf,
  lastName,
  literal,
  membersOf,
  someNode,
  type Call,
} from '../../component/script/javascript'
import type { Component } from '../../component/sfc/component'
import type { TemplateValues } from '../../component/sfc/template-values'
import { templateBinds } from '../../component/template/aliases'
import type { Element } from '../../component/template/template'
import { modifier } from '../../runtime/names'
import type { Settings } from '../../runtime/types'
import { lazy } from '../../source/require'
import { textOf } from '../../source/source-file'
import type { View } from '../../workspace/view'
import type { WrittenClass } from '../pieces'
import type { Reason } from '../reasons'
import { PureModule, withTimeLimit, type ModuleText } from './pure-module'

/** Calls the helper with these values for its conditions. Gives the classes, sorted. */
type Trial = (values: unknown[]) => string[]

/** Each condition doubles the number of states to try. */
const MAX_CONDITIONS = 8
const TRUTHY = ['text', 'someText', 'two words', 2]
const FALSY = [0, '', Number.NaN]
const ABSENT = [null, undefined]

const sorted = (classes: string[]): string[] => [...new Set(classes)].sort()
const areSame = (a: string[], b: string[]): boolean => sorted(a).join(' ') === sorted(b).join(' ')

/** As Vue reads the value of `:class`. */
function classesIn(value: unknown): string[] {
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean)
  if (Array.isArray(value)) return [...value].flatMap(classesIn)
  if (!value || typeof value !== 'object') return []
  return Object.entries(value).flatMap(([names, isOn]) => (isOn ? classesIn(names) : []))
}

/**
 * A function that makes an argument, if that is built of literals. Each other value of an object is
 * added to `conditions`, and comes from the trial.
 */
function builderOf(node: Node, conditions: Node[]): ((values: unknown[]) => unknown) | undefined {
  const known = literal(node)
  if (known) return () => known.value

  if (node.type === 'ArrayExpression') {
    const items = node.elements.map(item => item && builderOf(item, conditions))
    return items.every(Boolean) ? values => items.map(item => item!(values)) : undefined
  }
  if (node.type !== 'ObjectExpression') return undefined

  const entries: [string, (values: unknown[]) => unknown][] = []
  for (const property of node.properties) {
    const key = keyOf(property)
    if (property.type !== 'ObjectProperty' || key === undefined) return undefined
    const fixed = literal(property.value)
    const index = fixed ? -1 : conditions.push(property.value) - 1
    entries.push([key, values => (fixed ? fixed.value : values[index])])
  }
  return values => Object.fromEntries(entries.map(([key, value]) => [key, value(values)]))
}

/** The statements of the scripts, and those of a `setup()`, whose constants the template may get. */
function moduleTextsOf({ script, scriptSections }: Component): ModuleText[] {
  const setup = script.options.get('setup')
  return script.programs.map((program, index) => {
    const isHere = !!setup && isFunction(setup) && someNode(program, node => node === setup)
    const inSetup = isHere && setup.body.type === 'BlockStatement' ? setup.body.body : []
    return {
      code: textOf(scriptSections[index].content),
      statements: [...program.body, ...inSetup],
    }
  })
}

export class HelperCalls {
  constructor(
    private readonly view: View,
    private readonly component: Component,
    private readonly settings: Settings,
    private readonly values: () => TemplateValues,
  ) {}

  termsOf(call: Call, element: Element): WrittenClass[] | Reason {
    const conditions: Node[] = []
    const builders = call.arguments.map(argument => builderOf(argument, conditions))
    if (!builders.every(Boolean) || conditions.length > MAX_CONDITIONS) return 'helperArgument'

    try {
      return withTimeLimit(() => {
        const helper = this.functionOf(call, element)
        const trial: Trial = values =>
          sorted(classesIn(helper(...builders.map(build => build!(values)))))
        return this.termsBy(trial, conditions, element) ?? 'helperArgument'
      })
    } catch {
      return 'helperSource'
    }
  }

  /** Throws unless the name is a constant of the script, which the template gets as it is. */
  private functionOf({ callee }: Call, element: Element): (...args: unknown[]) => unknown {
    const isMethod = isMember(callee) && !callee.computed
    const root = isMethod ? callee.object : callee
    if (
      root.type !== 'Identifier' ||
      templateBinds(element, root.name) ||
      !this.isOffered(root.name)
    ) {
      throw new Error('The helper is not a constant.')
    }
    const value = this.module().valueOf(root.name) as any
    return isMethod ? (...args) => value[lastName(callee)!](...args) : value
  }

  /** Without `<script setup>`, that takes `methods: { b }` or a `setup()` that returns `{ b }`. */
  private isOffered(name: string): boolean {
    const { script } = this.component
    if (script.incomplete) return false
    const members = ['setup', 'methods'].flatMap(option => membersOf(script.options.get(option)))
    const isShorthand = ([key, value]: [string | undefined, Node]): boolean =>
      key === name && value.type === 'Identifier' && value.name === name
    return script.hasSetup || members.some(isShorthand)
  }

  /** Each condition has to add one class at most, whatever the others are. */
  private termsBy(trial: Trial, conditions: Node[], element: Element): WrittenClass[] | undefined {
    const withOnly = (index: number, value: unknown): string[] =>
      trial(conditions.map((_, other) => (other === index ? value : false)))
    const always = withOnly(-1, false)
    const flags = conditions.map((_, index) =>
      withOnly(index, true).filter(name => !always.includes(name)),
    )
    if (flags.some(added => added.length !== 1)) return undefined

    for (let state = 0; state < 2 ** conditions.length; state++) {
      const values = conditions.map((_, index) => !!(state & (1 << index)))
      const expected = [...always, ...flags.filter((_, index) => values[index]).flat()]
      if (!areSame(trial(values), expected)) return undefined
    }

    const terms: WrittenClass[] = always.map(name => ({ name }))
    for (const [index, node] of conditions.entries()) {
      const [name] = flags[index]
      const gives = (samples: unknown[], classFor: (value: unknown) => string): boolean =>
        samples.every(value =>
          areSame(withOnly(index, value), [...always, ...classesIn(classFor(value))]),
        )
      const all = [...TRUTHY, ...FALSY, ...ABSENT]
      const isSwitch = gives(this.values().isFlag(node, element) ? ABSENT : all, value =>
        value ? name : '',
      )
      const givesValue = !isSwitch && gives(all, value => modifier(name, value, this.settings))
      if (!isSwitch && !givesValue) return undefined
      terms.push({ name, condition: { node, isNegated: false, givesValue } })
    }
    return terms
  }

  private readonly module = lazy(
    () => new PureModule(this.view, this.component.file.path, moduleTextsOf(this.component)),
  )
}
