// While a name is being typed, its quotes, brackets and tag may be open. Completion inserts a
// marker and closes them, so that the normal parsers can tell which class the name belongs to.
import { blockDirectiveName } from '../../component/template/directive'

/** Marks the cursor. It is in lower case, so that it is spelled the same in a class. */
export const MARKER = 'xqzmarker'

export interface Insertion {
  inserted: string
  /** Set after `{ size: `, where the marker is inserted as a string with this quote. */
  quote?: string
}

const CLOSERS: Record<string, string | undefined> = { '(': ')', '{': '}', '[': ']' }
const QUOTES = '"\'`'
/** How many characters before the cursor are searched for the start of a directive. */
const REACH = 500
const AWAITS_VALUE = /:\s*$/

/** The quotes and brackets that close a text: `'`, `}` and `)` for `b({ size: 'bi`. */
function closersOf(text: string): string[] {
  const open: string[] = []
  for (const character of text) {
    const closed = open.lastIndexOf(character)
    if (closed >= 0) open.length = closed
    else if (QUOTES.includes(character)) open.push(character)
    else if (CLOSERS[character]) open.push(CLOSERS[character])
  }
  return open.reverse()
}

const lineBefore = (text: string, offset: number): string =>
  text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).slice(-REACH)

/** The editor may have closed some of them already, so each number of closers is tried. */
function endingsAfter(opened: string): string[] {
  const closers = closersOf(opened)
  const endings = closers.map((_, index) => closers.slice(0, index + 1).join(''))
  return ['', ...endings, `${closers.join('')} />`]
}

export function insertionsInCode(text: string, offset: number, directiveName: string): Insertion[] {
  const line = lineBefore(text, offset)
  const near = text.slice(Math.max(0, offset - REACH), offset)
  const directiveAt = near.lastIndexOf(directiveName)
  const openings = directiveAt < 0 ? [line] : [near.slice(directiveAt), line]
  const endings = [...new Set(openings.flatMap(endingsAfter))]

  const isValue =
    AWAITS_VALUE.test(line) &&
    ![directiveName, blockDirectiveName(directiveName)].some(name => line.endsWith(`${name}:`))
  if (!isValue) return endings.map(ending => ({ inserted: MARKER + ending }))
  const quote = closersOf(openings[0]).includes("'") ? '"' : "'"
  return endings.map(ending => ({ inserted: quote + MARKER + quote + ending, quote }))
}

/** A selector needs a body, in braces or on an indented line. */
export function insertionsInStyle(
  text: string,
  offset: number,
  nestsByIndentation: boolean,
): Insertion[] {
  const [indent] = /^[ \t]*/.exec(lineBefore(text, offset))!
  const body = nestsByIndentation ? `\n${indent}  top: 0` : ' {}'
  return [MARKER, MARKER + body].map(inserted => ({ inserted }))
}
