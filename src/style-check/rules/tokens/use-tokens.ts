// A `Token` here is a word, a string or a function of a value, as the lexer gives it. A token of
// the design system, such as `$gap`, is always called a design token.
import { matchesAny } from '../../../source/patterns'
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
import {
  type Validation,
  namesVariable,
  type UseTokensOptions,
  useTokensOptions,
} from '../../support/use-tokens-options'

const UNITLESS_NUMBER = /^[\d.]+$/
/** `#{…}` or `@{…}`, perhaps negated. */
const INTERPOLATION = /^-?[#@]\{/
/** `#fff`, `2px` or `1.5rem`. */
const COLOUR_OR_LENGTH = /^#|\d(?:px|r?em)$/

/** A value, or a piece of one, where a design token is wanted. */
interface RawValue extends Pick<Token, 'text' | 'range'> {
  /** The validations that rejected the value. The best match is first. */
  validations: Validation[]
}

export default defineRule({
  name: 'tokens/use-tokens',
  description: 'Asks for design tokens in place of raw values.',
  fixable: true,
  fixPromise: 'other values',
  options: useTokensOptions,
  messages: {
    replace: (value: string, designToken: string, property: string) =>
      `Use ${designToken} for "${value}" in "${property}".`,
    unexpected: (value: string, property: string, wanted: string[]) => {
      const examples = wanted.length ? `, such as ${wanted.join(' or ')}` : ''
      return `Use a design token for "${value}" in "${property}"${examples}.`
    },
  },
  check({ declarations, file, options, messages, report }) {
    for (const declaration of propertiesIn(declarations)) {
      const { property, value } = declaration
      for (const raw of rawValuesIn(declaration, options, file.path)) {
        const { text, range, validations } = raw
        const designToken = replacementFor(text, validations) ?? negatedReplacementFor(raw, value)
        if (designToken) {
          const message = messages.replace(text, designToken, property)
          report(range, message, replacement(declaration, range, designToken))
        } else {
          report(range, messages.unexpected(text, property, validations[0].examples))
        }
      }
    }
  },
})

function rawValuesIn(
  declaration: Declaration,
  options: UseTokensOptions,
  path: string,
): RawValue[] {
  const { property, value } = declaration
  const validation = validationFor(property, options)
  if (!validation) return []
  const tokens = tokensOf(declaration)
  if (!tokens.length) return []

  if (options.verbose) {
    const note = `"${property}: ${value}" is held to "${validation.name}"`
    console.warn(`[unplugin-vue-bem] ${path}: ${note}`)
  }

  // An allowed value may be of several words: `0 auto`.
  const isListedWhole =
    tokens.length > 1 && validation.values.some(({ source }) => source === value)
  if (isListedWhole) return []

  const isJudgedWhole = validation.whole || Object.hasOwn(validation.replacements ?? {}, value)
  if (!isJudgedWhole) return judgeEachWord(tokens, validation, options)
  const validations = [validation]
  const isRefused = tokens.some(token => refusedIn(token, validations).length > 0)
  return isRefused ? [{ text: value, range: spanOf(tokens), validations }] : []
}

function validationFor(property: string, options: UseTokensOptions): Validation | undefined {
  return options.validations.find(({ props }) => matchesAny(props, property))
}

function judgeEachWord(
  tokens: Token[],
  validation: Validation,
  options: UseTokensOptions,
): RawValue[] {
  // `components` names a shorthand's longhands: for `border`, its width, its style and its colour.
  const longhands = (validation.components ?? []).map(name => validationFor(name, options))
  const validatedLonghands = longhands.filter(longhand => longhand !== undefined)

  return tokens.flatMap((token, index) => {
    if (isFactorAt(tokens, index)) return []
    // `concerns` picks the words to judge: in `background`, only the colours.
    if (validation.concerns && !validation.concerns(token)) return []
    const byPosition = index < longhands.length ? longhands[index] : validation
    // A longhand without a validation may have any value.
    if (!byPosition) return []

    // The words of a shorthand may be in any order, so any longhand may accept this word. The
    // position only decides whose replacements and examples are used first.
    const validations = [byPosition, validation, ...validatedLonghands]
    return refusedIn(token, validations).map(({ text, range }) => ({ text, range, validations }))
  })
}

/** The 2 of `$gap * 2` or `$gap / 2`. */
function isFactorAt(tokens: Token[], index: number): boolean {
  const { text, after: separatorBefore } = tokens[index]
  if (!UNITLESS_NUMBER.test(text)) return false
  const neighbours = [tokens[index - 1], tokens[index + 1]]
  return separatorBefore === '/' || neighbours.some(neighbour => neighbour && isOperator(neighbour))
}

/**
 * The tokens that no validation accepts. In `calc($a + 2px)` that is the `2px`. A function without
 * a variable is rejected as a whole.
 */
function refusedIn(token: Token, validations: Validation[]): Token[] {
  if (isOperator(token) || isAccepted(token, validations)) return []
  // What `#{map.get($a, b)}` gives is not known.
  if (INTERPOLATION.test(token.text) && !variableOf(token)) return []

  const isComputedFromVariable = !isVariable(token) && flatten(token.args).some(isVariable)
  if (!isComputedFromVariable) return [token]
  return token.args.filter(isJudgedArgument).flatMap(arg => refusedIn(arg, validations))
}

function isAccepted(token: Token, validations: Validation[]): boolean {
  const spellings = spellingsOf(token)
  return validations.some(({ values }) => spellings.some(text => matchesAny(values, text)))
}

/** `-4px` also counts as `4px`, `#{$a}` as `$a`, and `var(--a, 0)` as `var(--a)`. */
function spellingsOf(token: Token): string[] {
  const spellings = [token.text, token.text.replace(/^-/, '')]
  const variable = variableOf(token)
  if (variable) spellings.push(variable.startsWith('--') ? `var(${variable})` : variable)
  return spellings
}

/** No design token is wanted for the `0.5` of `rgba($ink, 0.5)`. */
function isJudgedArgument(argument: Token): boolean {
  const isCall = argument.args.length > 0
  return isVariable(argument) || isCall || COLOUR_OR_LENGTH.test(argument.text)
}

function replacementFor(text: string, validations: Validation[]): string | undefined {
  const pairs = validations.flatMap(({ replacements = {} }) => Object.entries(replacements))
  return pairs.find(([listed]) => isSameValue(listed, text))?.[1]
}

function isSameValue(listed: string, written: string): boolean {
  if (namesVariable(listed)) return listed === written
  return listed.toLowerCase() === written.toLowerCase()
}

/** Where `$gap` replaces `8px`, `-$gap` replaces `-8px`. */
function negatedReplacementFor({ text, validations }: RawValue, value: string): string | undefined {
  if (!text.startsWith('-')) return undefined
  const positive = replacementFor(text.slice(1), validations)
  if (!positive) return undefined
  if (positive.startsWith('var(')) return `calc(-1 * ${positive})`
  // Beside another word it needs parentheses: `0 -$gap` would be a subtraction.
  const standsAlone = text === value
  return standsAlone ? `-${positive}` : `(-${positive})`
}
