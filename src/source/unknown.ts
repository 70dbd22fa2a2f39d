/** Stands for any text in a name that is only partly known: `card--size-${size}` is `card--size-${UNKNOWN}`. */
export const UNKNOWN = '\uE000'

export const isExact = (name: string): boolean => !name.includes(UNKNOWN)

/** Whether filling in the unknown parts of `pattern` can give `name`. */
export function mightBe(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split(UNKNOWN)
  const last = rest.pop()
  if (last === undefined) return pattern === name
  if (!name.startsWith(first)) return false
  let offset = first.length
  for (const piece of rest) {
    offset = name.indexOf(piece, offset)
    if (offset < 0) return false
    offset += piece.length
  }
  return name.length - last.length >= offset && name.endsWith(last)
}
