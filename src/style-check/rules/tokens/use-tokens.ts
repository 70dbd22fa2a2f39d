import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { matchesAny, type Pattern, toPattern } from '../../../source/patterns'
import { replacement } from '../../../stylesheet/edits'
import type { Declaration } from '../../../stylesheet/model'
import {
  flatten,
  isOperator,
  isVariable,
  propertiesIn,
  spanOf,
  type Token,
  tokensOf,
  variableOf,
} from '../../../stylesheet/values/tokens'
import { defineRule } from '../../define-rule'
import { converted, keys, namePatterns, oneOf, strings } from '../../schemas'
import { GROUPS, type Validation } from '../../support/token-groups'

/** `a{,-b}` is `a` and `a-b`. The braces of an interpolation have no comma, and stay. */
function expandBraces(text: string): string[] {
  const [whole, options] = /\{([^{}]*,[^{}]*)\}/.exec(text) ?? []
  return whole && !text.startsWith('/')
    ? options.split(',').flatMap(option => expandBraces(text.replace(whole, () => option)))
    : [text]
}

const toPatterns = (list: string[]): Pattern[] =>
  list.flatMap(expandBraces).map(text => toPattern(text, /[$@]|--/.test(text) ? '' : 'i'))
const texts = v.optional(converted(namePatterns, input => toArray(input).map(String)))
const validation = keys({
  props: texts,
  values: texts,
  components: v.optional(strings),
  replacements: v.optional(v.record(v.string(), v.string())),
})
const GROUP_NAMES = Object.keys(GROUPS) as (keyof typeof GROUPS)[]

const schema = converted(
  keys({
    groups: v.optional(v.array(oneOf(GROUP_NAMES))),
    rules: v.optional(
      v.record(
        v.string(),
        v.lazy(input => (input === false ? v.literal(false) : validation)),
      ),
      {},
    ),
    verbose: v.optional(v.boolean(), false),
  }),
  ({ rules, groups = Object.values(rules).some(Boolean) ? [] : GROUP_NAMES, verbose }) => {
    const ready: Record<string, Validation> = Object.assign({}, ...groups.map(name => GROUPS[name]))
    // The user's own come first, as the first that fits a property judges it.
    const validations = [...new Set([...Object.keys(rules), ...Object.keys(ready)])]
      .filter(name => rules[name] !== false)
      .map(name => {
        const {
          props = [name],
          values = [],
          ...rest
        }: Validation = { ...ready[name], ...rules[name] }
        return {
          ...rest,
          name,
          props: toPatterns(props),
          values: toPatterns(values),
          wanted: values.filter(
            value => /[$@]|--/.test(value) && !/^(?:[$@]|var\(--)\*/.test(value),
          ),
        }
      })
    return { validations, verbose }
  },
)

type Compiled = v.InferOutput<typeof schema>['validations'][number]

/** The tokens that a validation refuses. In `calc($a + 2px)` that is the `2px`, and a function with no variable is refused whole. */
function refused(token: Token, validations: Compiled[]): Token[] {
  const variable = variableOf(token)
  const spellings = [
    token.text,
    token.text.replace(/^-/, ''),
    ...(variable ? [variable.startsWith('--') ? `var(${variable})` : variable] : []),
  ]
  if (
    isOperator(token) ||
    validations.some(({ values }) => spellings.some(text => matchesAny(values, text)))
  )
    return []
  // What an interpolation or a map gives is not known.
  if (!variable && /^-?[#@]\{/.test(token.text)) return []
  if (isVariable(token) || !flatten(token.args).some(isVariable)) return [token]
  return token.args
    .filter(arg => isVariable(arg) || arg.args.length > 0 || /^#|\d(?:px|r?em)$/.test(arg.text))
    .flatMap(arg => refused(arg, validations))
}

export default defineRule({
  name: 'tokens/use-tokens',
  description: 'Asks for design tokens in place of raw values.',
  fixable: true,
  options: schema,
  messages: {
    replace: (value: string, token: string, property: string) =>
      `Use ${token} for "${value}" in "${property}".`,
    unexpected: (value: string, property: string, wanted: string[]) =>
      `Use a design token for "${value}" in "${property}"${wanted.length ? `, such as ${wanted.join(' or ')}` : ''}.`,
  },
  check({ declarations, file, options: { validations, verbose }, messages, report }) {
    const validationOf = (property: string): Compiled | undefined =>
      validations.find(({ props }) => matchesAny(props, property))

    function complain(
      declaration: Declaration,
      token: Pick<Token, 'text' | 'range'>,
      candidates: Compiled[],
    ): void {
      const lookUp = (text: string): string | undefined =>
        candidates
          .flatMap(({ replacements = {} }) => Object.entries(replacements))
          .find(
            ([from]) =>
              from === text || (!/[$@]|--/.test(from) && from.toLowerCase() === text.toLowerCase()),
          )?.[1]
      const negated = token.text.startsWith('-') ? lookUp(token.text.slice(1)) : undefined
      // `0 -$a` would be a subtraction.
      const text =
        lookUp(token.text) ??
        (negated &&
          (negated.startsWith('var(')
            ? `calc(-1 * ${negated})`
            : token.text === declaration.value
              ? `-${negated}`
              : `(-${negated})`))
      if (text)
        report(
          token.range,
          messages.replace(token.text, text, declaration.property),
          replacement(declaration, token.range, text),
        )
      else
        report(
          token.range,
          messages.unexpected(token.text, declaration.property, candidates[0].wanted),
        )
    }

    for (const declaration of propertiesIn(declarations)) {
      const { property, value } = declaration
      const own = validationOf(property)
      const tokens = own ? tokensOf(declaration) : []
      if (!own || !tokens.length) continue
      if (verbose)
        console.warn(
          `[unplugin-vue-bem] ${file.path}: "${property}: ${value}" is held to "${own.name}"`,
        )
      if (tokens.length > 1 && own.values.some(({ source }) => source === value)) continue
      if (own.whole || Object.hasOwn(own.replacements ?? {}, value)) {
        if (tokens.some(token => refused(token, [own]).length))
          complain(declaration, { text: value, range: spanOf(tokens) }, [own])
        continue
      }
      const components = own.components?.map(validationOf) ?? []
      const known = components.flatMap(component => component ?? [])
      for (const [index, token] of tokens.entries()) {
        const isFactor =
          /^[\d.]+$/.test(token.text) &&
          (token.after === '/' ||
            [tokens[index - 1], tokens[index + 1]].some(other => other && isOperator(other)))
        // A component that nothing validates may hold anything.
        if (
          isFactor ||
          own.concerns?.(token) === false ||
          (index < components.length && !components[index])
        )
          continue
        const candidates = [components[index] ?? own, own, ...known]
        for (const fault of refused(token, candidates)) complain(declaration, fault, candidates)
      }
    }
  },
})
