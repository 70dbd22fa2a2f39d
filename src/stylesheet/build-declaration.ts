import { type BuildState, type Place, rangeAt, textAt } from './build-state'
import { assignVariable, setsVariable } from './build-variable'
import type { Declaration } from './model'
import type { Statement } from './syntaxes/statement'

const IMPORTANT = /!\s*important$/i

function toDeclaration(state: BuildState, statement: Statement, place: Place): Declaration {
  const { start, name, nameEnd, head, node } = statement
  const isVariable = setsVariable(state, statement)
  const keepsItsName = isVariable || name.startsWith('--')
  const written = textAt(state, head)
  const flagStart = written.search(IMPORTANT)
  const important = flagStart >= 0
  const value = important ? written.slice(0, flagStart).trimEnd() : written
  return {
    type: 'declaration',
    style: state.style,
    parent: place.parent,
    rule: place.rule,
    unknown: place.unknown,
    node,
    property: keepsItsName ? name : place.propertyPrefix + name.toLowerCase(),
    value,
    important,
    isVariable,
    range: rangeAt(state, { start, end: head.end }),
    propertyRange: rangeAt(state, { start, end: nameEnd }),
    valueRange: rangeAt(state, { start: head.start, end: head.start + value.length }),
  }
}

/** Gives the place of the nested properties, if the declaration has any. */
export function addDeclaration(
  state: BuildState,
  statement: Statement,
  place: Place,
): Place | undefined {
  const { head, children } = statement
  const declaration = toDeclaration(state, statement, place)
  const { isVariable, property } = declaration
  if (isVariable && !state.syntax.variables.areHoisted) assignVariable(state, statement, place)

  // In `font: { size: 1rem }`, `font` itself is not set.
  const onlyLendsItsName = children && head.end <= head.start
  if (!onlyLendsItsName) {
    state.style.declarations.push(declaration)
    place.parent?.children!.push(declaration)
    if (place.enclosingRule && !isVariable) place.enclosingRule.emits = true
  }
  return children && { ...place, propertyPrefix: `${property}-` }
}
