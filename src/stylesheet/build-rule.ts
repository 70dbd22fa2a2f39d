import { enforce } from '../source/limits'
import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import { environmentAt, type StylePlace, rangeAt, textAt } from './build-state'
import { alignEmitted } from './compile/align'
import type { AtRule, StyleRule } from './model'
import { findInterpolations } from './selectors/evaluate'
import { parseSelectors } from './selectors/parse'
import { type ParentSelectors, resolveSelectors } from './selectors/resolve'
import { findReferences, resolveReferences } from './selectors/stylus-references'
import { VariableScope } from './selectors/variables'
import { replaceSpans, type Statement } from './syntaxes/statement'

/** `%name`, which ends up wherever it is extended. */
const PLACEHOLDER = /(?:^|[\s,])%[\w#-]/
/** Added to each selector's length when the style's size is checked against its limit. */
const SELECTOR_OVERHEAD = 30

function emptyRule(range: Range, { state, parent }: StylePlace): StyleRule {
  return {
    type: 'rule',
    style: state.style,
    parent,
    unknown: false,
    range,
    fullRange: range,
    selectors: [],
    children: [],
    emits: false,
  }
}

/** Adds a rule to its style, and returns the place in which `&` means that rule. */
function enterRule(rule: StyleRule, place: StylePlace): StylePlace {
  const { state } = place
  const { selectors, unknown } = rule
  for (const selector of selectors) state.size += selector.text.length + SELECTOR_OVERHEAD
  enforce('styleSize', state.size, rule.range)
  state.style.rules.push(rule)
  return { ...place, rule, enclosingRule: rule, parentSelectors: selectors, atRoot: false, unknown }
}

/** Adds the rule that the compiler made for `@include e(title) {}`. Returns its body's place. */
export function addMixinRule(
  { parent, range }: AtRule,
  emitted: string[],
  place: StylePlace,
): StylePlace {
  const rule: StyleRule = { ...emptyRule(range, place), parent, fromMixin: true }
  rule.selectors = alignEmitted(emitted, rule, place.parentSelectors)
  return enterRule(rule, place)
}

/** Resolves Stylus's `^[0]` and its like. Under an unknown selector, the levels cannot be counted. */
function followReferences(rule: StyleRule, lists: string[], parents: ParentSelectors): void {
  const texts = resolveReferences(lists, rule.range)
  rule.unknown ||=
    parents === 'unknown' || !!parents?.some(({ unknown }) => unknown) || !texts.every(isExact)
  if (!rule.unknown) rule.selectors = alignEmitted(texts, rule, parents)
}

/** Returns the place of the rule's body. */
export function addRule(statement: Statement, place: StylePlace): StylePlace {
  const { syntax, hints } = place.state
  const range = rangeAt(place, statement.head)
  const text = textAt(place, statement.head)
  // A list may be longer than the limit. Its selectors are measured as they are resolved.
  if (!text.includes(',')) enforce('selectorLength', text.length, range)

  const rule = emptyRule(range, place)
  rule.fullRange = rangeAt(place, statement)
  // An empty rule counts as CSS. Any other rule counts once a declaration is found in its body.
  rule.emits = !statement.children?.length

  const list = syntax.selectors.splitsAtLineBreaks ? text.replaceAll('\n', ',') : text
  const interpolations = findInterpolations(list, environmentAt(place, range))
  const references = syntax.selectors.hasReferences ? findReferences(list) : []
  const filledIn = [...interpolations, ...references].sort((a, b) => a.start - b.start)
  const written = parseSelectors(list, range, filledIn)
  rule.selectors = resolveSelectors(written, place.parentSelectors, rule, !place.atRoot)

  // The compiler's output, if there is any, replaces what we could not resolve.
  const emitted = hints.emitted?.get(range.start)
  if (!emitted) {
    const isUnresolvable = PLACEHOLDER.test(text) || !!syntax.selectors.unresolvable?.test(text)
    rule.unknown = place.unknown || isUnresolvable
  } else if (rule.selectors.some(({ unknown }) => unknown)) {
    rule.selectors = alignEmitted(emitted, rule, place.parentSelectors)
  }

  const outerLists = syntax.selectors.hasReferences
    ? [...(place.outerLists ?? []), replaceSpans(list, interpolations)]
    : undefined
  if (references.length) followReferences(rule, outerLists!, place.parentSelectors)

  place.parent?.children!.push(rule)
  const inside = enterRule(rule, place)
  const scope = new VariableScope(place.scope)
  return { ...inside, parent: rule, outerLists, scope, propertyPrefix: '' }
}
