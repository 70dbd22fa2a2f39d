import valueParser from 'postcss-value-parser'
import type { Range } from '../../source/source-file'
import type { Declaration } from '../model'
import { syntaxOf } from '../syntaxes/syntax'

/** A word, a string or a whole function of a value. */
export interface Token {
  type: 'word' | 'string' | 'function'
  text: string
  /** A function's name, in lower case. */
  name?: string
  args: Token[]
  range: Range
  /** The `,` or `/` before it. */
  after?: string
}

const OPERATORS = new Set(['-', '+', '*', '/', '%'])
const ZERO = /^[+-]?(?:0*\.)?0+(?:e[+-]?\d+)?(?:[a-z]+|%)?$/i
const INTERPOLATION = /[#@]\{[^{}]*\}/g
const STARTS_WITH_INTERPOLATION = /^-?[#@]\{/
/** `$a` or `@a`, which is group 1, perhaps after a minus, a `#{` and a module's name. */
const STARTS_WITH_VARIABLE = /^-?(?:#\{\s*)?(?:[\w-]+\.)?([$@][^\s{}*+/]+)/
/** A variable, an interpolation or Less's `~"…"`. */
const PREPROCESSOR_SIGN = /[$@]|#\{|~["']/
/** A URL without Sass in it. The `@` of `url(logo@2x.png)` is no variable. */
const PLAIN_URL = /url\([^)#$]*\)/g
/** Their bodies hold descriptors, which only look like properties. */
const AT_RULES_WITH_DESCRIPTORS = new Set(['font-face', 'property', 'counter-style'])

function toTokens(nodes: valueParser.Node[], declaration: Declaration): Token[] {
  const { value, valueRange } = declaration
  return nodes.flatMap((node, index) => {
    if (node.type !== 'word' && node.type !== 'string' && node.type !== 'function') return []
    const start = node.sourceIndex
    const end = Math.min(node.sourceEndIndex, value.length)
    const name = node.type === 'function' ? node.value.toLowerCase() : undefined
    const hasArguments = node.type === 'function' && name !== 'url'
    const previous = nodes[index - 1]
    return {
      type: node.type,
      text: value.slice(start, end),
      name,
      args: hasArguments ? toTokens(node.nodes, declaration) : [],
      range: valueRange.file.range(valueRange.start + start, valueRange.start + end),
      after: previous?.type === 'div' ? previous.value : undefined,
    }
  })
}

export function tokensOf(declaration: Declaration): Token[] {
  // An interpolation is one word, whatever it holds.
  const masked = declaration.value.replace(INTERPOLATION, match => '_'.repeat(match.length))
  return toTokens(valueParser(masked).nodes, declaration)
}

export const flatten = (tokens: Token[]): Token[] =>
  tokens.flatMap(token => [token, ...flatten(token.args)])

export const spanOf = (tokens: Token[]): Range => ({
  ...tokens[0].range,
  end: tokens.at(-1)!.range.end,
})

export const isOperator = ({ text }: Token): boolean => OPERATORS.has(text)

/** `0` in any spelling: `0px`, `-0.0em`, `calc(0px)`. */
export function isZero({ type, text, name, args }: Token): boolean {
  if (name === 'calc') return args.length === 1 && isZero(args[0])
  return type === 'word' && ZERO.test(text)
}

/**
 * The variable that a token reads, as it is declared: `$a` for `-$a`, `#{$a}` and `theme.$a`, and
 * `--a` for `var(--a, 0)`.
 */
export function variableOf({ type, name, text, args }: Token): string | undefined {
  if (type === 'word') return STARTS_WITH_VARIABLE.exec(text)?.[1]
  if (name === 'var' || name === '-var') return args[0]?.text
  return undefined
}

/** Whether a token's value comes from a variable of any kind, an interpolation or `v-bind()`. */
export const isVariable = (token: Token): boolean =>
  !!variableOf(token) || token.name === 'v-bind' || STARTS_WITH_INTERPOLATION.test(token.text)

function setsProperty(declaration: Declaration): boolean {
  const { property, parent } = declaration
  if (declaration.isVariable || property.startsWith('--')) return false
  const isDescriptor = parent?.type === 'at-rule' && AT_RULES_WITH_DESCRIPTORS.has(parent.name)
  return !isDescriptor
}

/** The declarations that set a property, and not a variable or the descriptor of an at-rule. */
export const propertiesIn = (declarations: Declaration[]): Declaration[] =>
  declarations.filter(setsProperty)

/** Whether a preprocessor has to compute the value before it is CSS. */
export function isPreprocessed({ value, style }: Declaration): boolean {
  if (!syntaxOf(style.language).isPreprocessed) return false
  return PREPROCESSOR_SIGN.test(value.replace(PLAIN_URL, ''))
}
