import { diffArrays, type StructuredPatchHunk } from 'diff'

interface DiffLine {
  sign: ' ' | '-' | '+'
  /** With its line end, if it has one. */
  text: string
  /** Where the diff stands in the old and the new text. Lines count from 1. */
  oldLine: number
  newLine: number
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/**
 * The lines that stay, in order. `diffArrays` takes quadratic time in the number of changed lines,
 * and a migration may change every line. So it only gets the lines that occur in both texts.
 */
function unchangedLines(before: string[], after: string[]): string[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)]
  const changes = diffArrays(
    before.filter(line => inAfter.has(line)),
    after.filter(line => inBefore.has(line)),
  )
  return changes.filter(({ added, removed }) => !added && !removed).flatMap(({ value }) => value)
}

function compare(before: string[], after: string[]): DiffLine[] {
  const lines: DiffLine[] = []
  let [oldLine, newLine] = [1, 1]
  const add = (sign: DiffLine['sign'], text: string): void => {
    lines.push({ sign, text, oldLine, newLine })
    if (sign !== '+') oldLine++
    if (sign !== '-') newLine++
  }
  // The `undefined` stands for the end of both texts.
  for (const unchanged of [...unchangedLines(before, after), undefined]) {
    while (before[oldLine - 1] !== unchanged) add('-', before[oldLine - 1])
    while (after[newLine - 1] !== unchanged) add('+', after[newLine - 1])
    if (unchanged !== undefined) add(' ', unchanged)
  }
  return lines
}

/** The hunks of a unified diff with one line of context. Both texts end their lines with `\n`. */
export function hunksOf(before: string, after: string): StructuredPatchHunk[] {
  const lines = compare(linesOf(before), linesOf(after))
  const hunks: StructuredPatchHunk[] = []
  let hunk: StructuredPatchHunk | undefined
  for (const [index, { sign, text, oldLine, newLine }] of lines.entries()) {
    const nearby = lines.slice(Math.max(index - 1, 0), index + 2)
    if (nearby.every(line => line.sign === ' ')) {
      hunk = undefined
      continue
    }
    if (!hunk) {
      hunk = { oldStart: oldLine, oldLines: 0, newStart: newLine, newLines: 0, lines: [] }
      hunks.push(hunk)
    }
    if (sign !== '+') hunk.oldLines++
    if (sign !== '-') hunk.newLines++
    hunk.lines.push(sign + text.replace(/\n$/, ''))
    if (!text.endsWith('\n')) hunk.lines.push('\\ No newline at end of file')
  }
  return hunks
}
