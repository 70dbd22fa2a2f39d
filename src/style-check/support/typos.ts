// How near two classes have to be for one to be a misspelling of the other.
import { nearest } from '../../source/nearest'

const DIGITS = /\d+/g

/** `col-1` and `col-2` are two classes, however near. */
function withoutNumberVariants(name: string, candidates: Iterable<string>): string[] {
  const pattern = name.replace(DIGITS, '0')
  return [...candidates].filter(candidate => candidate.replace(DIGITS, '0') !== pattern)
}

/** Near enough to prove a typo: after the block, one edit from five characters on, two from seven. */
export function nearlyIdentical(
  name: string,
  block: string,
  candidates: Iterable<string>,
): string | undefined {
  const length = name.length - block.length
  return nearest(name, withoutNumberVariants(name, candidates), Math.min(2, (length - 3) / 2))
}

/** One edit in the whole name. `is-active` and `is-inactive` are two classes. */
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

/** Near enough to suggest: after the block, one edit in four characters, at least two from six on. */
export function similar(
  name: string,
  block: string,
  candidates: Iterable<string>,
): string | undefined {
  const length = name.length - block.length
  return nearest(name, candidates, length < 6 ? length / 4 : Math.max(2, length / 4))
}
