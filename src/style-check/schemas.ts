import * as v from 'valibot'
import { toArray } from '../source/lists'
import { expectedOneOf } from '../source/nearest'
import { type NamePattern, type Pattern, toPattern } from '../source/patterns'

// The Valibot schemas that options are built from. A message here follows the name of the option,
// so it starts in lower case: "it must be a function."

const NO_SPACES = /^\S+$/
/** A RegExp written as a string, with its slashes: `/^card/i`. */
const REGEXP_LITERAL = /^\/.+\/[a-z]*$/s

/** One of a few strings. For any other value, the message lists them and suggests the nearest. */
export function oneOf<const T extends readonly string[]>(
  values: T,
): v.PicklistSchema<T, v.ErrorMessage<v.PicklistIssue>> {
  return v.picklist(
    values,
    ({ input, received }) => `it cannot be ${received}.${expectedOneOf(input, values)}`,
  )
}

/** An object with only these keys. For any other key, the message lists them. */
export function keys<const T extends v.ObjectEntries>(
  entries: T,
): v.StrictObjectSchema<T, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected, input, received }) => {
    if (expected === 'never') {
      return `there is no such option.${expectedOneOf(input, Object.keys(entries))}`
    }
    if (expected === 'Object') return `it must be an object, not ${received}.`
    return 'it is required.'
  })
}

export function callback<T extends (...args: any[]) => unknown>(): v.GenericSchema<T> {
  return v.custom<T>(input => typeof input === 'function', 'it must be a function.')
}

/** Also accepts `false`. Unlike a union, it keeps the schema's own error message. */
export function orFalse<Schema extends v.GenericSchema>(
  schema: Schema,
): v.LazySchema<v.LiteralSchema<false, undefined> | Schema> {
  return v.lazy(input => (input === false ? v.literal(false) : schema))
}

/** Validates a value and then converts it. What `convert` throws becomes the option's error. */
export function converted<Input, Parsed, Output>(
  schema: v.GenericSchema<Input, Parsed>,
  convert: (input: Parsed) => Output,
): v.GenericSchema<Input, Output> {
  return v.pipe(
    schema,
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return convert(dataset.value)
      } catch (error) {
        addIssue({ message: (error as Error).message })
        return NEVER
      }
    }),
  )
}

export type NamePatterns = NamePattern | readonly NamePattern[]

/** One pattern or a list of them, left as the user wrote them. */
export const namePatterns: v.GenericSchema<NamePatterns> = v.custom<NamePatterns>(
  input => toArray(input).every(item => typeof item === 'string' || item instanceof RegExp),
  'it must be a string, a RegExp or a list of them.',
)

/** One pattern or a list of them, compiled for `matchesAny`. */
export function patterns(flags?: string): v.GenericSchema<NamePatterns, Pattern[]> {
  return converted(namePatterns, input => toArray(input).map(pattern => toPattern(pattern, flags)))
}

const delimiter = v.optional(
  v.pipe(v.string(), v.regex(NO_SPACES, 'it must be one or more characters, with no spaces.')),
)

export const delimiters = keys({
  element: delimiter,
  modifier: delimiter,
  modifierValue: delimiter,
})

/** One string or a list of them, always returned as a list. */
export const strings: v.GenericSchema<string | readonly string[], string[]> = converted(
  v.custom<string | readonly string[]>(
    input => toArray(input).every(item => typeof item === 'string'),
    'it must be a string or a list of strings.',
  ),
  toArray,
)

/** A RegExp, or its source with or without the slashes. */
export const regexp: v.GenericSchema<string | RegExp, RegExp> = converted(
  v.union([v.string(), v.instance(RegExp)], 'it must be a RegExp or a string.'),
  toRegExp,
)

function toRegExp(input: string | RegExp): RegExp {
  // Without its slashes, `toPattern` would take a string for a name with wildcards.
  const isBareSource = typeof input === 'string' && !REGEXP_LITERAL.test(input)
  return toPattern(isBareSource ? new RegExp(input) : input).regexp
}
