import { enforce } from '../source/limits'
import type { Range } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import type { AtRule, Declaration, Style, StyleRule } from './model'
import { parseSelectors } from './selectors/parse'
import { type Parents, resolveSelectors } from './selectors/resolve'
import {
  type Environment,
  evaluate,
  findInterpolations,
  Scope,
  variableKey,
} from './selectors/variables'
import type { Span, Statement } from './syntaxes/statement'

/** Where a statement stands. */
interface Place {
  parent?: StyleRule | AtRule
  /** The rule that declarations here apply to, when that is certain. */
  rule?: StyleRule
  /** The nearest rule around, whatever stands between. */
  enclosing?: StyleRule
  parents: Parents
  atRoot: boolean
  unknown: boolean
  scope: Scope
  /** `font-` inside `font: { … }`. */
  prefix: string
}

const REPEATS_OR_WAITS = /^(?:mixin|function|each|for|while)$/
const CONDITION = /^(?:if|else|elseif|unless)$/
/** At-rules that pass the selector around them on unchanged. A mixin's content block may be put anywhere. */
const TRANSPARENT = /^(?:media|supports|container|layer|starting-style|(?:-moz-)?document)$/

/** Placeholders, and references to the root or to an ancestor: `$name`, `/.a`, `~/`, `../` and `^[0]`. */
const STYLUS_REFERENCE = /(?:^|[\n,])\s*(?:\$|\/(?!deep\/)|~\/|\.\.\/)|\^\[/

/** Fills a style's model from its statements, resolving each selector once. */
export function buildStyle(style: Style, statements: Statement[]): void {
  const { code, language } = style
  const rangeOf = ({ start, end }: Span): Range =>
    style.range.file.range(style.range.start + start, style.range.start + end)
  const textAt = ({ start, end }: Span): string => code.slice(start, end)
  let size = 0
  let imported = false

  const environmentAt = ({ scope, parents }: Place, range: Range): Environment => ({
    scope,
    language,
    range,
    parent: () =>
      Array.isArray(parents) ? parents.map(selector => selector.text).join(', ') : UNKNOWN,
  })

  const isVariable = ({ type, name, nameSpan, head }: Statement): boolean =>
    type === 'declaration' &&
    (/^(?:[$@](?!\{)|[\w-]+\.\$)/.test(name) ||
      (language === 'stylus' && code.slice(nameSpan.end, head.start).includes('=')))

  function setVariable(statement: Statement, place: Place): void {
    const [expression, ...flags] = textAt(statement.head).split(/!(?=default|global)/)
    const name = variableKey(statement.name)
    const compute = (): string => evaluate(expression, environmentAt(place, rangeOf(statement)))
    if (language === 'less') return place.scope.declare(name, compute)
    const isDefault =
      flags.some(flag => flag.startsWith('default')) || textAt(statement).includes('?=')
    if (isDefault && place.scope.has(name)) return
    // What was imported may have set a default's variable first.
    place.scope.assign(
      name,
      isDefault && imported ? UNKNOWN : compute(),
      flags.some(flag => flag.startsWith('global')),
    )
  }

  function addDeclaration(statement: Statement, place: Place): void {
    const { name, nameSpan, head, children, node } = statement
    const variable = isVariable(statement)
    const property = variable || name.startsWith('--') ? name : place.prefix + name.toLowerCase()
    if (variable && language !== 'less') setVariable(statement, place)
    if (head.end > head.start || !children) {
      const written = textAt(head)
      const flag = written.search(/!\s*important$/i)
      const value = flag < 0 ? written : written.slice(0, flag).trimEnd()
      const declaration: Declaration = {
        type: 'declaration',
        style,
        parent: place.parent,
        rule: place.rule,
        unknown: place.unknown,
        node,
        property,
        value,
        important: flag >= 0,
        isVariable: variable,
        range: rangeOf({ start: statement.start, end: head.end }),
        propertyRange: rangeOf(nameSpan),
        valueRange: rangeOf({ start: head.start, end: head.start + value.length }),
      }
      style.declarations.push(declaration)
      place.parent?.children!.push(declaration)
      if (place.enclosing && !variable) place.enclosing.emits = true
    }
    if (children) addAll(children, { ...place, prefix: `${property}-` })
  }

  function addRule(statement: Statement, place: Place): void {
    const { head, children = [] } = statement
    const range = rangeOf(head)
    const text = textAt(head)
    enforce('selectorLength', text.includes(',') ? 0 : text.length, range)
    const unknown =
      place.unknown ||
      /(?:^|[\s,])%[\w#-]/.test(text) ||
      (language === 'stylus' && STYLUS_REFERENCE.test(text))
    const rule: StyleRule = {
      type: 'rule',
      style,
      parent: place.parent,
      unknown,
      range,
      fullRange: rangeOf(statement),
      selectors: [],
      children: [],
      emits: !children.length,
    }
    // In Stylus a line break separates selectors.
    const list = language === 'stylus' ? text.replaceAll('\n', ',') : text
    const written = parseSelectors(
      list,
      range,
      findInterpolations(list, environmentAt(place, range)),
    )
    rule.selectors = resolveSelectors(written, place.parents, rule, !place.atRoot)
    for (const selector of rule.selectors) size += selector.text.length + 30
    enforce('styleSize', size, range)
    style.rules.push(rule)
    place.parent?.children!.push(rule)
    addAll(children, {
      parent: rule,
      rule,
      enclosing: rule,
      parents: rule.selectors,
      atRoot: false,
      unknown,
      scope: new Scope(place.scope),
      prefix: '',
    })
  }

  function addAtRule(statement: Statement, place: Place): void {
    const { head, nameSpan, children } = statement
    const name = statement.name.toLowerCase()
    const params = textAt(head)
    const range = rangeOf({ start: statement.start, end: params ? head.end : nameSpan.end })
    const atRule: AtRule = {
      type: 'at-rule',
      style,
      parent: place.parent,
      unknown: place.unknown,
      name,
      params,
      range,
      paramsRange: rangeOf(head),
      children: children && [],
    }
    style.atRules.push(atRule)
    place.parent?.children!.push(atRule)
    imported ||= /^(?:import|require)$/.test(name)
    if (place.enclosing && /^(?:include|extends?|apply)$/.test(name)) place.enclosing.emits = true
    if (!children) return

    const unknown = place.unknown || REPEATS_OR_WAITS.test(name)
    const inner: Place = {
      ...place,
      parent: atRule,
      unknown,
      scope: new Scope(place.scope, unknown || CONDITION.test(name)),
    }
    if (REPEATS_OR_WAITS.test(name))
      for (const [variable] of params.matchAll(/[$@]?[\w-]+/g))
        inner.scope.declare(variableKey(variable), () => UNKNOWN)
    if (name === 'at-root' && !params) inner.atRoot = true
    else if (!TRANSPARENT.test(name) && !CONDITION.test(name) && !/^(?:each|for|while)$/.test(name))
      Object.assign(inner, { parents: 'unknown', rule: undefined })
    addAll(children, inner)
  }

  function add(statement: Statement, place: Place): void {
    const { type, name, head, children } = statement
    const text = type === 'declaration' ? '' : textAt(head)
    if (type === 'declaration') addDeclaration(statement, place)
    else if (type === 'at-rule') {
      if (children && text && !text.startsWith('(') && (name === 'at-root' || name === 'nest'))
        addRule(statement, { ...place, atRoot: true })
      else addAtRule(statement, place)
    } else if (place.parent?.type === 'at-rule' && place.parent.name.endsWith('keyframes'))
      addAtRule({ ...statement, name: 'keyframe' }, place)
    // `font: { size: 1rem }`
    else if (/^[\w-]+\s*:$/.test(text))
      addDeclaration(
        { ...statement, name: text.slice(0, -1).trim(), head: { start: head.end, end: head.end } },
        place,
      )
    else addRule(statement, place)
  }

  function addAll(list: Statement[], place: Place): void {
    // In Less the last value in a scope holds for all of it.
    if (language === 'less')
      for (const statement of list) if (isVariable(statement)) setVariable(statement, place)
    for (const statement of list) add(statement, place)
  }

  addAll(statements, {
    parents: undefined,
    atRoot: false,
    unknown: false,
    scope: new Scope(),
    prefix: '',
  })
}
