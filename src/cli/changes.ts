// What every command that edits files does with its changes: it shows them, and may save them.
import { hunksOf } from '../migrate/line-diff'
import { attempt, statOf } from '../source/disk'
import { messageOf, type FileChange, type Problem } from '../source/problem'
import { writeAtomically } from '../source/write'
import { fileProblem } from './check-file'
import { paint, printable, shownPath, type TextStyle } from './terminal'
import { UsageError } from './usage-error'
import { isWritable, replaceFile } from './write'

const DIFF_COLOURS: Record<string, TextStyle | undefined> = { '-': 'red', '+': 'green' }

function paintDiffLine(line: string): string {
  const text = printable(line)
  const colour = DIFF_COLOURS[line[0]]
  return colour ? paint(colour, text) : text
}

/** A unified diff of one file. */
export function diffOf({ before, after }: FileChange): string {
  const path = printable(shownPath(before.path))
  const [from, to] = [before, after].map(({ text }) => text.replace(/\r\n?/g, '\n'))
  const lines = hunksOf(from, to).flatMap(hunk => [
    paint('cyan', `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map(paintDiffLine),
  ])
  return `${[paint('bold', `--- ${path}`), paint('bold', `+++ ${path}`), ...lines].join('\n')}\n\n`
}

function writeChange({ before, after }: FileChange): void {
  if (before.text === '' && !statOf(before.path)) writeAtomically(after.path, after.text)
  else replaceFile(after, before.text)
}

/**
 * Writes all changes or none, in one synchronous step that Ctrl-C cannot split. Returns a problem if
 * a file could not be written.
 */
export function save(changes: FileChange[]): Problem | undefined {
  const readOnly = changes.find(({ before }) => statOf(before.path) && !isWritable(before.path))
  if (readOnly) return fileProblem(readOnly.before.path, 'The file is read-only.')

  for (const [index, change] of changes.entries()) {
    try {
      writeChange(change)
    } catch (error) {
      for (const { before, after } of changes.slice(0, index)) {
        if (before.text) attempt(() => replaceFile(before, after.text))
      }
      return fileProblem(change.before.path, `The file cannot be written: ${messageOf(error)}.`)
    }
  }
}

/** As `save`, but a failure ends the command. */
export function saveAll(changes: FileChange[]): void {
  const failure = save(changes)
  if (failure) throw new UsageError(`${shownPath(failure.range.file.path)}: ${failure.message}`)
}
