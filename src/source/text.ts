const SPECIAL_IN_REGEXP = /[\\^$.*+?()[\]{}|/]/g

export const escapeRegExp = (text: string): string => text.replace(SPECIAL_IN_REGEXP, '\\$&')

export const toPosix = (path: string): string => path.replaceAll('\\', '/')

/** The offset just past the bracket that closes one opened before `from`, or the text's end. */
export function pastClosing(text: string, from: number, open: string, close: string): number {
  let end = from
  let depth = 1
  while (depth > 0 && end < text.length) {
    if (text[end] === open) {
      depth++
    } else if (text[end] === close) {
      depth--
    }
    end++
  }
  return end
}
