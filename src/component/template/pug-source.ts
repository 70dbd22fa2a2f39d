import { type Range, textOf } from '../../source/source-file'

const BYTE_ORDER_MARK = '\uFEFF'
const LINE_WITH_ITS_END = /([^\r\n]*)(?:\r\n?|\n|$)/g

/** The text for Pug's lexer, and a function that maps the lexer's positions back to the file. */
export interface PugSource {
  text: string
  offsetOf: (position: { line: number; column: number }) => number
}

function sharedIndent(lines: string[]): number {
  return lines
    .filter(line => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity)
}

/** Removes the indent that all lines share, as Vue does. */
export function dedent(range: Range): PugSource {
  const hasMark = range.file.text[range.start] === BYTE_ORDER_MARK
  const start = range.start + (hasMark ? 1 : 0)
  const matches = [...textOf({ ...range, start }).matchAll(LINE_WITH_ITS_END)]
  const lines = matches.map(([, line]) => line)
  const indent = sharedIndent(lines)
  return {
    text: lines.map(line => line.slice(indent)).join('\n'),
    offsetOf({ line, column }) {
      const lineStart = start + (matches[line - 1]?.index ?? Infinity)
      return Math.min(lineStart + indent + column - 1, range.end)
    },
  }
}
