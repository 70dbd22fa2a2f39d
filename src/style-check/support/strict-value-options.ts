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

interface Setting<Output> {
  key: string
  pattern: Pattern
  value: Output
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
  const schema = v.custom<PerProperty<Input>>(
    input => isPerProperty(input, kind.is),
    `it must be ${kind.description}, or an object with that for each property.`,
  )
  return converted(schema, input => {
    const settings = toSettings(input, kind)
    return (property: string) => settingFor(property, settings)?.value ?? kind.fallback
  })
}

function isPerProperty(input: unknown, isSetting: (input: unknown) => boolean): boolean {
  if (input === null || isSetting(input)) return true
  return typeof input === 'object' && Object.values(input).every(isSetting)
}

function toSettings<Input, Output>(
  input: PerProperty<Input>,
  kind: SettingKind<Input, Output>,
): Setting<Output>[] {
  if (input === null) return []
  const byKey = kind.is(input) ? { [OTHER_PROPERTIES]: input } : input
  return Object.entries(byKey).map(([key, value]) => ({
    key,
    pattern: toPattern(key, 'i'),
    value: kind.convert(value),
  }))
}

function settingFor<Output>(
  property: string,
  settings: Setting<Output>[],
): Setting<Output> | undefined {
  return (
    settings.find(({ key }) => key === property) ??
    settings.find(({ pattern }) => pattern.regexp.test(property)) ??
    settings.find(({ key }) => key === OTHER_PROPERTIES)
  )
}
