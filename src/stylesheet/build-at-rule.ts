import { UNKNOWN } from '../source/unknown'
import { CONDITIONS, DEFINITIONS, IMPORTS, keepsParentSelectors, LOOPS } from './at-rule-names'
import { addMixinRule } from './build-rule'
import { environmentAt, type StylePlace, rangeAt, textAt } from './build-state'
import { forgetChangedVariable } from './build-variable'
import type { AtRule } from './model'
import { interpolate } from './selectors/evaluate'
import { VariableScope, variableKey } from './selectors/variables'
import type { Statement } from './syntaxes/statement'

/** These at-rules add CSS to the rule that contains them. */
const INCLUSIONS = new Set(['include', 'extend', 'extends', 'apply'])

/** Any word of `@mixin size($width)` or `for size in sizes` may be a variable of the body. */
const POSSIBLE_VARIABLE = /[$@]?[\w-]+/g

/** Less's `each()` declares these variables implicitly. */
const LESS_LOOP_VARIABLES = '@value @key @index'

function hideParameters(scope: VariableScope, params: string): void {
  for (const [variable] of params.matchAll(POSSIBLE_VARIABLE)) {
    scope.declare(variableKey(variable), () => UNKNOWN)
  }
}

/** The place inside `@include … { }`, if the mixin or the compiler shows what `&` is there. */
function placeOfContent(include: AtRule, place: StylePlace): StylePlace | undefined {
  const { mixins, emitted } = place.state.hints
  if (mixins?.effectOf(include) === 'keeps') return place

  const selectors = emitted?.get(include.range.start)
  return selectors && addMixinRule(include, selectors, place)
}

function placeInside(atRule: AtRule, outer: StylePlace): StylePlace {
  const { name, params } = atRule
  const runsLaterOrRepeats = DEFINITIONS.has(name) || LOOPS.has(name)
  const unknown = outer.unknown || runsLaterOrRepeats
  const scope = new VariableScope(outer.scope, unknown || CONDITIONS.has(name))
  if (runsLaterOrRepeats) hideParameters(scope, params)
  if (name === 'each') hideParameters(scope, LESS_LOOP_VARIABLES)

  const place: StylePlace = { ...outer, parent: atRule, unknown, scope }
  // A mixin defined inside a rule, as in a Less namespace, adds no CSS to that rule.
  if (DEFINITIONS.has(name)) place.enclosingRule = undefined
  if (name === 'at-root' && !params) return { ...place, atRoot: true }
  if (keepsParentSelectors(name)) return place
  const known = name === 'include' ? placeOfContent(atRule, place) : undefined
  return known ?? { ...place, parentSelectors: 'unknown', rule: undefined }
}

/** Returns the place of the at-rule's body, if it has a body. */
export function addAtRule(statement: Statement, place: StylePlace): StylePlace | undefined {
  const { start, head, nameEnd, children } = statement
  const name = statement.name.toLowerCase()
  const params = textAt(place, head)
  const atRule: AtRule = {
    type: 'at-rule',
    style: place.state.style,
    parent: place.parent,
    unknown: place.unknown,
    name,
    params,
    range: rangeAt(place, { start, end: params ? head.end : nameEnd }),
    paramsRange: rangeAt(place, head),
    fullRange: rangeAt(place, statement),
    children: children && [],
  }
  if (INCLUSIONS.has(name) && params.includes(place.state.syntax.interpolation.opener)) {
    atRule.target = interpolate(params, environmentAt(place, atRule.paramsRange))
  }
  if (name === 'include') forgetChangedVariable(params, place)
  place.state.style.atRules.push(atRule)
  place.parent?.children!.push(atRule)
  if (IMPORTS.has(name)) place.state.hasImported = true

  const inside = children && placeInside(atRule, place)
  // If the content was resolved, its own declarations mark the rule that gets the CSS.
  const isFollowed = !!children?.length && inside?.parentSelectors !== 'unknown'
  if (place.enclosingRule && INCLUSIONS.has(name) && !isFollowed) place.enclosingRule.emits = true
  return inside
}
