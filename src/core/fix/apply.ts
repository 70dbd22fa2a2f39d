import { addTo } from '../../source/lists'
import { applyEdits, type Edit, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'

/**
 * For each file, a 1 at each offset that an edit covers. Both ends count, so that two insertions
 * cannot race for one place.
 */
type Claims = Map<SourceFile, Uint8Array>

function isClaimed({ range }: Edit, claims: Claims): boolean {
  return !!claims
    .get(range.file)
    ?.subarray(range.start, range.end + 1)
    .includes(1)
}

function claim({ range: { file, start, end } }: Edit, claims: Claims): void {
  const offsets = claims.get(file) ?? new Uint8Array(file.text.length + 1)
  claims.set(file, offsets.fill(1, start, end + 1))
}

/** The problems whose fixes can be made in one go. A fix that meets an earlier one is left out. */
export function withoutOverlaps(problems: Problem[]): Problem[] {
  const claims: Claims = new Map()
  const kept: Problem[] = []
  for (const problem of problems) {
    const { fix } = problem
    if (!fix || fix.some(edit => isClaimed(edit, claims))) continue
    for (const edit of fix) claim(edit, claims)
    kept.push(problem)
  }
  return kept
}

/** By path, the new text of each file that the fixes change. They must not overlap. */
export function applyFixes(problems: Problem[]): Map<string, SourceFile> {
  const editsByFile = new Map<SourceFile, Edit[]>()
  for (const edit of problems.flatMap(({ fix = [] }) => fix)) {
    addTo(editsByFile, edit.range.file, edit)
  }
  const changed = new Map<string, SourceFile>()
  for (const [file, edits] of editsByFile) {
    const text = applyEdits(file.text, edits)
    if (text !== file.text) changed.set(file.path, new SourceFile(file.path, text, file.encoding))
  }
  return changed
}
