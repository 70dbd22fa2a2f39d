import type { ResolvedOptions } from '../options/resolve'
import { applyEdits, type Edit, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { analyse } from './analyse'
import type { Analysis } from './analyse-sfc'
import type { Hooks } from './surroundings'

/** One fix may make room for another, and a custom rule may never be done. */
const MAX_PASSES = 10

/** The edits that one pass makes to one file. */
interface Plan {
  edits: Edit[]
  /**
   * Holds 1 at each offset that an edit covers. Both ends count, so that two insertions cannot race
   * for one place.
   */
  claimed: Uint8Array
}

type Plans = Map<SourceFile, Plan>

function meetsPlannedEdit({ range }: Edit, plans: Plans): boolean {
  const plan = plans.get(range.file)
  return !!plan && plan.claimed.subarray(range.start, range.end + 1).includes(1)
}

function planEdit(edit: Edit, plans: Plans): void {
  const { file, start, end } = edit.range
  const plan = plans.get(file) ?? { edits: [], claimed: new Uint8Array(file.text.length + 1) }
  plan.edits.push(edit)
  plan.claimed.fill(1, start, end + 1)
  plans.set(file, plan)
}

/**
 * By path, the new text of each file that the problems' fixes change. A fix that meets an earlier
 * one is left for the next pass.
 */
export function applyFixes(problems: Problem[]): Map<string, SourceFile> {
  const plans: Plans = new Map()
  for (const { fix = [] } of problems) {
    if (fix.some(edit => meetsPlannedEdit(edit, plans))) continue
    for (const edit of fix) planEdit(edit, plans)
  }
  const changed = new Map<string, SourceFile>()
  for (const [file, { edits }] of plans) {
    const text = applyEdits(file.text, edits)
    if (text !== file.text) changed.set(file.path, new SourceFile(file.path, text, file.encoding))
  }
  return changed
}

export interface Fixed extends Analysis {
  /** By path, the files that changed. */
  outputs: Map<string, SourceFile>
  /** By path, what each file held when it was first read. */
  originals: Map<string, string>
}

/** Counts the problems such as `vue-bem/syntax`, which come from reading and not from a rule. */
function countReadingProblems({ problems }: Analysis): number {
  return problems.filter(({ rule }) => rule.startsWith('vue-bem/')).length
}

/** Checks and fixes until nothing is left to fix. Nothing is written. */
export async function fixFile(
  file: SourceFile,
  options: ResolvedOptions,
  mayChange: (path: string) => boolean,
  hooks?: Hooks,
): Promise<Fixed> {
  const first = await analyse(file, options, hooks)
  const filesRead = [file, ...(first.component?.externals ?? [])]
  const originals = new Map(filesRead.map(({ path, text }) => [path, text]))
  let result: Fixed = { ...first, outputs: new Map(), originals }
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixable = result.problems.filter(({ fix }) =>
      fix?.every(({ range }) => mayChange(range.file.path)),
    )
    const changed = applyFixes(fixable)
    if (!changed.size) break
    const outputs = new Map([...result.outputs, ...changed])
    const read = (path: string): SourceFile | undefined => outputs.get(path)
    const next = await analyse(outputs.get(file.path) ?? file, options, { ...hooks, read })
    // Fixes that leave a file unreadable are dropped.
    if (countReadingProblems(next) > countReadingProblems(result)) break
    result = { ...next, outputs, originals }
  }
  return result
}
