import stylelint, { type PostcssResult, type Problem as StylelintProblem } from 'stylelint'
import { analyse } from '../core/analyse'
import { applyFixes, fixFile } from '../core/fix'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { currentFile, firstRoot, replaceContent } from './document'
import { optionsFor, RULES } from './options'

function toStylelintProblem(problem: Problem, result: PostcssResult): StylelintProblem {
  const { rule, message, severity, range } = problem
  const converted: StylelintProblem = {
    result,
    ruleName: rule,
    node: firstRoot(result),
    message: `${message} (${rule})`,
    start: range.file.position(range.start),
    end: range.file.position(range.end),
  }
  // Stylelint's config gives a severity to rules, but none to the likes of `vue-bem/syntax`.
  const isRule = RULES.some(({ name }) => name === rule)
  if (!isRule) converted.severity = severity === 'error' ? 'error' : 'warning'
  return converted
}

function report(problems: Problem[], result: PostcssResult): void {
  for (const problem of problems) stylelint.utils.report(toStylelintProblem(problem, result))
}

/** Gives the problems whose fixes Stylelint accepts. A stylelint-disable comment holds one back. */
function offerFixes(fixable: Problem[], result: PostcssResult): Problem[] {
  const accepted: Problem[] = []
  for (const problem of fixable) {
    const fix = (): void => {
      accepted.push(problem)
    }
    stylelint.utils.report({ ...toStylelintProblem(problem, result), fix })
  }
  return accepted
}

/** Leaves out the problems of a `<style src>`, which Stylelint lints as a file by itself. */
function problemsIn(file: SourceFile, problems: Problem[]): Problem[] {
  return problems.filter(({ range }) => range.file.path === file.path)
}

/** Runs all our rules in one pass over the file. */
export async function lint(result: PostcssResult): Promise<void> {
  const file = currentFile(result)
  if (!file) return
  const options = optionsFor(file, result)
  const analysis = await analyse(file, options)
  const problems = problemsIn(file, analysis.problems)
  const fixable = problems.filter(({ fix }) => fix)
  if (!result.stylelint.config?.fix || !fixable.length) return report(problems, result)

  const fullFix = await fixFile(file, options, path => path === file.path)
  // Another plugin's fix may have come in between.
  if (currentFile(result)!.text !== file.text) return lint(result)

  // The full fix holds every edit, so it is of no use when Stylelint holds one back.
  const accepted = offerFixes(fixable, result)
  const acceptsAll = accepted.length === fixable.length
  const outputs = acceptsAll ? fullFix.outputs : applyFixes(accepted)
  const fixed = outputs.get(file.path)
  if (fixed) replaceContent(result, fixed)

  const unfixable = problems.filter(({ fix }) => !fix)
  report(fixed && acceptsAll ? problemsIn(file, fullFix.problems) : unfixable, result)
}
