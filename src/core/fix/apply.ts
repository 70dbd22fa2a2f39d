import { memoize } from '../../source/memoize'
import { changesOf, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'

/** The problems that have a fix, except where the fix overlaps an earlier fix. */
export function withoutOverlaps(problems: Problem[]): Problem[] {
  // For each file, a 1 at each offset that an edit covers. The end of an edit counts too, so that
  // two insertions at the same offset overlap.
  const coverageOf = memoize((file: SourceFile) => new Uint8Array(file.text.length + 1))
  return problems.filter(({ fix }) => {
    const parts = fix?.map(({ range }) =>
      coverageOf(range.file).subarray(range.start, range.end + 1),
    )
    if (!parts || parts.some(part => part.includes(1))) return false
    for (const part of parts) part.fill(1)
    return true
  })
}

/** By path, the new text of each file that the fixes change. They must not overlap. */
export function applyFixes(problems: Problem[]): Map<string, SourceFile> {
  const changes = changesOf(problems.flatMap(({ fix = [] }) => fix))
  return new Map(changes.map(({ after }) => [after.path, after]))
}
