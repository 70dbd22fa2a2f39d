// A name that is being typed leaves its quotes, brackets and tag open. These are the ways to finish
// the text, so that the ordinary readers can say what the name is a part of.

/** Stands at the cursor. No naming changes it. */
export const MARKER = 'xqzmarker'

export interface Trial {
  /** What is put in at the cursor. */
  inserted: string
  /** It takes the cursor for the place of a modifier's value, and adds the quotes. */
  quote?: string
}

const CLOSERS: Record<string, string | undefined> = { '(': ')', '{': '}', '[': ']' }
const QUOTES = '"\'`'
/** As far back as a directive may start. */
const REACH = 500
const AWAITS_VALUE = /:\s*$/

/** What closes all that a text leaves open, innermost first. */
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

export function trialsInCode(text: string, offset: number, directiveName: string): Trial[] {
  const line = lineBefore(text, offset)
  const near = text.slice(Math.max(0, offset - REACH), offset)
  const directiveAt = near.lastIndexOf(directiveName)
  const openings = directiveAt < 0 ? [line] : [near.slice(directiveAt), line]
  const endings = [...new Set(openings.flatMap(endingsAfter))]

  const trials: Trial[] = endings.map(ending => ({ inserted: MARKER + ending }))
  if (!AWAITS_VALUE.test(line) || line.endsWith(`${directiveName}:`)) return trials
  const quote = closersOf(openings[0]).includes("'") ? '"' : "'"
  return endings.map(ending => ({ inserted: quote + MARKER + quote + ending, quote }))
}

/** A selector needs a body, in braces or on an indented line. */
export function trialsInStyle(text: string, offset: number, nestsByIndentation: boolean): Trial[] {
  const [indent] = /^[ \t]*/.exec(lineBefore(text, offset))!
  const body = nestsByIndentation ? `\n${indent}  top: 0` : ' {}'
  return [MARKER, MARKER + body].map(inserted => ({ inserted }))
}
