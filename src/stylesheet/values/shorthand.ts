import { addTo } from '../../source/lists'
import { CSS_WIDE_KEYWORDS, fits, longhandsOf } from './grammar'
import type { Token } from './tokens'

/** The tokens that set each longhand. */
type TokensByLonghand = Map<string, Token[]>

/** Spacing shorthands, such as `margin`, `scroll-padding-inline` and `inset-block`. */
const SPACING = /^(?:(?:scroll-)?(?:margin|padding)|inset)(?:-block|-inline)?$/
const OTHERS_BY_POSITION = new Set([
  'border-width',
  'border-style',
  'border-color',
  'border-radius',
  'gap',
  'overflow',
])
/** The longhands that are written after a slash, as in `font: 1rem/1.5 serif`. */
const AFTER_SLASH = new Set(['line-height', 'background-size', 'mask-size'])
/** `font-family`, `animation-name` and `transition-property` take almost any word. */
const TAKES_ANY_WORD = /^font-family$|-(?:name|property)$/

/** Whether the position of a value decides its side or axis, as in `margin: 0 auto`. */
const isByPosition = (property: string): boolean =>
  SPACING.test(property) || OTHERS_BY_POSITION.has(property)

const isWideKeyword = (tokens: Token[]): boolean =>
  tokens.length === 1 && CSS_WIDE_KEYWORDS.includes(tokens[0].text.toLowerCase())

/** A side that is left out takes the value of the opposite side, or else the first value. */
function tokenForSide(tokens: Token[], side: number): Token | undefined {
  const opposite = side - 2
  return tokens[side] ?? tokens[opposite] ?? tokens[0]
}

function expandByPosition(longhands: string[], tokens: Token[]): TokensByLonghand {
  // In `border-radius: 1px / 2px`, the values after the slash are a second list for all corners.
  const slash = tokens.findIndex(token => token.after === '/')
  const rounds = slash < 0 ? [tokens] : [tokens.slice(0, slash), tokens.slice(slash)]
  const tokensOfSide = (side: number): Token[] =>
    rounds.flatMap(round => tokenForSide(round, side) ?? [])
  return new Map(longhands.map((longhand, side) => [longhand, tokensOfSide(side)]))
}

const takesAnyWord = (longhand: string): boolean => TAKES_ANY_WORD.test(longhand)

/** The `1rem` of `font: 1rem serif` fits `line-height` too, but that has to follow a slash. */
const isFirstChoice = (longhand: string): boolean =>
  !takesAnyWord(longhand) && longhand !== 'line-height'

/** The longhand for a token of a shorthand in which the order is free. */
function pickLonghand(token: Token, longhands: string[], taken: Set<string>): string | undefined {
  const fitting = longhands.filter(longhand => fits(longhand, token.text))
  if (token.after === '/') {
    const afterSlash = fitting.find(longhand => AFTER_SLASH.has(longhand))
    if (afterSlash) return afterSlash
  }
  // In `font`, all that follows the size and the line height is the family.
  if (taken.has('font-size')) return 'font-family'

  const free = fitting.find(longhand => !taken.has(longhand) && isFirstChoice(longhand))
  // A longhand that accepts any word is the last choice, and may get several tokens.
  return free ?? fitting.find(takesAnyWord) ?? fitting[0]
}

function expandByGrammar(property: string, longhands: string[], tokens: Token[]): TokensByLonghand {
  const isFont = property === 'font'
  const expansion: TokensByLonghand = new Map()
  const unplaced: Token[] = []
  const taken = new Set<string>()
  for (const token of tokens) {
    // A comma starts another layer or transition, but in `font` only another family.
    if (token.after === ',' && !isFont) taken.clear()
    // In `font`, the value before a slash is the size, even if it is a variable.
    if (token.after === '/' && isFont) taken.add('font-size')
    const longhand = pickLonghand(token, longhands, taken)
    if (longhand) {
      taken.add(longhand)
      addTo(expansion, longhand, token)
    } else {
      unplaced.push(token)
    }
  }
  // The grammar cannot place a variable, unless just one longhand is left for it.
  const unset = longhands.filter(longhand => !expansion.has(longhand))
  if (unplaced.length === 1 && unset.length === 1) addTo(expansion, unset[0], unplaced[0])
  return expansion
}

/** Says which longhand each token of a shorthand sets, by the CSS grammar. */
export function expandShorthand(property: string, tokens: Token[]): TokensByLonghand {
  const longhands = longhandsOf(property)
  if (!longhands.length) return new Map()
  if (isWideKeyword(tokens)) return new Map(longhands.map(longhand => [longhand, tokens]))
  if (isByPosition(property)) return expandByPosition(longhands, tokens)
  return expandByGrammar(property, longhands, tokens)
}
