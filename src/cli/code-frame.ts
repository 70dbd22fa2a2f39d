import type { Range, SourceFile } from '../source/source-file'
import { paint, printable, type TextStyle } from './terminal'

const FRAME_WIDTH = 120
/** For a column beyond this, as in minified code, the start of the line is left out. */
const LAST_COLUMN_IN_VIEW = FRAME_WIDTH - 20
const COLUMNS_BEFORE_PLACE = 40

/** What the frame shows of a line, after skipping some columns. Empty if there is no such line. */
function visibleText({ lineStarts, text }: SourceFile, line: number, skipped: number): string {
  if (line < 1 || line > lineStarts.length) return ''
  const start = lineStarts[line - 1] + skipped
  const lineEnd = lineStarts[line] ?? text.length
  return printable(text.slice(start, Math.min(lineEnd, start + FRAME_WIDTH)).trimEnd())
}

/** The `^^^` under part of a line. The line's tabs are kept, so that both stay aligned. */
function underline(text: string, offset: number, length: number, colour: TextStyle): string {
  const indent = text.slice(0, offset).replace(/[^\t]/gu, ' ')
  const width = Math.max(1, Math.min(length, text.length - indent.length))
  return indent + paint(colour, '^'.repeat(width))
}

function row(label: number | '', labelWidth: number, text: string): string {
  const gutter = paint('dim', `  ${String(label).padStart(labelWidth)} │`)
  return `${gutter} ${text}`
}

/**
 * The first line of a range, underlined, between its neighbours unless they are blank.
 *
 *     7 │ .card {
 *     8 │   &__titel { color: teal }
 *       │   ^^^^^^^^
 *     9 │ }
 */
export function codeFrame({ file, start, end }: Range, colour: TextStyle): string {
  const { line, column } = file.position(start)
  const skipped = column > LAST_COLUMN_IN_VIEW ? column - COLUMNS_BEFORE_PLACE : 0
  const above = visibleText(file, line - 1, skipped)
  const text = visibleText(file, line, skipped)
  const below = visibleText(file, line + 1, skipped)
  const labelWidth = String(line + 1).length

  const rows: string[] = []
  if (above) rows.push(row(line - 1, labelWidth, above))
  rows.push(row(line, labelWidth, text))
  rows.push(row('', labelWidth, underline(text, column - 1 - skipped, end - start, colour)))
  if (below) rows.push(row(line + 1, labelWidth, below))
  return rows.join('\n')
}
