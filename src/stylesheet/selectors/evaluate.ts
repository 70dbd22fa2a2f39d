import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import { pastClosing } from '../../source/text'
import { UNKNOWN } from '../../source/unknown'
import { type Replacement, replaceSpans } from '../syntaxes/statement'
import type { Syntax } from '../syntaxes/types'
import { type VariableScope, variableKey } from './variables'

/** What an expression's value depends on. */
export interface Environment {
  scope: VariableScope
  syntax: Syntax
  /** The text of `&`. */
  parentText: () => string
  /** Where a limit is reported. */
  range: Range
}

/** A longer expression is unknown. */
const MAX_EXPRESSION_LENGTH = 1000

const PLUS = /\s+\+\s+/
const VARIABLE = /^[$@][\w-]+$/
const BARE_NAME = /^[\w-]+$/
/** `"a"`, `'a'` or Less's `~"a"`, without escapes. Group 2 is the content. */
const STRING = /^~?(["'])((?:(?!\1)[^\\])*)\1$/
const INTERPOLATION = /[#@]\{[^{}]*\}/g
const WORD = /^[\w.-]*$/
const STARTS_WITH_NUMBER = /^[\d.-]*\d/

/** Each interpolation in a text, such as `#{$name}`, with its value. */
export function findInterpolations(text: string, environment: Environment): Replacement[] {
  const { opener, closer, prefix } = environment.syntax.interpolation
  const found: Replacement[] = []
  let totalLength = 0
  let start = text.indexOf(opener)
  while (start >= 0) {
    const innerStart = start + opener.length
    const end = pastClosing(text, innerStart, opener.at(-1)!, closer)
    const inner = text.slice(innerStart, end - closer.length)
    const value = prefix === undefined ? UNKNOWN : evaluate(prefix + inner, environment)
    totalLength += value.length
    enforce('selectorLength', totalLength, environment.range)
    found.push({ start, end, text: value })
    start = text.indexOf(opener, end)
  }
  return found
}

export const interpolate = (text: string, environment: Environment): string =>
  replaceSpans(text, findInterpolations(text, environment))

/** `card`, `.card` or `#{$name}__title`. */
const isUnquotedString = (term: string): boolean =>
  term !== 'null' && WORD.test(term.replace(INTERPOLATION, ''))

function evaluateTerm(term: string, environment: Environment): string {
  const { scope, syntax } = environment
  if (term === '&') return environment.parentText()
  if (VARIABLE.test(term)) return scope.get(variableKey(term))
  if (syntax.variables.allowsBareNames && BARE_NAME.test(term)) return scope.get(term)

  const content = STRING.exec(term)?.[2]
  if (content !== undefined) {
    return syntax.interpolation.worksInStrings ? interpolate(content, environment) : content
  }
  // Interpolate first, so that the size limits also apply to a term that is unknown.
  const interpolated = interpolate(term, environment)
  return isUnquotedString(term) ? interpolated : UNKNOWN
}

const mayBeNumber = (value: string): boolean => value === UNKNOWN || STARTS_WITH_NUMBER.test(value)

/** Evaluates strings, variables, `&` and `+`. Any other expression is `UNKNOWN`. */
export function evaluate(expression: string, environment: Environment): string {
  if (expression.length > MAX_EXPRESSION_LENGTH) return UNKNOWN
  const terms = expression.trim().split(PLUS)
  const values = terms.map(term => evaluateTerm(term, environment))
  // `1 + 2` is 3, and not 12.
  if (values.length > 1 && values.some(mayBeNumber)) return UNKNOWN
  const text = values.join('')
  enforce('selectorLength', text.length, environment.range)
  return text
}
