// Our problems and fixes are ranges of text, where Stylelint expects nodes of its tree.
import postcss, { type Node, type Position } from 'postcss'
import stylelint, { type PostcssResult, type Problem as StylelintProblem } from 'stylelint'
import { applyEdits, type Edit, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { ToOriginalLine } from './disabled-lines'
import { hasOwnSeverity } from './options'

export interface Reporter {
  result: PostcssResult
  toOriginalLine: ToOriginalLine
}

function positionAt(file: SourceFile, offset: number): Position {
  return { ...file.position(offset), offset }
}

/** A node outside the tree, which only marks a position. */
function nodeAt(start: Position, end: Position, result: PostcssResult): Node {
  const input = result.root.source?.input ?? new postcss.Input('')
  return postcss.comment({ text: '', source: { input, start, end } })
}

/**
 * The fix in the form that `computeEditInfo` needs. Stylelint applies it, prints its node, and
 * compares the result with the node's range of the source.
 */
export function editInfoFix(edits: Edit[], result: PostcssResult): StylelintProblem['fix'] {
  const { file } = edits[0].range
  const first = Math.min(...edits.map(({ range }) => range.start))
  const last = Math.max(...edits.map(({ range }) => range.end))
  // Stylelint detects conflicting fixes by their ranges, so widen an insertion to one character.
  const start = first === last ? Math.max(first - 1, 0) : first
  const end = Math.min(Math.max(last, start + 1), file.text.length)

  const node = nodeAt(positionAt(file, start), positionAt(file, end), result)
  node.toString = () => applyEdits(file.text.slice(0, end), edits).slice(start)
  return { node, apply() {} }
}

/** Stylelint throws at a fix from a custom rule that has not said `fixable: true`. */
function allowFixes(rule: string, { stylelint: { ruleMetadata } }: PostcssResult): void {
  ruleMetadata[rule] = { ...ruleMetadata[rule], fixable: true }
}

export function report(
  { rule, message, severity, range }: Problem,
  { result, toOriginalLine }: Reporter,
  fix?: StylelintProblem['fix'],
): void {
  const { line, column } = range.file.position(range.start)
  const start = { line: toOriginalLine(line), column, offset: range.start }
  const end = positionAt(range.file, range.end)
  const problem: StylelintProblem = {
    result,
    ruleName: rule,
    message: `${message} (${rule})`,
    // To see if a line is disabled, Stylelint 16 asks the node, and 17 asks `start`.
    node: nodeAt(start, end, result),
    start,
    end,
    fix,
  }
  if (hasOwnSeverity(rule, result)) problem.severity = severity === 'error' ? 'error' : 'warning'
  if (fix) allowFixes(rule, result)

  const index = result.messages.length
  stylelint.utils.report(problem)
  // Show the position in the fixed text, not the original line.
  const warning = result.messages[index]
  if (warning) Object.assign(warning, { line, endLine: end.line, endColumn: end.column })
}
