import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver/node'
import type { Finding } from '../core/analyse-open'
import type { CheckContext } from '../core/analyse-sfc'
import { fixFile } from '../core/fix/fix-file'
import { FixVerifier } from '../core/fix/verify'
import { addRuleFixes } from '../navigate/quick-fixes/add-rule'
import { disableComment } from '../navigate/quick-fixes/disable-comment'
import { suggestedNames, type QuickFix } from '../navigate/quick-fixes/suggested-name'
import { Reader } from '../navigate/reader'
import { planPrune } from '../prune/prune'
import type { Edit, Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { isDeadProblem } from '../style-check/dead-selectors'
import { isCheckable } from '../workspace/file-kinds'
import type { Diagnostics } from './diagnostics'
import { lineEdits } from './line-edits'
import { toOffset } from './positions'
import type { Session } from './session'

export const FIX_ALL: string = `${CodeActionKind.SourceFixAll}.vue-bem`
const FIX_ALL_TITLE = 'Fix all that vue-bem can fix in this file'

/** What `vue-bem check --fix` would do to this one file. */
async function fixAll(file: SourceFile, context: CheckContext): Promise<Edit[]> {
  if (!isCheckable(file.path)) return []
  const { outputs } = await fixFile(file, context, path => path === file.path)
  return lineEdits(file, outputs.get(file.path)?.text ?? file.text)
}

async function withSafeFix(finding: Finding, session: Session): Promise<Finding> {
  const verifier = new FixVerifier(session.contextFor(finding.checkedPath)!)
  const [problem] = await verifier.withoutUnsafeFixes([finding.problem])
  return { ...finding, problem }
}

/** It is no `fix` of the problem, so fix-all never removes CSS. */
async function removeDeadCss(
  problem: Problem,
  reader: Reader,
  session: Session,
): Promise<QuickFix[]> {
  if (!isDeadProblem(problem)) return []
  const { edits } = await planPrune([problem], reader.view)
  const isUnicode = edits.every(({ range }) => range.file.encoding.startsWith('UTF'))
  return edits.length && isUnicode
    ? [
        {
          title: `Remove the dead CSS of "${problem.topic}"`,
          edits: await session.withSuppressions(edits),
        },
      ]
    : []
}

async function fixesFor(
  { problem, checkedPath }: Finding,
  reader: Reader,
  session: Session,
): Promise<QuickFix[]> {
  const { rule, fix } = problem
  const comment = await disableComment(problem, reader, checkedPath)
  return [
    ...(fix ? [{ title: `Fix this ${rule} problem`, edits: fix }] : []),
    ...(await suggestedNames(problem, reader, checkedPath)),
    ...(await removeDeadCss(problem, reader, session)),
    ...(comment ? [{ title: `Disable ${rule} for this line`, edits: [comment] }] : []),
  ]
}

/** A kind includes its sub-kinds: `source` includes `source.fixAll.vue-bem`. */
const isAmong = (kind: string, only: string[]): boolean =>
  only.some(wanted => `${kind}.`.startsWith(`${wanted}.`))

export async function codeActions(
  { textDocument, range, context }: CodeActionParams,
  session: Session,
  diagnostics: Diagnostics,
): Promise<CodeAction[]> {
  const document = session.documents.get(textDocument.uri)
  const check = document && session.contextFor(document.file.path)
  if (!check) return []
  const { file } = document
  const findings = await diagnostics.findingsIn(document)
  const [start, end] = [toOffset(file, range.start), toOffset(file, range.end)]
  const { only = [CodeActionKind.QuickFix] } = context
  const inRange = isAmong(CodeActionKind.QuickFix, only)
    ? findings.filter(({ problem }) => problem.range.start <= end && start <= problem.range.end)
    : []

  const actions: CodeAction[] = []
  const reader = new Reader(check.view, file.path)
  for (const found of inRange) {
    const finding = await withSafeFix(found, session)
    for (const [index, { title, edits }] of (await fixesFor(finding, reader, session)).entries()) {
      actions.push({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostics.toDiagnostic(finding)],
        isPreferred: index === 0 && !!finding.problem.fix,
        edit: session.toWorkspaceEdit(edits),
      })
    }
  }

  const additions = isAmong(CodeActionKind.QuickFix, only)
    ? await addRuleFixes(reader, file.path, start)
    : []
  for (const { title, edits } of additions) {
    actions.push({ title, kind: CodeActionKind.QuickFix, edit: session.toWorkspaceEdit(edits) })
  }

  const wantsFixAll = isAmong(FIX_ALL, only)
  const offered = wantsFixAll ? findings : inRange
  const edits = offered.some(({ problem }) => problem.fix) ? await fixAll(file, check) : []
  if (!edits.length) return actions
  const kind = wantsFixAll ? FIX_ALL : CodeActionKind.QuickFix
  return [...actions, { title: FIX_ALL_TITLE, kind, edit: session.toWorkspaceEdit(edits) }]
}
