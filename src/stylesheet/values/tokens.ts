import valueParser from 'postcss-value-parser'
import type { Range } from '../../source/source-file'
import type { Declaration } from '../model'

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

export function tokensOf({ value, valueRange: { file, start } }: Declaration): Token[] {
  // An interpolation is one word, whatever it holds.
  const masked = value.replace(/[#@]\{[^{}]*\}/g, match => '_'.repeat(match.length))
  const convert = (nodes: valueParser.Node[]): Token[] =>
    nodes.flatMap((node, index) => {
      if (node.type !== 'word' && node.type !== 'string' && node.type !== 'function') return []
      const end = Math.min(node.sourceEndIndex, value.length)
      const before = nodes[index - 1]
      return {
        type: node.type,
        text: value.slice(node.sourceIndex, end),
        name: node.type === 'function' ? node.value.toLowerCase() : undefined,
        args:
          node.type === 'function' && node.value.toLowerCase() !== 'url' ? convert(node.nodes) : [],
        range: file.range(start + node.sourceIndex, start + end),
        after: before?.type === 'div' ? before.value : undefined,
      }
    })
  return convert(valueParser(masked).nodes)
}

export const flatten = (tokens: Token[]): Token[] =>
  tokens.flatMap(token => [token, ...flatten(token.args)])

export const spanOf = (tokens: Token[]): Range => ({
  ...tokens[0].range,
  end: tokens.at(-1)!.range.end,
})

export const isOperator = ({ text }: Token): boolean => /^[-+*/%]$/.test(text)

/** The variable that a token reads, as it is declared: `$a` for `-$a`, `#{$a}` and `theme.$a`, and `--a` for `var(--a, 0)`. */
export function variableOf({ type, name, text, args }: Token): string | undefined {
  if (type === 'function') return /^-?var$/.test(name!) ? args[0]?.text : undefined
  return type === 'word'
    ? /^-?(?:#\{\s*)?(?:[\w-]+\.)?([$@][^\s{}*+/]+)/.exec(text)?.[1]
    : undefined
}

/** Whether a token's value comes from elsewhere: from a variable of any kind, an interpolation or Vue's `v-bind()`. */
export const isVariable = (token: Token): boolean =>
  !!variableOf(token) || token.name === 'v-bind' || /^-?[#@]\{/.test(token.text)

/** The declarations that set a property, as opposed to a variable or the descriptor of an at-rule. */
export const propertiesIn = (declarations: Declaration[]): Declaration[] =>
  declarations.filter(
    ({ isVariable, property, parent }) =>
      !isVariable &&
      !property.startsWith('--') &&
      !(parent?.type === 'at-rule' && /^(?:font-face|property|counter-style)$/.test(parent.name)),
  )

/** Whether a preprocessor has to compute the value before it is CSS. */
export const isPreprocessed = ({ value, style }: Declaration): boolean =>
  style.language !== 'css' && /[$@]|#\{|~["']/.test(value.replace(/url\([^)#$]*\)/g, ''))
