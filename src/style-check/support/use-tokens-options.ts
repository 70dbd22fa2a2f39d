import * as v from 'valibot'
import { toArray } from '../../source/lists'
import { type Pattern, toPattern } from '../../source/patterns'
import { converted, keys, namePatterns, oneOf, orFalse, strings } from '../schemas'
import { GROUPS, type ValidationConfig } from './token-groups'

/** A validation, with its defaults filled in and its patterns ready to match. */
export interface Validation extends Omit<ValidationConfig, 'props' | 'values'> {
  name: string
  props: Pattern[]
  values: Pattern[]
  /** The allowed values that are worth naming in a message, such as `$space-*`. */
  examples: string[]
}

export interface UseTokensOptions {
  /** A property is checked by the first validation that matches it. */
  validations: Validation[]
  verbose: boolean
}

/** `{a,b}`. The braces of an interpolation have no comma, and do not match. */
const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/
const VARIABLE_SIGN = /[$@]|--/
/** `$*`, `@*` or `var(--*)`. */
const ANY_VARIABLE = /^(?:[$@]|var\(--)\*/

const GROUP_NAMES = Object.keys(GROUPS) as (keyof typeof GROUPS)[]

const patternTexts = v.optional(converted(namePatterns, input => toArray(input).map(String)))

const givenValidation = keys({
  props: patternTexts,
  values: patternTexts,
  components: v.optional(strings),
  replacements: v.optional(v.record(v.string(), v.string())),
})

const givenOptions = keys({
  groups: v.optional(v.array(oneOf(GROUP_NAMES))),
  rules: v.optional(v.record(v.string(), orFalse(givenValidation)), {}),
  verbose: v.optional(v.boolean(), false),
})

export const useTokensOptions = converted(givenOptions, compileOptions)

/** Case matters in the name of a variable, unlike in the rest of a value. */
export function namesVariable(text: string): boolean {
  return VARIABLE_SIGN.test(text)
}

function compileOptions(options: v.InferOutput<typeof givenOptions>): UseTokensOptions {
  const { groups, rules: given, verbose } = options
  const definesValidation = Object.values(given).some(Boolean)
  const groupNames = groups ?? (definesValidation ? [] : GROUP_NAMES)
  const builtIn: Record<string, ValidationConfig> = {}
  for (const groupName of groupNames) Object.assign(builtIn, GROUPS[groupName])

  // The user's validations come first, so they win over a built-in one for the same property.
  const names = new Set([...Object.keys(given), ...Object.keys(builtIn)])
  const validations = [...names]
    .filter(name => given[name] !== false)
    .map(name => compileValidation(name, { ...builtIn[name], ...given[name] }))
  return { validations, verbose }
}

function compileValidation(name: string, validation: ValidationConfig): Validation {
  const { props = [name], values = [] } = validation
  return {
    ...validation,
    name,
    props: toPatterns(props),
    values: toPatterns(values),
    examples: values.filter(value => namesVariable(value) && !ANY_VARIABLE.test(value)),
  }
}

function toPatterns(texts: string[]): Pattern[] {
  return texts.flatMap(expandBraces).map(text => toPattern(text, namesVariable(text) ? '' : 'i'))
}

/** `a{,-b}` is `a` and `a-b`. */
function expandBraces(text: string): string[] {
  const isRegExp = text.startsWith('/')
  const match = ALTERNATIVES.exec(text)
  if (isRegExp || !match) return [text]
  const [braces, alternatives] = match
  // The replacement is a function, because `replace` treats `$` in a string as special.
  return alternatives.split(',').flatMap(choice => expandBraces(text.replace(braces, () => choice)))
}
