import { UNKNOWN } from '../source/unknown'
import { environmentAt, type StylePlace, rangeAt, textAt } from './build-state'
import { bareName, isDefault } from './overridable'
import { evaluate } from './selectors/evaluate'
import { variableKey } from './selectors/variables'
import type { Statement } from './syntaxes/statement'

/** `$size`, `@size` or `theme.$size`, but not the interpolated property `@{side}`. */
const VARIABLE_NAME = /^(?:[$@](?!\{)|[\w-]+\.\$)/
/** `name +=`, `name *=` and so on. The group is the name. */
const COMPOUND_ASSIGNMENT = /^(\$?[\w-]+)\s*[-+*/%]=/
const FLAG = /!(?:default|global)/

export function setsVariable({ type, name, nameEnd, head }: Statement, place: StylePlace): boolean {
  if (type !== 'declaration') return false
  if (VARIABLE_NAME.test(name)) return true
  if (!place.state.syntax.variables.allowsBareNames) return false
  const operator = textAt(place, { start: nameEnd, end: head.start })
  return operator.includes('=')
}

function assignedValue(statement: Statement, place: StylePlace): string {
  const isOverridden = place.state.hints.overridden?.has(bareName(statement.name))
  if (isOverridden && (!place.parent || isDefault(textAt(place, statement)))) return UNKNOWN
  const [expression] = textAt(place, statement.head).split(FLAG)
  return evaluate(expression, environmentAt(place, rangeAt(place, statement)))
}

/** Declares all the variables of a body before it is read, so that the last value of each wins. */
export function hoistVariables(statements: Statement[], place: StylePlace): void {
  for (const statement of statements) {
    if (!setsVariable(statement, place)) continue
    place.scope.declare(variableKey(statement.name), () => assignedValue(statement, place))
  }
}

/** Sets a variable for the statements that follow. */
export function assignVariable(statement: Statement, place: StylePlace): void {
  const key = variableKey(statement.name)
  const written = textAt(place, statement.head)
  const yields = isDefault(textAt(place, statement))
  if (yields && place.scope.has(key)) return
  const mayBeSetByImport = yields && place.state.hasImported
  const value = mayBeSetByImport ? UNKNOWN : assignedValue(statement, place)
  place.scope.assign(key, value, written.includes('!global'))
}

/** Stylus's `name += "-large"` is not evaluated, so the variable is unknown after it. */
export function forgetChangedVariable(expression: string, { state, scope }: StylePlace): void {
  const name = state.syntax.variables.allowsBareNames && COMPOUND_ASSIGNMENT.exec(expression)?.[1]
  if (name) scope.assign(variableKey(name), UNKNOWN, false)
}
