import * as v from 'valibot'
import { toArray } from '../source/lists'
import { expectedOneOf } from '../source/nearest'
import { type NamePattern, type Pattern, toPattern } from '../source/patterns'

export const oneOf = <const T extends readonly string[]>(
  values: T,
): v.PicklistSchema<T, v.ErrorMessage<v.PicklistIssue>> =>
  v.picklist(
    values,
    ({ input, received }) => `it cannot be ${received}.${expectedOneOf(input, values)}`,
  )

/** An object that names its keys when it is given another. */
export function keys<const T extends v.ObjectEntries>(
  entries: T,
): v.StrictObjectSchema<T, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected, input, received }) =>
    expected === 'never'
      ? `there is no such option.${expectedOneOf(input, Object.keys(entries))}`
      : expected === 'Object'
        ? `it must be an object, not ${received}.`
        : 'it is required.',
  )
}

export const callback = <T extends (...args: any[]) => unknown>(): v.GenericSchema<T> =>
  v.custom<T>(input => typeof input === 'function', 'it must be a function.')

/** Turns a value into another, and what that throws into a complaint about the option. */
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

export const namePatterns: v.GenericSchema<NamePatterns> = v.custom<NamePatterns>(
  input => toArray(input).every(item => typeof item === 'string' || item instanceof RegExp),
  'it must be a string, a RegExp or a list of them.',
)

export const patterns = (flags?: string): v.GenericSchema<NamePatterns, Pattern[]> =>
  converted(namePatterns, input => toArray(input).map(pattern => toPattern(pattern, flags)))

const delimiter = v.optional(
  v.pipe(v.string(), v.regex(/^\S+$/, 'it must be one or more characters, with no spaces.')),
)

export const delimiters = keys({
  element: delimiter,
  modifier: delimiter,
  modifierValue: delimiter,
})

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
  input =>
    toPattern(
      typeof input === 'string' && !/^\/.+\/[a-z]*$/s.test(input) ? new RegExp(input) : input,
    ).regexp,
)
