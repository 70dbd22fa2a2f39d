import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import type { ResolvedOptions } from '../options/resolve'
import { undecodedEncoding } from '../source/encoding'
import { limitProblem, refusal } from '../source/limits'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { isStylesheet } from '../workspace/file-kinds'
import { analyseSfc, type Analysis, type CheckContext } from './analyse-sfc'
import { analyseStylesheet } from './analyse-stylesheet'

/** Sorts in place: the problems of `file` first, then other files by path, and each by offset. */
function sortProblems(problems: Problem[], file: SourceFile): void {
  const fileKey = ({ range }: Problem): string => (range.file === file ? '' : range.file.path)
  problems.sort((a, b) => {
    if (fileKey(a) === fileKey(b)) return a.range.start - b.range.start
    return fileKey(a) < fileKey(b) ? -1 : 1
  })
}

function mightNeedChecks(file: SourceFile, options: ResolvedOptions): boolean {
  if (!options.rules.length) return false
  return options.scope === 'all' || mightCallBem(file.text, options)
}

/**
 * The result for a file that cannot be read. It is an error if the file has directives, as they
 * would render no classes. With a wrong encoding we cannot be sure of that, and only warn.
 */
function giveUp(problem: Problem, file: SourceFile, hasDirective: boolean): Analysis {
  const severity = hasDirective && !undecodedEncoding(file.text) ? 'error' : 'warn'
  return { problems: [{ ...problem, severity }] }
}

/** The one pass over a file: it is parsed once, for the transform and the checks. */
export async function analyse(file: SourceFile, context: CheckContext): Promise<Analysis> {
  const { options } = context
  const isSfc = !isStylesheet(file.path)
  const hasDirective = isSfc && mightHaveDirective(file.text, options)
  if (!hasDirective && !mightNeedChecks(file, options)) return { problems: [] }

  const refused = refusal(file)
  if (refused) return giveUp(refused, file, hasDirective)
  try {
    const analysis = isSfc
      ? await analyseSfc(file, context)
      : await analyseStylesheet(file, context)
    sortProblems(analysis.problems, file)
    return analysis
  } catch (error) {
    return giveUp(limitProblem(error, file), file, hasDirective)
  }
}
