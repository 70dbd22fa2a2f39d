import type { Edit } from '../source/problem'
import type { Range } from '../source/source-file'
import type { Declaration } from './model'
import { syntaxOf } from './syntaxes/syntax'
import type { Syntax } from './syntaxes/types'

const LINE_END = /\r\n?|\n/
/** What follows a declaration. The groups are its semicolon with any spaces, and a line end. */
const TAIL = /([ \t]*;?[ \t]*)(\r\n?|\n)?/y
/** `@name` or `@{name}`. */
const AT_VARIABLE = /@[\w{]/

export const lineEndOf = (text: string): string => LINE_END.exec(text)?.[0] ?? '\n'

function tailOf({ file, end }: Range): { semicolon: string; lineEnd?: string } {
  TAIL.lastIndex = end
  const [, semicolon, lineEnd] = TAIL.exec(file.text)!
  return { semicolon, lineEnd }
}

/** Removes a declaration with its semicolon, and its line if that is left empty. Comments stay. */
export function removal({ range }: Declaration): Edit {
  const { file } = range
  const { semicolon, lineEnd } = tailOf(range)
  let start = range.start
  let end = range.end + semicolon.length
  if (lineEnd) {
    // The spaces before it would be left at the end of the line.
    const lineStart = file.lineStarts[file.position(start).line - 1]
    while (start > lineStart && /[ \t]/.test(file.text[start - 1])) start--
    const isAloneOnLine = start === lineStart
    if (isAloneOnLine) end += lineEnd.length
  }
  return { range: file.range(start, end), text: '' }
}

function hasForeignVariable(text: string, { variables }: Syntax): boolean {
  if (text.includes('$')) return variables.sigil !== '$'
  return AT_VARIABLE.test(text) && variables.sigil !== '@'
}

/** Puts a value in a declaration, unless it has another language's variable, as `$a` in CSS. */
export function replacement({ style }: Declaration, range: Range, text: string): Edit | undefined {
  return hasForeignVariable(text, syntaxOf(style.language)) ? undefined : { range, text }
}
