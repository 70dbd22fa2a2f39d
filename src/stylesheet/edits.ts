import type { Edit } from '../source/problem'
import type { Range } from '../source/source-file'
import type { Declaration, Style } from './model'
import { syntaxOf } from './syntaxes/syntax'

const LINE_END = /\r\n?|\n/
/** What follows a declaration. The groups are its semicolon with any spaces, and a line end. */
const TAIL = /([ \t]*;?[ \t]*)(\r\n?|\n)?/y
/** `@name` or `@{name}`. */
const AT_VARIABLE = /@[\w{]/

export const lineEndOf = (text: string): string => LINE_END.exec(text)?.[0] ?? '\n'

/** The spaces and tabs just before a range. */
export function indentBefore({ file: { text }, start }: Range): string {
  let from = start
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--
  return text.slice(from, start)
}

export const isInComment = ({ comments }: Style, offset: number): boolean =>
  comments.some(({ start, end }) => start < offset && offset < end)

/** Removes a declaration with its semicolon, and its line if that is left empty. Comments stay. */
export function removal({ range }: Declaration): Edit {
  const { file } = range
  TAIL.lastIndex = range.end
  const [, semicolon, lineEnd] = TAIL.exec(file.text)!
  const end = range.end + semicolon.length
  if (!lineEnd) return { range: file.range(range.start, end), text: '' }

  // The spaces before it would be left at the end of the line.
  const start = range.start - indentBefore(range).length
  const isAloneOnLine = file.position(start).column === 1
  return { range: file.range(start, isAloneOnLine ? end + lineEnd.length : end), text: '' }
}

/** Replaces part of a value, unless the text has another language's variable, as `$a` in CSS. */
export function replacement({ style }: Declaration, range: Range, text: string): Edit | undefined {
  const { sigil } = syntaxOf(style.language).variables
  const isForeign = text.includes('$') ? sigil !== '$' : AT_VARIABLE.test(text) && sigil !== '@'
  return isForeign ? undefined : { range, text }
}
