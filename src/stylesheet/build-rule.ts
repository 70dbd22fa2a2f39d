import { enforce } from '../source/limits'
import { type BuildState, environmentAt, type Place, rangeAt, textAt } from './build-state'
import type { Selector, StyleRule } from './model'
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
  for (const selector of rule.selectors) state.size += selector.text.length + SELECTOR_OVERHEAD
  enforce('styleSize', state.size, range)

  state.style.rules.push(rule)
  place.parent?.children!.push(rule)
  return placeInside(rule, place)
}
