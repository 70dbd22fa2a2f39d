import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import type { ResolvedOptions } from '../options/resolve'
import { undecodedEncoding } from '../source/encoding'
import { limitProblem, refusal } from '../source/limits'
import { problemKey, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { isStylesheet } from '../workspace/file-kinds'
import { analyseSfc, type Analysis, type CheckContext } from './analyse-sfc'
import { analyseStylesheet } from './analyse-stylesheet'
import { splitSuppressed } from './suppressions/suppress'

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
  return options.scope === 'all' || isStylesheet(file.path) || mightCallBem(file.text, options)
}

/**
 * The result for a file that cannot be read. It is an error if the file has directives, as they
 * would render no classes. With a wrong encoding we cannot be sure of that, and only warn.
 */
function giveUp(problem: Problem, file: SourceFile, hasDirective: boolean): Analysis {
  const severity = hasDirective && !undecodedEncoding(file.text) ? 'error' : 'warn'
  return { problems: [{ ...problem, severity }] }
}

const analyseFile = (file: SourceFile, context: CheckContext): Promise<Analysis> =>
  isStylesheet(file.path) ? analyseStylesheet(file, context) : analyseSfc(file, context)

/** The report that another file's style gets for a slip in a template, if the slip left it unused. */
async function reportInStyle(
  { rule, suggestion: slip }: Problem,
  { options, view }: CheckContext,
): Promise<Problem | undefined> {
  const rules = options.rules.filter(({ rule }) => rule.name === 'bem/no-unused-selector')
  if (rule !== 'bem/no-unknown-class' || !slip?.place || !rules.length) return undefined

  const context = { options: { ...options, rules, scope: 'all' as const }, view: view.inner() }
  const { problems } = await analyseFile(slip.place.file, context)
  return problems.find(
    ({ suggestion }) => suggestion?.written === slip.meant && suggestion.meant === slip.written,
  )
}

/**
 * A typo in a template leaves a global selector unused, and the check of that style reports it. The
 * component gives the same report, so that one mistake is one warning from whichever side.
 */
async function withTyposInStyles(
  { component, problems }: Analysis,
  context: CheckContext,
): Promise<Problem[]> {
  const ownFiles = [component?.file, ...(component?.externals ?? [])]
  const result: Problem[] = []
  for (const problem of problems) {
    const isElsewhere = !!component && !ownFiles.includes(problem.suggestion?.place?.file)
    const inStyle = isElsewhere ? await reportInStyle(problem, context) : undefined
    if (!inStyle) result.push(problem)
    else if (!result.some(other => problemKey(other) === problemKey(inStyle))) result.push(inStyle)
  }
  return result
}

async function findProblems(file: SourceFile, context: CheckContext): Promise<Analysis> {
  const { options } = context
  const isSfc = !isStylesheet(file.path)
  const hasDirective = isSfc && mightHaveDirective(file.text, options)
  if (!hasDirective && !mightNeedChecks(file, options)) return { problems: [] }

  const refused = refusal(file)
  if (refused) return giveUp(refused, file, hasDirective)
  try {
    const analysis = await analyseFile(file, context)
    analysis.problems = await withTyposInStyles(analysis, context)
    sortProblems(analysis.problems, file)
    return analysis
  } catch (error) {
    return giveUp(limitProblem(error, file), file, hasDirective)
  }
}

/** The one pass over a file: it is parsed once, for the transform and the checks. */
export async function analyse(file: SourceFile, context: CheckContext): Promise<Analysis> {
  const analysis = await findProblems(file, context)
  if (!analysis.problems.length) return analysis
  return { ...analysis, ...splitSuppressed(analysis.problems, context.view) }
}
