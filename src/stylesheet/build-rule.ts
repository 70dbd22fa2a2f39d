import { enforce } from '../source/limits'
import { type BuildState, environmentAt, type Place, rangeAt, textAt } from './build-state'
import { alignEmitted } from './compile/align'
import type { AtRule, Selector, StyleRule } from './model'
import { findInterpolations } from './selectors/evaluate'
import { parseSelectors } from './selectors/parse'
import { resolveSelectors } from './selectors/resolve'
import { Scope } from './selectors/variables'
import type { Statement } from './syntaxes/statement'
import type { Syntax } from './syntaxes/types'

/** `%name`, which ends up wherever it is extended. */
const PLACEHOLDER = /(?:^|[\s,])%[\w#-]/
/** What a selector counts for in a style's size, beyond its text. */
const SELECTOR_OVERHEAD = 30

function isUnresolvable(text: string, { selectors }: Syntax): boolean {
  return PLACEHOLDER.test(text) || (selectors.unresolvable?.test(text) ?? false)
}

function selectorsOf(state: BuildState, text: string, rule: StyleRule, place: Place): Selector[] {
  const list = state.syntax.selectors.splitsAtLineBreaks ? text.replaceAll('\n', ',') : text
  const interpolations = findInterpolations(list, environmentAt(state, place, rule.range))
  const written = parseSelectors(list, rule.range, interpolations)
  return resolveSelectors(written, place.parentSelectors, rule, !place.atRoot)
}

function placeInside(rule: StyleRule, outer: Place): Place {
  return {
    parent: rule,
    rule,
    enclosingRule: rule,
    parentSelectors: rule.selectors,
    atRoot: false,
    unknown: rule.unknown,
    scope: new Scope(outer.scope),
    propertyPrefix: '',
  }
}

/** Where our own reading leaves a rule unknown, the compiler's takes its place. */
function takeEmitted({ knowledge }: BuildState, rule: StyleRule, place: Place): void {
  const emitted = knowledge.emitted?.get(rule.range.start)
  if (!emitted) return
  rule.unknown = false
  if (!rule.selectors.some(({ unknown }) => unknown)) return
  rule.selectors = alignEmitted(emitted, rule, place.parentSelectors)
}

function listRule(state: BuildState, rule: StyleRule): void {
  for (const selector of rule.selectors) state.size += selector.text.length + SELECTOR_OVERHEAD
  enforce('styleSize', state.size, rule.range)
  state.style.rules.push(rule)
}

/** The rule that a compiler made for the content of an `@include`, such as `@include e(title)`. */
export function addMixinRule(
  state: BuildState,
  { style, parent, range }: AtRule,
  emitted: string[],
  place: Place,
): StyleRule {
  const rule: StyleRule = {
    type: 'rule',
    style,
    parent,
    unknown: false,
    range,
    fullRange: range,
    selectors: [],
    children: [],
    emits: false,
    fromMixin: true,
  }
  rule.selectors = alignEmitted(emitted, rule, place.parentSelectors)
  listRule(state, rule)
  return rule
}

/** Gives the place of the rule's body. */
export function addRule(state: BuildState, statement: Statement, place: Place): Place {
  const range = rangeAt(state, statement.head)
  const text = textAt(state, statement.head)
  // A list may be longer than the limit. Its selectors are measured as they are resolved.
  if (!text.includes(',')) enforce('selectorLength', text.length, range)

  const rule: StyleRule = {
    type: 'rule',
    style: state.style,
    parent: place.parent,
    unknown: place.unknown || isUnresolvable(text, state.syntax),
    range,
    fullRange: rangeAt(state, statement),
    selectors: [],
    children: [],
    // An empty rule counts. Any other does once its body is seen to give CSS.
    emits: !statement.children?.length,
  }
  rule.selectors = selectorsOf(state, text, rule, place)
  takeEmitted(state, rule, place)
  listRule(state, rule)
  place.parent?.children!.push(rule)
  return placeInside(rule, place)
}
