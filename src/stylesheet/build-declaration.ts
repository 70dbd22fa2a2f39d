import { type StylePlace, rangeAt, textAt } from './build-state'
import { assignVariable, setsVariable } from './build-variable'
import type { Declaration } from './model'
import type { Statement } from './syntaxes/statement'

const IMPORTANT = /!\s*important$/i

function toDeclaration(statement: Statement, place: StylePlace): Declaration {
  const { start, name, nameEnd, head, node } = statement
  const isVariable = setsVariable(statement, place)
  const keepsItsName = isVariable || name.startsWith('--')
  const written = textAt(place, head)
  const flagStart = written.search(IMPORTANT)
  const important = flagStart >= 0
  const value = important ? written.slice(0, flagStart).trimEnd() : written
  return {
    type: 'declaration',
    style: place.state.style,
    parent: place.parent,
    rule: place.rule,
    unknown: place.unknown,
    node,
    property: keepsItsName ? name : place.propertyPrefix + name.toLowerCase(),
    value,
    important,
    isVariable,
    range: rangeAt(place, { start, end: head.end }),
    fullRange: rangeAt(place, statement),
    propertyRange: rangeAt(place, { start, end: nameEnd }),
    valueRange: rangeAt(place, { start: head.start, end: head.start + value.length }),
  }
}

/** Returns the place of the nested properties, if the declaration has any. */
export function addDeclaration(statement: Statement, place: StylePlace): StylePlace | undefined {
  const { head, children } = statement
  const declaration = toDeclaration(statement, place)
  const { isVariable, property } = declaration
  if (isVariable && !place.state.syntax.variables.areHoisted) assignVariable(statement, place)

  // In `font: { size: 1rem }`, `font` itself is not set.
  const onlyLendsItsName = children && head.end <= head.start
  if (!onlyLendsItsName) {
    place.state.style.declarations.push(declaration)
    place.parent?.children!.push(declaration)
    if (place.enclosingRule && !isVariable) place.enclosingRule.emits = true
  }
  return children && { ...place, propertyPrefix: `${property}-` }
}
