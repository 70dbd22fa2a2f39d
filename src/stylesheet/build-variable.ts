import { UNKNOWN } from '../source/unknown'
import { type BuildState, environmentAt, type Place, rangeAt, textAt } from './build-state'
import { evaluate } from './selectors/evaluate'
import { variableKey } from './selectors/variables'
import type { Statement } from './syntaxes/statement'

/** `$size`, `@size` or `theme.$size`, but not the interpolated property `@{side}`. */
const VARIABLE_NAME = /^(?:[$@](?!\{)|[\w-]+\.\$)/
/** `name +=`, `name *=` and their kin. The group is the name. */
const COMPOUND_ASSIGNMENT = /^(\$?[\w-]+)\s*[-+*/%]=/
/** The `!` of `!default` or `!global`. */
const FLAG_MARK = /!(?=default|global)/

/** `$size: 1rem !default`, taken apart. */
interface Assignment {
  key: string
  expression: string
  /** It only sets a variable that has no value yet: `!default`, or Stylus's `?=`. */
  isDefault: boolean
  isGlobal: boolean
}

export function setsVariable(state: BuildState, statement: Statement): boolean {
  const { type, name, nameEnd, head } = statement
  if (type !== 'declaration') return false
  if (VARIABLE_NAME.test(name)) return true
  if (!state.syntax.variables.allowsBareNames) return false
  const operator = textAt(state, { start: nameEnd, end: head.start })
  return operator.includes('=')
}

function readAssignment(state: BuildState, statement: Statement): Assignment {
  const [expression, ...flags] = textAt(state, statement.head).split(FLAG_MARK)
  const hasFlag = (name: string): boolean => flags.some(flag => flag.startsWith(name))
  return {
    key: variableKey(statement.name),
    expression,
    isDefault: hasFlag('default') || textAt(state, statement).includes('?='),
    isGlobal: hasFlag('global'),
  }
}

/** Declares all the variables of a body before it is read, so that the last value of each wins. */
export function hoistVariables(state: BuildState, statements: Statement[], place: Place): void {
  for (const statement of statements) {
    if (!setsVariable(state, statement)) continue
    const { key, expression } = readAssignment(state, statement)
    const environment = environmentAt(state, place, rangeAt(state, statement))
    place.scope.declare(key, () => evaluate(expression, environment))
  }
}

/** Sets a variable from this statement on. */
export function assignVariable(state: BuildState, statement: Statement, place: Place): void {
  const { key, expression, isDefault, isGlobal } = readAssignment(state, statement)
  if (isDefault && place.scope.has(key)) return
  const mayBeSetByImport = isDefault && state.hasImported
  const value = mayBeSetByImport
    ? UNKNOWN
    : evaluate(expression, environmentAt(state, place, rangeAt(state, statement)))
  place.scope.assign(key, value, isGlobal)
}

/** Stylus reads `name += "-large"` as an expression. What the variable holds after it is unknown. */
export function forgetChangedVariable(state: BuildState, expression: string, place: Place): void {
  const name = state.syntax.variables.allowsBareNames && COMPOUND_ASSIGNMENT.exec(expression)?.[1]
  if (name) place.scope.assign(variableKey(name), UNKNOWN, false)
}
