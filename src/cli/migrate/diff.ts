import type { Change } from '../../core/migrate'
import { hunksOf } from '../../migrate/line-diff'
import { paint, printable, shownPath, type TextStyle } from '../terminal'

const COLOURS: Record<string, TextStyle | undefined> = { '-': 'red', '+': 'green' }

function lineOf(line: string): string {
  const text = printable(line)
  const colour = COLOURS[line[0]]
  return colour ? paint(colour, text) : text
}

/** A unified diff of one file. */
export function diffOf({ before, after }: Change): string {
  const path = printable(shownPath(before.path))
  const [from, to] = [before, after].map(({ text }) => text.replace(/\r\n?/g, '\n'))
  const lines = hunksOf(from, to).flatMap(hunk => [
    paint('cyan', `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map(lineOf),
  ])
  return `${[paint('bold', `--- ${path}`), paint('bold', `+++ ${path}`), ...lines].join('\n')}\n\n`
}
