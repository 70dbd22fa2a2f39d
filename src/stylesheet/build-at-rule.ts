import { UNKNOWN } from '../source/unknown'
import { type BuildState, type Place, rangeAt, textAt } from './build-state'
import type { AtRule } from './model'
import { Scope, variableKey } from './selectors/variables'
import type { Statement } from './syntaxes/statement'

const IMPORTS = new Set(['import', 'require'])
/** They bring CSS from elsewhere into the rule around them. */
const INCLUSIONS = new Set(['include', 'extend', 'extends', 'apply'])
const DEFINITIONS = new Set(['mixin', 'function'])
const LOOPS = new Set(['each', 'for', 'while'])
const CONDITIONS = new Set(['if', 'else', 'elseif', 'unless'])
const GROUPS = new Set([
  'media',
  'supports',
  'container',
  'layer',
  'starting-style',
  'document',
  '-moz-document',
])

/** Any word of `@mixin size($width)` or `for size in sizes` may be a variable of the body. */
const POSSIBLE_VARIABLE = /[$@]?[\w-]+/g

/**
 * Whether `&` means the same in an at-rule's body as around it. It does not under `@include`, as a
 * mixin may put its content anywhere.
 */
const keepsParentSelectors = (name: string): boolean =>
  GROUPS.has(name) || CONDITIONS.has(name) || LOOPS.has(name)

function hideParameters(scope: Scope, params: string): void {
  for (const [variable] of params.matchAll(POSSIBLE_VARIABLE)) {
    scope.declare(variableKey(variable), () => UNKNOWN)
  }
}

function placeInside(atRule: AtRule, outer: Place): Place {
  const { name, params } = atRule
  const runsLaterOrRepeats = DEFINITIONS.has(name) || LOOPS.has(name)
  const unknown = outer.unknown || runsLaterOrRepeats
  const scope = new Scope(outer.scope, unknown || CONDITIONS.has(name))
  if (runsLaterOrRepeats) hideParameters(scope, params)

  const place: Place = { ...outer, parent: atRule, unknown, scope }
  if (name === 'at-root' && !params) return { ...place, atRoot: true }
  if (keepsParentSelectors(name)) return place
  return { ...place, parentSelectors: 'unknown', rule: undefined }
}

/** Gives the place of the at-rule's body, if it has one. */
export function addAtRule(
  state: BuildState,
  statement: Statement,
  place: Place,
): Place | undefined {
  const { start, head, nameSpan, children } = statement
  const name = statement.name.toLowerCase()
  const params = textAt(state, head)
  const atRule: AtRule = {
    type: 'at-rule',
    style: state.style,
    parent: place.parent,
    unknown: place.unknown,
    name,
    params,
    range: rangeAt(state, { start, end: params ? head.end : nameSpan.end }),
    paramsRange: rangeAt(state, head),
    children: children && [],
  }
  state.style.atRules.push(atRule)
  place.parent?.children!.push(atRule)
  if (IMPORTS.has(name)) state.hasImported = true
  if (place.enclosingRule && INCLUSIONS.has(name)) place.enclosingRule.emits = true
  return children && placeInside(atRule, place)
}
