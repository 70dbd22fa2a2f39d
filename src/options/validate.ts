import * as v from 'valibot'
import { invalidOption } from '../source/option-error'
import { type OptionsSchema, RULE_KINDS } from '../style-check/define-rule'
import { callback, delimiters, keys, namePatterns, oneOf } from '../style-check/schemas'
import { PRESET_NAMES } from './presets'
import type { Options } from './types'

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u
const ATTRIBUTE_NAME = /^[a-z][\w-]*$/i
/** `team/no-red` or `@acme/css/no-red`. The prefix `no-autofix/` is kept for turning fixes off. */
const RULE_NAME = /^(?!no-autofix\/)[\w@.-]+(?:\/[\w.-]+)*$/
/** Valibot's wording, which is replaced with ours. */
const INVALID_TYPE = /^Invalid type: Expected (.*) but received (.*)$/s

type PathSegment = PropertyKey | { key: PropertyKey }

/** What the `validate` of a Standard Schema returns. */
interface SchemaResult<T> {
  value: T
  issues?: { message: string; path?: PathSegment[] }[]
}

const keyOf = (segment: PathSegment): string =>
  String(typeof segment === 'object' ? segment.key : segment)

/**
 * Returns the schema's output, or throws its first issue.
 *
 * @param path The input's place in the options, such as `['check', 'rules', 'team/no-red']`.
 */
export function validate<Output>(
  schema: OptionsSchema<unknown, Output>,
  input: unknown,
  path: string[],
): Output {
  const result = schema['~standard'].validate(input) as SchemaResult<Output>
  if (result instanceof Promise) {
    throw invalidOption(path.join('.'), 'its schema must not be asynchronous.')
  }
  const [issue] = result.issues ?? []
  if (!issue) return result.value
  const innerPath = issue.path?.map(keyOf) ?? []
  const option = [...path, ...innerPath].join('.') || 'options'
  const reason = issue.message.replace(INVALID_TYPE, 'it must be of type $1, not $2.')
  throw invalidOption(option, reason)
}

function optionalText(pattern: RegExp, message: string): v.GenericSchema<string | undefined> {
  return v.optional(v.pipe(v.string(), v.regex(pattern, message)))
}

const identifier = optionalText(IDENTIFIER, 'it must be a JavaScript identifier.')
const name = optionalText(/\S/, 'it must not be empty.')

const anyText = v.optional(v.string())

const customRule = v.looseObject(
  {
    name: v.pipe(v.string(), v.regex(RULE_NAME, 'it must be a name such as "team/no-red".')),
    kind: v.optional(oneOf(RULE_KINDS)),
    check: callback(),
  },
  // Valibot asks for this message both when the value is no object and when it lacks a key.
  ({ expected }) =>
    expected === 'Object' ? 'it must be a rule from defineRule().' : 'a rule needs it.',
)

const bemOptions = keys({
  delimiters: v.optional(delimiters),
  namespace: optionalText(/^\S*$/, 'it must have no spaces.'),
  hyphenate: v.optional(v.boolean()),
})

const check = keys({
  preset: v.optional(oneOf(PRESET_NAMES)),
  scope: v.optional(oneOf(['directive', 'all'])),
  rules: v.optional(v.record(v.string(), v.unknown())),
  customRules: v.optional(v.array(customRule)),
  alias: v.optional(v.record(v.string(), v.string())),
  loadPaths: v.optional(v.array(v.string())),
  additionalData: v.optional(keys({ scss: anyText, sass: anyText, less: anyText })),
  runViteConfig: v.optional(v.boolean()),
})

const mark = v.pipe(v.string(), v.nonEmpty('it must not be empty.'))

const compilerOptions = keys({
  delimiters: v.optional(v.strictTuple([mark, mark], 'it must be a list of two strings.')),
  expressionPlugins: v.optional(v.array(v.unknown())),
})

const schema = keys({
  bemOptions: v.optional(bemOptions),
  directiveName: optionalText(ATTRIBUTE_NAME, 'it must be an attribute name such as "v-bem".'),
  methodName: identifier,
  priorityBlockName: name,
  blockName: name,
  fallbackBlockName: name,
  include: v.optional(namePatterns),
  exclude: v.optional(namePatterns),
  transformInclude: v.optional(callback()),
  precompute: v.optional(v.boolean()),
  cache: v.optional(v.boolean()),
  compat: v.optional(oneOf(['v-bem-transformer', 'vue-simple-bem'])),
  composableName: identifier,
  compilerOptions: v.optional(compilerOptions),
  check: v.optional(
    v.lazy(input =>
      typeof input === 'object' ? check : v.literal(false, 'it must be false or an object.'),
    ),
  ),
})

/** Catches `{ namespace }` written for `{ bemOptions: { namespace } }`, and the like. */
function refuseMisplacedKeys(options: unknown): void {
  const givenKeys = Object.keys(options ?? {})
  for (const [group, { entries }] of Object.entries({ bemOptions, check })) {
    const key = givenKeys.find(given => Object.hasOwn(entries, given))
    if (key) throw invalidOption(key, `it belongs in "${group}". Did you mean "${group}.${key}"?`)
  }
}

export function validateOptions(options: unknown): Options {
  refuseMisplacedKeys(options)
  validate(schema, options, [])
  return options as Options
}
