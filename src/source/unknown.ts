/**
 * Stands for any text in a name that is only partly known: `card--size-${size}` is
 * `card--size-${UNKNOWN}`. It is a private-use character, which no real name is expected to hold.
 */
export const UNKNOWN = '\uE000'

export const isExact = (name: string): boolean => !name.includes(UNKNOWN)

/** Whether filling in the unknown parts of `pattern` can give `name`. */
export function mightBe(pattern: string, name: string): boolean {
  if (isExact(pattern)) return pattern === name
  // The known pieces have to be in the name in this order, and must not overlap.
  const [prefix, ...middle] = pattern.split(UNKNOWN)
  const suffix = middle.pop()!
  if (!name.startsWith(prefix)) return false
  let matchedUpTo = prefix.length
  for (const piece of middle) {
    const start = name.indexOf(piece, matchedUpTo)
    if (start < 0) return false
    matchedUpTo = start + piece.length
  }
  const hasRoomForSuffix = matchedUpTo + suffix.length <= name.length
  return hasRoomForSuffix && name.endsWith(suffix)
}
