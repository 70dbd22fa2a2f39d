import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Declaration as PostcssDeclaration, Root } from 'postcss'
import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { matchesAny, type Pattern, toPattern } from '../../../source/patterns'
import { type Edit, messageOf } from '../../../source/problem'
import { load } from '../../../source/require'
import { textOf } from '../../../source/source-file'
import type { Declaration } from '../../../stylesheet/model'
import { longhandsOf } from '../../../stylesheet/values/grammar'
import { expandShorthand } from '../../../stylesheet/values/shorthand'
import {
  flatten,
  isOperator,
  isVariable,
  propertiesIn,
  spanOf,
  type Token,
  tokensOf,
} from '../../../stylesheet/values/tokens'
import { defineRule } from '../../define-rule'
import { callback, converted, keys, patterns } from '../../schemas'

export interface Validation {
  validVar: boolean
  validFunc: boolean
  validValue: boolean
  validKeyword: boolean
  longhandProp?: string
  longhandValue?: string
}

type AutoFix = (
  node: PostcssDeclaration,
  validation: Validation,
  root: Root,
  config: object,
) => unknown
type Values = string | number | RegExp | readonly (string | number | RegExp)[]

const isValues = (input: unknown): input is Values =>
  toArray(input).every(
    item => typeof item === 'string' || typeof item === 'number' || item instanceof RegExp,
  )

/** One setting for all properties, or a map from their patterns, with `''` for the rest. Gives the lookup. */
function perProperty<Input, Output>(
  is: (input: unknown) => input is Input,
  kind: string,
  convert: (input: Input) => Output,
  fallback: Output,
): v.GenericSchema<Input | Record<string, Input> | null, (property: string) => Output> {
  const schema = v.custom<Input | Record<string, Input> | null>(
    input =>
      input === null || is(input) || (typeof input === 'object' && Object.values(input).every(is)),
    `it must be ${kind}, or an object with that for each property.`,
  )
  return converted(schema, input => {
    const entries = (
      input === null ? [] : is(input) ? [['', input] as const] : Object.entries(input)
    ).map(([key, value]) => ({ key, pattern: toPattern(key, 'i'), value: convert(value) }))
    return (property: string) =>
      (
        entries.find(({ key }) => key === property) ??
        entries.find(({ pattern }) => pattern.regexp.test(property)) ??
        entries.find(({ key }) => !key)
      )?.value ?? fallback
  })
}

const flag = v.optional(
  perProperty(
    (input): input is boolean => typeof input === 'boolean',
    'a boolean',
    input => input,
    true,
  ),
  true,
)
const values = v.optional(
  perProperty(
    isValues,
    'a value or a list of values',
    (input): Pattern[] => toArray(input).map(item => toPattern(String(item), 'i')),
    [],
  ),
  null,
)

/** Runs the user's function on a copy of the node. It may return the value or set it, and what it throws is its reason. */
function runAutoFix(
  autoFix: AutoFix,
  declaration: Declaration,
  validation: Validation,
  config: object,
): { fix?: Edit; reason?: string } {
  const { property: prop, value, important, node, valueRange } = declaration
  const copy: PostcssDeclaration = Object.assign(load('postcss').decl({ prop, value, important }), {
    parent: node?.parent,
    source: node?.source,
  })
  let reason: string | undefined
  try {
    const result = autoFix(copy, validation, node?.root() ?? load('postcss').root(), config)
    if (result && typeof result === 'string') copy.value = result
  } catch (error) {
    reason = error ? messageOf(error) : undefined
  }
  return copy.value === value
    ? { reason }
    : { fix: { range: valueRange, text: String(copy.value) } }
}

export default defineRule({
  name: 'css/strict-value',
  description: 'Asks for variables or functions in place of raw values.',
  fixable: true,
  options: keys({
    properties: patterns('i'),
    ignoreVariables: flag,
    ignoreFunctions: flag,
    ignoreValues: values,
    ignoreKeywords: values,
    expandShorthand: v.optional(v.boolean(), false),
    recurseLonghand: v.optional(v.boolean(), false),
    message: v.optional(v.string(), 'Use ${types} for "${value}" in "${property}".'),
    autoFixFunc: v.nullish(
      v.union(
        [v.string(), callback<AutoFix>()],
        'it must be a function, or the path of a module that exports one.',
      ),
    ),
  }),
  check({ declarations, atRules, root, options, report }) {
    const loaded =
      typeof options.autoFixFunc === 'string'
        ? createRequire(join(root, 'x'))(options.autoFixFunc)
        : options.autoFixFunc
    const autoFix: AutoFix | undefined = loaded?.default ?? loaded
    // `@value` of CSS Modules and Stylus's variables are bare words.
    const words = new Set([
      ...atRules
        .filter(({ name }) => name === 'value')
        .flatMap(({ params }) => params.split(/:|\sfrom\s/)[0].split(/[\s,]+/)),
      ...declarations.filter(item => item.isVariable).map(item => item.property),
    ])
    const readsVariable = (token: Token): boolean =>
      isVariable(token) || words.has(token.text.replace(/^-/, ''))

    function check(declaration: Declaration, property: string, tokens: Token[]): boolean {
      const [variables, functions] = [
        options.ignoreVariables(property),
        options.ignoreFunctions(property),
      ]
      const ignored = [...options.ignoreValues(property), ...options.ignoreKeywords(property)]
      // `$gap * 2` is computed from a variable, and its 2 is no raw value.
      const isSum = (list: Token[]): boolean =>
        list.some(token => isOperator(token) || (token.after === '/' && list.length === 2)) &&
        flatten(list).some(readsVariable)
      const isRaw = (token: Token): boolean =>
        !isOperator(token) &&
        !matchesAny(ignored, token.text) &&
        (readsVariable(token) || (token.name === '' && flatten(token.args).some(readsVariable))
          ? !variables
          : token.type !== 'function' || !functions)
      const raw = tokens.filter(isRaw)
      if (
        !raw.length ||
        matchesAny(ignored, textOf(spanOf(tokens))) ||
        (variables && isSum(tokens))
      )
        return false

      const value = textOf(spanOf(raw))
      const types =
        [
          variables && 'a variable',
          functions && 'a function',
          ignored.length > 0 && 'an allowed value',
        ]
          .filter(Boolean)
          .join(' or ') || 'another value'
      const message = options.message.replace(
        /\$\{(types|value|property)\}/g,
        (_, name: 'types') => ({ types, value, property })[name],
      )
      const longhand =
        property === declaration.property ? {} : { longhandProp: property, longhandValue: value }
      const { fix, reason } = autoFix
        ? runAutoFix(
            autoFix,
            declaration,
            {
              validVar: false,
              validFunc: false,
              validValue: false,
              validKeyword: false,
              ...longhand,
            },
            options,
          )
        : {}
      report(spanOf(raw), reason ? `${message} ${reason}` : message, fix)
      return true
    }

    const withLonghands = (name: string): string[] => [
      name,
      ...(options.recurseLonghand ? longhandsOf(name).flatMap(withLonghands) : []),
    ]
    for (const declaration of propertiesIn(declarations)) {
      const { property } = declaration
      if (matchesAny(options.properties, property))
        check(declaration, property, tokensOf(declaration))
      else if (
        options.expandShorthand &&
        longhandsOf(property)
          .flatMap(withLonghands)
          .some(name => matchesAny(options.properties, name))
      ) {
        // One value that fills four sides is one mistake.
        const reported = new Set<Token>()
        for (const [longhand, tokens] of expandShorthand(property, tokensOf(declaration))) {
          const names = withLonghands(longhand).filter(name => matchesAny(options.properties, name))
          if (!reported.has(tokens[0]) && names.some(name => check(declaration, name, tokens)))
            reported.add(tokens[0])
        }
      }
    }
  },
})
