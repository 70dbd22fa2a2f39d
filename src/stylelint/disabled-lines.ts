// Stylelint finds the disabled lines once, in the original text. Fixes may then move those lines.
import type { PostcssResult } from 'stylelint'
import { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'

/** Maps a line of the fixed text to an original line under the same disable comments. */
export type ToOriginalLine = (line: number) => number

/** The lines of comments such as `stylelint-disable-next-line`. */
function commentLines(file: SourceFile, { stylelint }: PostcssResult): number[] {
  const prefix = escapeRegExp(stylelint.config?.configurationComment ?? 'stylelint')
  const matches = file.text.matchAll(new RegExp(`${prefix}-(?:disable|enable)`, 'g'))
  return Array.from(matches, ({ index }) => file.position(index).line)
}

/** A line keeps its distance from the comment above it, and stays above the next comment. */
function shift(line: number, before: number[], now: number[]): number {
  const above = now.findLastIndex(commentLine => commentLine <= line)
  const shifted = above < 0 ? line : before[above] + line - now[above]
  const next = before[above + 1] ?? Infinity
  return Math.min(shifted, Math.max(next - 1, before[above] ?? 1))
}

export function originalLines(file: SourceFile, result: PostcssResult): ToOriginalLine {
  const original = result.root.source?.input.css ?? file.text
  if (original === file.text) return line => line
  const before = commentLines(new SourceFile(file.path, original), result)
  const now = commentLines(file, result)
  return before.length === now.length ? line => shift(line, before, now) : line => line
}
