import { diffLines } from 'diff'
import { type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver/node'
import type { Finding } from '../core/analyse-open'
import type { CheckContext } from '../core/analyse-sfc'
import { fixFile } from '../core/fix/fix-file'
import { FixVerifier } from '../core/fix/verify'
import { disableComment } from '../navigate/quick-fixes/disable-comment'
import { type QuickFix, suggestedNames } from '../navigate/quick-fixes/suggested-name'
import { Reader } from '../navigate/reader'
import type { Edit } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { isCheckable } from '../workspace/file-kinds'
import type { Diagnostics } from './diagnostics'
import { toOffset } from './positions'
import type { Session } from './session'

export const FIX_ALL: string = `${CodeActionKind.SourceFixAll}.vue-bem`
const FIX_ALL_TITLE = 'Fix all that vue-bem can fix in this file'

/** One edit for each group of changed lines, so that the cursor stays where it is. */
function editsBetween(file: SourceFile, text: string): Edit[] {
  const edits: Edit[] = []
  let offset = 0
  for (const { added, removed, value } of diffLines(file.text, text)) {
    const end = added ? offset : offset + value.length
    const last = edits.at(-1)
    if (added && last?.range.end === offset) last.text += value
    else if (added || removed)
      edits.push({ range: file.range(offset, end), text: added ? value : '' })
    offset = end
  }
  return edits
}

/** What `vue-bem check --fix` would do to this one file. */
async function fixAll(file: SourceFile, context: CheckContext): Promise<Edit[]> {
  if (!isCheckable(file.path)) return []
  const { outputs } = await fixFile(file, context, path => path === file.path)
  return editsBetween(file, outputs.get(file.path)?.text ?? file.text)
}

async function withSafeFix(finding: Finding, session: Session): Promise<Finding> {
  const verifier = new FixVerifier(session.contextFor(finding.checkedPath)!)
  const [problem] = await verifier.withoutUnsafeFixes([finding.problem])
  return { ...finding, problem }
}

async function fixesFor({ problem, checkedPath }: Finding, reader: Reader): Promise<QuickFix[]> {
  const { rule, fix } = problem
  const comment = await disableComment(problem, reader, checkedPath)
  return [
    ...(fix ? [{ title: `Fix this ${rule} problem`, edits: fix }] : []),
    ...(await suggestedNames(problem, reader, checkedPath)),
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
    for (const [index, { title, edits }] of (await fixesFor(finding, reader)).entries()) {
      actions.push({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostics.toDiagnostic(finding)],
        isPreferred: index === 0 && !!finding.problem.fix,
        edit: session.toWorkspaceEdit(edits),
      })
    }
  }

  const wantsFixAll = isAmong(FIX_ALL, only)
  const offered = wantsFixAll ? findings : inRange
  const edits = offered.some(({ problem }) => problem.fix) ? await fixAll(file, check) : []
  if (!edits.length) return actions
  const kind = wantsFixAll ? FIX_ALL : CodeActionKind.QuickFix
  return [...actions, { title: FIX_ALL_TITLE, kind, edit: session.toWorkspaceEdit(edits) }]
}
