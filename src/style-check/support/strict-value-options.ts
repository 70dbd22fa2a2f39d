import * as v from 'valibot'
import { toArray } from '../../source/lists'
import { type Pattern, toPattern } from '../../source/patterns'
import { callback, converted, keys, patterns } from '../schemas'
import type { AutoFix } from './strict-value-auto-fix'

type Values = string | number | RegExp | readonly (string | number | RegExp)[]

/** One setting for all properties, or settings by a pattern of properties. */
type PerProperty<Input> = Input | Record<string, Input> | null

/** The key of the setting for the properties that no other key matches. */
const OTHER_PROPERTIES = ''

/** How to read one kind of setting. */
interface SettingKind<Input, Output> {
  /** Completes "it must be". */
  description: string
  is: (input: unknown) => input is Input
  convert: (input: Input) => Output
  /** For a property that has no setting. */
  fallback: Output
}

const flagPerProperty = perProperty<boolean, boolean>({
  description: 'a boolean',
  is: input => typeof input === 'boolean',
  convert: input => input,
  fallback: true,
})

const valuesPerProperty = perProperty<Values, Pattern[]>({
  description: 'a value or a list of values',
  is: isValues,
  convert: input => toArray(input).map(item => toPattern(String(item), 'i')),
  fallback: [],
})

export const strictValueOptions = keys({
  properties: patterns('i'),
  ignoreVariables: v.optional(flagPerProperty, true),
  ignoreFunctions: v.optional(flagPerProperty, true),
  ignoreValues: v.optional(valuesPerProperty, null),
  ignoreKeywords: v.optional(valuesPerProperty, null),
  expandShorthand: v.optional(v.boolean(), false),
  recurseLonghand: v.optional(v.boolean(), false),
  message: v.optional(v.string(), 'Use ${types} for "${value}" in "${property}".'),
  autoFixFunc: v.nullish(
    v.union(
      [v.string(), callback<AutoFix>()],
      'it must be a function, or the path of a module that exports one.',
    ),
  ),
})

export type StrictValueOptions = v.InferOutput<typeof strictValueOptions>

function isValues(input: unknown): input is Values {
  return toArray(input).every(
    item => typeof item === 'string' || typeof item === 'number' || item instanceof RegExp,
  )
}

/** A schema that turns the option into a function, which gives the setting for a property. */
function perProperty<Input, Output>(
  kind: SettingKind<Input, Output>,
): v.GenericSchema<PerProperty<Input>, (property: string) => Output> {
  const isValid = (input: unknown): boolean =>
    kind.is(input) || (typeof input === 'object' && Object.values(input ?? {}).every(kind.is))
  const message = `it must be ${kind.description}, or an object with that for each property.`

  return converted(v.custom<PerProperty<Input>>(isValid, message), input => {
    const byKey = kind.is(input) ? { [OTHER_PROPERTIES]: input } : (input ?? {})
    const settings = Object.entries(byKey).map(([key, value]) => ({
      pattern: toPattern(key, 'i'),
      value: kind.convert(value),
    }))
    return (property: string) => {
      const setting =
        settings.find(({ pattern }) => pattern.source === property) ??
        settings.find(({ pattern }) => pattern.regexp.test(property)) ??
        settings.find(({ pattern }) => pattern.source === OTHER_PROPERTIES)
      return setting?.value ?? kind.fallback
    }
  })
}
