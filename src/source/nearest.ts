import { distance } from 'fastest-levenshtein'

/** How often a rule may call `nearest` for one file, as each call reads every candidate. */
export const MAX_SEARCHES = 100

/** The edit distance, where two swapped letters, as in `titel`, count as one edit. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  const at = a.split('').findIndex((letter, index) => letter !== b[index])
  const swapped = a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2)
  return swapped === b ? 1 : edits
}

/** The candidate that `name` is most like, if it is within `maxEdits` of it. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.max(2, name.length / 3),
): string | undefined {
  let best: string | undefined
  let bestEdits = Math.floor(maxEdits) + 1
  for (const candidate of candidates) {
    const fewestPossibleEdits = Math.abs(candidate.length - name.length)
    if (fewestPossibleEdits >= bestEdits) continue
    const edits = editsBetween(name.toLowerCase(), candidate.toLowerCase())
    if (edits < bestEdits) {
      best = candidate
      bestEdits = edits
    }
  }
  return best
}

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? '' : ` Did you mean "${name}"?`

const quoted = (names: readonly string[]): string => names.map(name => `"${name}"`).join(', ')

/** The allowed name nearest to `given`, or else a name where one is a prefix of the other. */
function likelyMeant(given: unknown, allowed: readonly string[]): string | undefined {
  if (typeof given !== 'string') return undefined
  const sharesStart = (name: string): boolean => name.startsWith(given) || given.startsWith(name)
  return nearest(given, allowed) ?? allowed.find(sharesStart)
}

/** The end of an error message: a "Did you mean" for `given`, and the list of allowed values. */
export function expectedOneOf(given: unknown, allowed: readonly string[]): string {
  const suggestion = didYouMean(likelyMeant(given, allowed))
  const choices = allowed.length ? `Allowed: ${quoted(allowed)}.` : 'None is allowed here.'
  return `${suggestion} ${choices}`
}
