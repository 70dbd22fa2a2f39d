// Detects fallbacks, such as `height: 100vh; height: 100dvh`. A browser skips a declaration that it
// does not understand, and uses the earlier one. We list old CSS and not new CSS, so that future
// features count as new too.
import type { Declaration } from '../model'
import { fits } from './grammar'
import { signatureOf } from './signature'
import { type Token, tokensOf } from './tokens'

/** The `-webkit-` of `-webkit-box`. */
const VENDOR_PREFIX = /(?<![\w-])-[a-z]+-/gi
/** A whole `$a`, `theme.$a`, `@a` or `#{$a}`. */
const PREPROCESSOR_VARIABLE = /^-?(?:#\{)?(?:[\w-]+\.)?[$@][\w-]+\}?$/
/** Shorthands that have always accepted several values. `overflow`, for example, has not. */
const OLD_SHORTHAND = /^(?:margin|padding|outline|flex|border(?:-.+)?)$/

/** The signatures of the tokens that any browser with the property understands. */
const OLD_TOKENS = new Set(
  `0 0% 0px 0em 0ex 0pt 0pc 0cm 0mm 0in 0s 0ms 0deg # <colour> transparent string() url()
  auto none normal inherit hidden visible scroll top right bottom left center middle baseline
  block inline inline-block list-item table table-row table-cell static relative absolute fixed
  solid dashed dotted double bold bolder lighter italic underline line-through justify both
  uppercase lowercase capitalize nowrap pre pointer default text move repeat no-repeat
  border-box content-box cover contain ellipsis
  row column wrap flex-start flex-end space-between space-around`.split(/\s+/),
)

/** A browser that understands the first of a pair understands the second. */
const IMPLIED_TOKENS: [RegExp, RegExp][] = [
  [/^(?:inline-)?(?:flex|grid)$/, /^(?:inline-)?flex$/],
  [/^0[dsl]?v[hw]$/, /^0v[hw]$/],
]

/** Old tokens that are new to one property: `opacity: 50%` and `font-weight: 450`. */
const NEW_VALUES = new Map([
  ['opacity', /%$/],
  ['font-weight', /^(?![1-9]00$)\d+$/],
])

export const withoutPrefixes = (text: string): string => text.replace(VENDOR_PREFIX, '')

const hasPrefix = ({ value }: Declaration): boolean => withoutPrefixes(value) !== value

const hasNewValue = ({ property, value }: Declaration): boolean =>
  NEW_VALUES.get(property)?.test(value) ?? false

const isValid = ({ property, value }: Declaration): boolean => fits(property, value)

/** Whether a browser that understands the `known` tokens understands this one. */
function isUnderstood(token: Token, known: Token[]): boolean {
  if (PREPROCESSOR_VARIABLE.test(token.text)) return true
  const signature = signatureOf([token])
  if (OLD_TOKENS.has(signature)) return true
  return known.some(other => implies(signatureOf([other]), signature))
}

function implies(known: string, signature: string): boolean {
  if (known === signature) return true
  return IMPLIED_TOKENS.some(([first, second]) => first.test(known) && second.test(signature))
}

function mayNeedNewerBrowser(winner: Declaration, loser: Declaration): boolean {
  if (hasNewValue(winner) && !hasNewValue(loser)) return true
  const tokens = tokensOf(winner)
  const known = tokensOf(loser)
  if (signatureOf(tokens) === signatureOf(known)) return false
  if (hasPrefix(loser)) return true
  // The words of `text-decoration: underline dotted` are old, but not side by side.
  if (tokens.length > 1 && !OLD_SHORTHAND.test(winner.property)) return true
  return !tokens.every(token => isUnderstood(token, known))
}

/** No browser takes `width: 20`, with its unit forgotten. */
function isOnlyLoserValid(winner: Declaration, loser: Declaration): boolean {
  if (tokensOf(winner).some(({ text }) => PREPROCESSOR_VARIABLE.test(text))) return false
  if (winner.value.includes('var(')) return false
  return isValid(loser) && !isValid(winner)
}

/**
 * Whether some browser may skip `winner` and apply `loser`, which sets the same property. What a
 * preprocessor's variable holds is not looked at.
 */
export function mayBeFallback(loser: Declaration, winner: Declaration): boolean {
  if (loser.value === winner.value) return false
  return mayNeedNewerBrowser(winner, loser) || isOnlyLoserValid(winner, loser)
}
