export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

export const toPosix = (path: string): string => path.replaceAll('\\', '/')

/** The offset just past the bracket that closes one opened before `from`, or the text's end. */
export function pastClosing(text: string, from: number, open: string, close: string): number {
  let end = from
  for (let depth = 1; depth && end < text.length; end++)
    depth += text[end] === open ? 1 : text[end] === close ? -1 : 0
  return end
}
