import type { ReadHooks } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import type { Edit, Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { analyse, type Analysis } from './analyse'

/** One fix may make room for another, and a custom rule may never be done. */
const MAX_PASSES = 10

/** The new text of each file that the problems' fixes change. A fix that meets an earlier one is left for the next pass. */
export function applyFixes(problems: Problem[]): Map<string, SourceFile> {
  const taken = new Map<SourceFile, { edits: Edit[]; used: Uint8Array }>()
  for (const { fix = [] } of problems) {
    // A place is claimed with both its ends, so that two insertions cannot race for it.
    if (
      fix.some(({ range }) =>
        taken
          .get(range.file)
          ?.used.subarray(range.start, range.end + 1)
          .includes(1),
      )
    )
      continue
    for (const edit of fix) {
      const { file, start, end } = edit.range
      if (!taken.has(file))
        taken.set(file, { edits: [], used: new Uint8Array(file.text.length + 1) })
      taken.get(file)!.edits.push(edit)
      taken.get(file)!.used.fill(1, start, end + 1)
    }
  }
  const changed = new Map<string, SourceFile>()
  for (const [file, { edits }] of taken) {
    edits.sort((a, b) => a.range.start - b.range.start || a.range.end - b.range.end)
    const pieces = edits.map(
      ({ range, text }, index) =>
        file.text.slice(edits[index - 1]?.range.end ?? 0, range.start) + text,
    )
    const text = pieces.join('') + file.text.slice(edits.at(-1)!.range.end)
    if (text !== file.text) changed.set(file.path, new SourceFile(file.path, text))
  }
  return changed
}

export interface Fixed extends Analysis {
  /** By path, the files that changed. */
  outputs: Map<string, SourceFile>
  /** By path, what each file held when it was first read. */
  originals: Map<string, string>
}

const unreadCount = ({ problems }: Analysis): number =>
  problems.filter(({ rule }) => rule.startsWith('vue-bem/')).length

/** Checks and fixes until nothing is left to fix. Nothing is written. */
export async function fixFile(
  file: SourceFile,
  options: ResolvedOptions,
  mayChange: (path: string) => boolean,
): Promise<Fixed> {
  const first = await analyse(file, options)
  const originals = new Map(
    [file, ...(first.component?.externals ?? [])].map(({ path, text }) => [path, text]),
  )
  let result: Fixed = { ...first, outputs: new Map(), originals }
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = applyFixes(
      result.problems.filter(({ fix }) => fix?.every(({ range }) => mayChange(range.file.path))),
    )
    if (!changed.size) break
    const outputs = new Map([...result.outputs, ...changed])
    const hooks: ReadHooks = { read: path => outputs.get(path) }
    const next = await analyse(outputs.get(file.path) ?? file, options, hooks)
    // Fixes that leave a file unreadable are dropped.
    if (unreadCount(next) > unreadCount(result)) break
    result = { ...next, outputs, originals }
  }
  return result
}
