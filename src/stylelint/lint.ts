import type { PostcssResult } from 'stylelint'
import { analyse } from '../core/analyse'
import { withTexts } from '../core/analyse-sfc'
import { applyFixes } from '../core/fix/apply'
import { fixFile } from '../core/fix/fix-file'
import { FixVerifier } from '../core/fix/verify'
import { viewWithoutRun } from '../core/open-workspace'
import { describeDamage, SUPPRESSIONS_RULE } from '../core/suppressions/format'
import { hasLostBytes } from '../source/disk'
import { OptionError } from '../source/option-error'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { originalLines } from './disabled-lines'
import { currentFile, replaceContent } from './document'
import { optionsFor } from './options'
import { editInfoFix, report, type Reporter } from './report'

function reporterFor(file: SourceFile, result: PostcssResult): Reporter {
  return { result, toOriginalLine: originalLines(file, result) }
}

function reportAll(problems: Problem[], reporter: Reporter): void {
  const { result } = reporter
  const { computeEditInfo, fix } = result.stylelint.config ?? {}
  for (const problem of problems) {
    const edits = computeEditInfo && !fix ? problem.fix : undefined
    report(problem, reporter, edits && editInfoFix(edits, result))
  }
}

/** Returns the problems whose fixes Stylelint accepts. It rejects a fix on a disabled line. */
function offerFixes(fixable: Problem[], reporter: Reporter): Problem[] {
  const accepted: Problem[] = []
  for (const problem of fixable) {
    report(problem, reporter, () => {
      accepted.push(problem)
    })
  }
  return accepted
}

/** Leaves out the problems of a `<style src>`, which Stylelint lints as a file by itself. */
function problemsIn(file: SourceFile, problems: Problem[]): Problem[] {
  return problems.filter(({ range }) => range.file.path === file.path)
}

/**
 * Removes fixes that Stylelint cannot save. It writes only the linted file, and only as UTF-8,
 * which would lose a `©` in a Windows-1252 file.
 */
function withSavableFixes(problems: Problem[], file: SourceFile): Problem[] {
  const maySave = !hasLostBytes(file)
  const isSafe = ({ fix = [] }: Problem): boolean =>
    maySave && fix.every(({ range }) => range.file.path === file.path)
  return problems.map(problem => (isSafe(problem) ? problem : { ...problem, fix: undefined }))
}

/** Runs all our rules in one pass over the file. */
export async function lint(result: PostcssResult): Promise<void> {
  const file = currentFile(result)
  if (!file) return
  const context = { options: optionsFor(file, result), view: viewWithoutRun(file.path) }
  const analysis = await analyse(file, context)
  const damage = analysis.problems.find(({ rule }) => rule === SUPPRESSIONS_RULE)
  if (damage) throw new OptionError(describeDamage(damage))

  const found = withSavableFixes(problemsIn(file, analysis.problems), file)
  const verifier = new FixVerifier(withTexts(context, [file]))
  const { fix: isFixing, computeEditInfo } = result.stylelint.config ?? {}
  const problems = isFixing || computeEditInfo ? await verifier.withoutUnsafeFixes(found) : found
  const fixable = problems.filter(({ fix }) => fix)
  const reporter = reporterFor(file, result)
  if (!isFixing || !fixable.length) return reportAll(problems, reporter)

  const fullFix = await fixFile(file, context, path => path === file.path)
  // Another plugin may have fixed the file while we waited.
  if (currentFile(result)!.text !== file.text) return lint(result)

  // `fullFix` contains every edit, so it cannot be used if Stylelint rejects any fix.
  const accepted = offerFixes(fixable, reporter)
  const acceptsAll = accepted.length === fixable.length
  const outputs = acceptsAll ? fullFix.outputs : applyFixes(await verifier.select(accepted))
  const fixed = outputs.get(file.path)
  if (fixed) replaceContent(result, fixed)

  if (fixed && acceptsAll) {
    return reportAll(problemsIn(file, fullFix.problems), reporterFor(fixed, result))
  }
  const unfixable = problems.filter(({ fix }) => !fix)
  reportAll(unfixable, reporter)
}
