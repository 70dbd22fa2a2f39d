import { diffLines } from 'diff'
import type { Edit } from '../source/problem'
import type { SourceFile } from '../source/source-file'

/** One edit for each group of changed lines, so that the cursor stays where it is. */
export function lineEdits(file: SourceFile, text: string): Edit[] {
  const edits: Edit[] = []
  let offset = 0
  for (const { added, removed, value } of diffLines(file.text, text)) {
    const end = added ? offset : offset + value.length
    const last = edits.at(-1)
    if (added && last?.range.end === offset) last.text += value
    else if (added || removed)
      edits.push({ range: file.range(offset, end), text: added ? value : '' })
    offset = end
  }
  return edits
}
