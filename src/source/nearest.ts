import { distance } from 'fastest-levenshtein'

/** Each search reads all names, so a rule makes only so many in one file. */
export const MAX_SEARCHES = 100

/** The candidate that `name` is most like, if it is within `maxEdits` of it. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.max(2, name.length / 3),
): string | undefined {
  let best: string | undefined
  let bestEdits = Math.floor(maxEdits) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestEdits) continue
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits < bestEdits) [best, bestEdits] = [candidate, edits]
  }
  return best
}

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? '' : ` Did you mean "${name}"?`

const quoted = (names: readonly string[]): string => names.map(name => `"${name}"`).join(', ')

/** Says what is allowed in place of `given`, and which of that is nearest. */
export function expectedOneOf(given: unknown, allowed: readonly string[]): string {
  const near =
    typeof given === 'string'
      ? (nearest(given, allowed) ??
        allowed.find(name => name.startsWith(given) || given.startsWith(name)))
      : undefined
  return `${didYouMean(near)} ${allowed.length ? `Allowed: ${quoted(allowed)}.` : 'None is allowed here.'}`
}
