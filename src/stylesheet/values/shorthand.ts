import { addTo } from '../../source/lists'
import { cssTree, longhandsOf } from './grammar'
import type { Token } from './tokens'

/** Shorthands whose values go round the sides, or over the two axes. */
const BY_POSITION =
  /^(?:(?:scroll-)?(?:margin|padding)|inset)(?:-block|-inline)?$|^border-(?:width|style|color|radius)$|^(?:gap|overflow)$/

function byPosition(longhands: string[], tokens: Token[]): Map<string, Token[]> {
  // The radii after a slash go round again.
  const slash = tokens.findIndex(token => token.after === '/')
  const lists = slash < 0 ? [tokens] : [tokens.slice(0, slash), tokens.slice(slash)]
  return new Map(
    longhands.map((longhand, index) => [
      longhand,
      lists.flatMap(list => list[index] ?? list[index - 2] ?? list[0] ?? []),
    ]),
  )
}

const fits = (property: string, text: string): boolean =>
  !cssTree().lexer.matchProperty(property, text).error

/** The longhand for a token of a shorthand in which the order is free. */
function pick(token: Token, longhands: string[], taken: Set<string>): string | undefined {
  const fitting = longhands.filter(longhand => fits(longhand, token.text))
  const afterSlash =
    token.after === '/'
      ? fitting.find(name => name === 'line-height' || /^(?:background|mask)-size$/.test(name))
      : undefined
  // These take almost any word, so they only get what nothing else wants, and they may get several.
  const isOpen = (name: string): boolean => /^font-family$|-(?:name|property)$/.test(name)
  if (taken.has('font-size')) return afterSlash ?? 'font-family'
  return (
    afterSlash ??
    fitting.find(name => !taken.has(name) && !isOpen(name) && name !== 'line-height') ??
    fitting.find(isOpen) ??
    fitting[0]
  )
}

/** Says which longhand each token of a shorthand sets, by the CSS grammar. */
export function expandShorthand(property: string, tokens: Token[]): Map<string, Token[]> {
  const longhands = longhandsOf(property)
  const isWideKeyword =
    tokens.length === 1 && /^(?:inherit|initial|unset|revert(?:-layer)?)$/i.test(tokens[0].text)
  if (isWideKeyword) return new Map(longhands.map(longhand => [longhand, tokens]))
  if (!longhands.length || BY_POSITION.test(property)) return byPosition(longhands, tokens)

  const parts = new Map<string, Token[]>()
  const unplaced: Token[] = []
  let taken = new Set<string>()
  for (const token of tokens) {
    if (token.after === ',' && property !== 'font') taken = new Set()
    // Before a slash stands the size, even if it is a variable.
    if (token.after === '/' && property === 'font') taken.add('font-size')
    const longhand = pick(token, longhands, taken)
    if (!longhand) unplaced.push(token)
    else {
      taken.add(longhand)
      addTo(parts, longhand, token)
    }
  }
  // The grammar cannot place a variable, unless just one longhand is left for it.
  const left = longhands.filter(longhand => !parts.has(longhand))
  if (unplaced.length === 1 && left.length === 1) addTo(parts, left[0], unplaced[0])
  return parts
}
