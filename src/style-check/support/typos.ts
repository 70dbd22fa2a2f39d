// Finds the class that a misspelt name may mean. Each function has its own level of strictness.
import { nearest } from '../../source/nearest'

const DIGITS = /\d+/g

/** `col-1` is not a typo for `col-2`. */
function withoutNumberVariants(name: string, candidates: Iterable<string>): string[] {
  const pattern = name.replace(DIGITS, '0')
  return [...candidates].filter(candidate => candidate.replace(DIGITS, '0') !== pattern)
}

/** Almost surely a typo. Allows one edit from 5 characters after the block, and two from 7. */
export function nearlyIdentical(
  name: string,
  block: string,
  candidates: Iterable<string>,
): string | undefined {
  const length = name.length - block.length
  return nearest(name, withoutNumberVariants(name, candidates), Math.min(2, (length - 3) / 2))
}

/** Allows only one edit in the whole name, so `is-active` is not a typo for `is-inactive`. */
export function oneSlipAway(
  name: string,
  candidates: Iterable<string>,
  minLength: number,
): string | undefined {
  return name.length < minLength
    ? undefined
    : nearest(name, withoutNumberVariants(name, candidates), 1)
}

/** `card__title` for `card-title` and for `card_title`. */
export function withOtherDelimiter(name: string, candidates: string[]): string | undefined {
  const wordsOf = (text: string): string => text.replace(/[-_]+/g, '-')
  return candidates.find(candidate => wordsOf(candidate) === wordsOf(name))
}

/**
 * Good enough for a suggestion. Allows one edit per 4 characters after the block, and at least two
 * edits from 6 characters.
 */
export function similar(
  name: string,
  block: string,
  candidates: Iterable<string>,
): string | undefined {
  const length = name.length - block.length
  return nearest(name, candidates, length < 6 ? length / 4 : Math.max(2, length / 4))
}
