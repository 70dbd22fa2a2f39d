import type { Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { COMMENT_RULE } from '../../style-check/useless-comments'
import { analyse } from '../analyse'
import { withTexts, type Analysis, type CheckContext } from '../analyse-sfc'
import { applyFixes } from './apply'
import { FixVerifier } from './verify'

/** A fix may enable another fix, and a custom rule may report a new fix forever. */
const MAX_PASSES = 10

export interface FixedAnalysis extends Analysis {
  /** By path, the files that changed. */
  outputs: Map<string, SourceFile>
  /** By path, what each file held when it was first read. */
  originals: Map<string, string>
}

/** Counts the problems such as `vue-bem/syntax`, which come from reading and not from a rule. */
function countReadingProblems({ problems }: Analysis): number {
  return problems.filter(({ rule }) => rule.startsWith('vue-bem/') && rule !== COMMENT_RULE).length
}

/**
 * Checks and fixes until nothing is left to fix. Nothing is written to the disk. A remaining
 * problem keeps its fix only if the fix edits a file for which `mayChange` is false.
 */
export async function fixFile(
  file: SourceFile,
  context: CheckContext,
  mayChange: (path: string) => boolean,
): Promise<FixedAnalysis> {
  const mayFix = ({ fix }: Problem): boolean =>
    !!fix?.every(({ range }) => mayChange(range.file.path))
  const verifierFor = ({ outputs }: FixedAnalysis): FixVerifier =>
    new FixVerifier(withTexts(context, [file, ...outputs.values()]))

  const first = await analyse(file, context)
  const filesRead = [file, ...(first.component?.externals ?? [])]
  const originals = new Map(filesRead.map(({ path, text }) => [path, text]))
  let result: FixedAnalysis = { ...first, outputs: new Map(), originals }
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = applyFixes(await verifierFor(result).select(result.problems.filter(mayFix)))
    if (!changed.size) break
    const outputs = new Map([...result.outputs, ...changed])
    const withOutputs = withTexts(context, [...outputs.values()])
    const next = await analyse(outputs.get(file.path) ?? file, withOutputs)
    // Fixes that leave a file unreadable are dropped.
    if (countReadingProblems(next) > countReadingProblems(result)) break
    result = { ...next, outputs, originals }
  }

  if (!result.problems.some(({ fix }) => fix)) return result
  const left = result.problems.map(problem =>
    mayFix(problem) ? { ...problem, fix: undefined } : problem,
  )
  return { ...result, problems: await verifierFor(result).withoutUnsafeFixes(left, true) }
}
