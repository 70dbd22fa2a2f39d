// Whether one class is a typo of another. How strict the test is depends on the other evidence.
import { spell } from '../../runtime/names'
import { memoize } from '../../source/memoize'
import { editsBetween } from '../../source/nearest'
import { normalName } from '../../workspace/keys'
import { COMMON_WORDS } from './common-words'

const MAX_EDITS = 2
/** Two edits make another word of a shorter one, as `title` and `table` show. */
const MIN_LENGTH_FOR_TWO_EDITS = 8
const OPPOSITE_PREFIX = /^(?:in|un|de|re|no)/
/** `items`, `closed` and `slider` are words of their own beside `item`, `close` and `slide`. */
const WORD_ENDING = /^[sdry]$/

const wordsOf = (name: string): string[] => spell(name, true).split(/-+/)
const haveSameLetters = (a: string, b: string): boolean => normalName(a) === normalName(b)

/** The one word in which two names differ, as each of them has it. `col-1` and `col-2` have none. */
function differingWords(a: string, b: string): [string, string] | undefined {
  const [ofA, ofB] = [wordsOf(a), wordsOf(b)]
  if (ofA.length !== ofB.length) return undefined

  const pairs = ofA.map((word, index): [string, string] => [word, ofB[index]])
  const differing = pairs.filter(([first, second]) => first !== second)
  if (differing.length !== 1) return undefined

  const [first, second] = differing[0].map(word => word.replace(/\d+/g, ''))
  return first === second ? undefined : differing[0]
}

/**
 * For two classes of which one has no style and the other is not written. Together that is strong
 * evidence, so `item` may be a typo of `items`, and `card-title` of `card__title`.
 */
export function looksLikeTypo(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 2) return false
  if (haveSameLetters(a, b)) return true

  const words = differingWords(a, b)
  if (!words || words.every(word => COMMON_WORDS.has(word))) return false
  const [shorter, longer] = words.sort((first, second) => first.length - second.length)
  if (
    longer.length < 3 ||
    (longer.length === 3 && shorter.length === 3 && !isSwap(shorter, longer))
  )
    return false
  if (longer.replace(OPPOSITE_PREFIX, '') === shorter) return false
  return (
    editsBetween(shorter, longer) <= (longer.length >= MIN_LENGTH_FOR_TWO_EDITS ? MAX_EDITS : 1)
  )
}

/** The letters of a name, with and without its digits. */
function spellingOf(name: string): { name: string; normal: string; letters: string } {
  const normal = normalName(name)
  return { name, normal, letters: normal.replace(/\d+/g, '') }
}

/**
 * Makes a search for the names that pass `looksLikeTypo`. A global sheet may have thousands of
 * blocks, so a quick comparison of their letters rules out most of them first.
 */
export function typoSearchIn(names: Iterable<string>): (name: string) => string[] {
  const known = [...names].map(spellingOf)
  return memoize(name => {
    const { normal, letters } = spellingOf(name)
    const close = known.filter(other =>
      other.letters === letters
        ? other.normal === normal
        : editsBetween(letters, other.letters) <= MAX_EDITS,
    )
    return close.map(other => other.name).filter(other => looksLikeTypo(name, other))
  })
}

/** `bnt` for `btn`. Any other edit of so short a word gives a word of its own: `min`, `mid`. */
const isSwap = (a: string, b: string): boolean => [...a].sort().join() === [...b].sort().join()

/**
 * For a class that may well be meant as it is, such as a hook or a library's class. It has to be
 * one slip of the finger away, and no word of its own.
 *
 * @param isWord Whether the code around uses a word, which is then no slip.
 */
export function isSlipOf(
  written: string,
  meant: string,
  isWord: (word: string) => boolean = () => false,
): boolean {
  if (!looksLikeTypo(written, meant)) return false
  if (haveSameLetters(written, meant)) return withoutRepeats(written) === withoutRepeats(meant)

  const [slip, word] = differingWords(written, meant)!
  const [shorter, longer] = slip.length < word.length ? [slip, word] : [word, slip]
  if (longer.startsWith(shorter) && WORD_ENDING.test(longer.slice(shorter.length))) return false
  if (longer === `x${shorter}`) return false
  if (shorter.length < 3 || editsBetween(slip, word) > 1) return false
  return !COMMON_WORDS.has(slip) && !isWord(slip)
}

/**
 * For a selector beside a class that is both written and styled, so that nothing else points to a
 * mistake. Real words most often differ in their first letter, as `light` and `right` do.
 */
export function isPlainSlipOf(selector: string, written: string): boolean {
  const [slip, word] = differingWords(selector, written) ?? ['', '']
  return slip[0] === word[0] && word.length >= 4 && isSlipOf(selector, written)
}

/** The same for `card__title`, `card_title` and `card__Title`, but not for the block `card-title`. */
const withoutRepeats = (name: string): string => name.toLowerCase().replace(/([-_])\1+/g, '$1')

/** The candidate that a class is most likely a typo of. */
export function likelyTypoOf(name: string, candidates: Iterable<string>): string | undefined {
  const alike = [...candidates].filter(candidate => looksLikeTypo(name, candidate))
  return alike.sort((a, b) => editsBetween(name, a) - editsBetween(name, b))[0]
}
