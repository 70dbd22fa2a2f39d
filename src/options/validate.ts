import * as v from 'valibot'
import { invalidOption } from '../source/option-error'
import type { OptionsSchema } from '../style-check/define-rule'
import { callback, delimiters, keys, namePatterns, oneOf } from '../style-check/schemas'
import type { Options } from './types'

interface Outcome<T> {
  value: T
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[]
}

export function validate<Output>(
  schema: OptionsSchema<unknown, Output>,
  input: unknown,
  path: string[],
): Output {
  const outcome = schema['~standard'].validate(input) as Outcome<Output>
  if (outcome instanceof Promise)
    throw invalidOption(path.join('.'), 'its schema must not be asynchronous.')
  const [issue] = outcome.issues ?? []
  if (!issue) return outcome.value
  const inner =
    issue.path?.map(segment => String(typeof segment === 'object' ? segment.key : segment)) ?? []
  throw invalidOption(
    [...path, ...inner].join('.') || 'options',
    issue.message.replace(
      /^Invalid type: Expected (.*) but received (.*)$/s,
      'it must be of type $1, not $2.',
    ),
  )
}

const text = (pattern: RegExp, message: string): v.GenericSchema<string | undefined> =>
  v.optional(v.pipe(v.string(), v.regex(pattern, message)))
const identifier = text(
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u,
  'it must be a JavaScript identifier.',
)
const name = text(/\S/, 'it must not be empty.')

const customRule = v.looseObject(
  {
    name: v.pipe(
      v.string(),
      v.regex(
        /^(?!no-autofix\/)[\w@.-]+(?:\/[\w.-]+)*$/,
        'it must be a name such as "team/no-red".',
      ),
    ),
    check: callback(),
  },
  ({ expected }) =>
    expected === 'Object' ? 'it must be a rule from defineRule().' : 'a rule needs it.',
)

const bemOptions = keys({
  delimiters: v.optional(delimiters),
  namespace: text(/^\S*$/, 'it must have no spaces.'),
  hyphenate: v.optional(v.boolean()),
})

const check = keys({
  preset: v.optional(oneOf(['recommended', 'strict', 'none'])),
  scope: v.optional(oneOf(['directive', 'all'])),
  rules: v.optional(v.record(v.string(), v.unknown())),
  customRules: v.optional(v.array(customRule)),
})

const schema = keys({
  bemOptions: v.optional(bemOptions),
  directiveName: text(/^[a-z][\w-]*$/i, 'it must be an attribute name such as "v-bem".'),
  methodName: identifier,
  priorityBlockName: name,
  blockName: name,
  fallbackBlockName: name,
  include: v.optional(namePatterns),
  exclude: v.optional(namePatterns),
  transformInclude: v.optional(callback()),
  precompute: v.optional(v.boolean()),
  compat: v.optional(oneOf(['v-bem-transformer', 'vue-simple-bem'])),
  composableName: identifier,
  check: v.optional(
    v.lazy(input =>
      typeof input === 'object' ? check : v.literal(false, 'it must be false or an object.'),
    ),
  ),
})

export function validateOptions(options: unknown): Options {
  for (const [group, { entries }] of Object.entries({ bemOptions, check })) {
    const misplaced = Object.keys(options ?? {}).find(key => Object.hasOwn(entries, key))
    if (misplaced)
      throw invalidOption(
        misplaced,
        `it belongs in "${group}". Did you mean "${group}.${misplaced}"?`,
      )
  }
  validate(schema, options, [])
  return options as Options
}
