// The protocol counts lines and characters from 0. Like us, it counts UTF-16 code units.
import type * as Lsp from 'vscode-languageserver'
import type { Position, Range, SourceFile } from '../source/source-file'

export const toPosition = ({ line, column }: Position): Lsp.Position => ({
  line: line - 1,
  character: column - 1,
})

export const toRange = ({ file, start, end }: Range): Lsp.Range => ({
  start: toPosition(file.position(start)),
  end: toPosition(file.position(end)),
})

/** A position past the end of its line means the end of that line. */
export function toOffset(
  { text, lineStarts }: SourceFile,
  { line, character }: Lsp.Position,
): number {
  const start = lineStarts[line] ?? text.length
  const content = text.slice(start, lineStarts[line + 1]).replace(/[\r\n]+$/, '')
  return start + Math.min(character, content.length)
}
