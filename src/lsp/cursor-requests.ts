// The requests about a position in a file. Each converts a result of `navigate` to the protocol.
import { basename } from 'node:path'
import {
  CompletionItemKind,
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
  type CompletionItem,
  type Hover,
  type Location,
  type LocationLink,
  type PrepareRenameResult,
  type ReferenceParams,
  type RenameParams,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import { completeAt } from '../navigate/completion/completion'
import { shown } from '../navigate/cursor'
import { findDefinition } from '../navigate/definition'
import { hoverAt } from '../navigate/hover'
import { findReferences } from '../navigate/references'
import { Refusal } from '../navigate/rename/refusal'
import { prepareRename, rename } from '../navigate/rename/rename'
import { oldNameOf } from '../navigate/rename/target'
import { locate } from '../navigate/respell'
import type { Edit } from '../source/problem'
import { textOf } from '../source/source-file'
import { toRange } from './positions'
import type { Cursor } from './session'

const COMPLETION_KINDS = {
  element: CompletionItemKind.Class,
  block: CompletionItemKind.Module,
  modifier: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
}

export async function completion({ reader, path, offset }: Cursor): Promise<CompletionItem[]> {
  const found = await completeAt(reader, path, offset)
  if (!found) return []
  return found.offers.map(({ text, classes, kind }) => ({
    label: text,
    kind: COMPLETION_KINDS[kind],
    detail: classes.map(name => `.${name}`).join(', '),
    // Sort these before the suggestions of other language servers.
    sortText: `!${text}`,
    textEdit: { range: toRange(found.range), newText: text },
  }))
}

/** The fence is longer than any run of backticks in the code, so none of that is read as Markdown. */
function fenced(code: string): string {
  const longestRun = Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length))
  const fence = '`'.repeat(longestRun + 1)
  return `${fence}scss\n${code}\n${fence}`
}

export async function hover({ session, reader, path, offset }: Cursor): Promise<Hover | undefined> {
  const found = await hoverAt(reader, path, offset)
  if (!found) return undefined
  const texts = [found.heading, found.css].filter(Boolean)
  const formats = session.capabilities.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown]
  const contents = formats.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: texts.map(fenced).join('\n\n---\n\n') }
    : { kind: MarkupKind.PlainText, value: texts.join('\n\n') }
  return { contents, range: toRange(found.range) }
}

export async function definition(cursor: Cursor): Promise<Location[] | LocationLink[] | undefined> {
  const { session, reader, path, offset } = cursor
  const found = await findDefinition(reader, path, offset)
  if (!found) return undefined
  const locations = found.selectors.map(range => session.toLocation(range))
  if (!session.capabilities.textDocument?.definition?.linkSupport) return locations
  return locations.map(({ uri, range }) => ({
    originSelectionRange: toRange(found.origin),
    targetUri: uri,
    targetRange: range,
    targetSelectionRange: range,
  }))
}

export async function references(cursor: Cursor, params: ReferenceParams): Promise<Location[]> {
  const { session, reader, path, offset } = cursor
  const ranges = await findReferences(reader, path, offset, !!params.context?.includeDeclaration)
  return ranges.map(range => session.toLocation(range))
}

function throwForEditor(error: unknown): never {
  throw error instanceof Refusal
    ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
    : error
}

export async function nameToRename(cursor: Cursor): Promise<PrepareRenameResult | undefined> {
  const { reader, path, offset } = cursor
  const pending = await prepareRename(reader, path, offset).catch(throwForEditor)
  if (!pending) return undefined
  // A name may be spread over rules, or come from the name of the file.
  const { ref, target } = pending
  const range = locate(ref, target)
  return {
    range: toRange(range ?? ref.range),
    placeholder: range ? textOf(range) : shown(oldNameOf(target)),
  }
}

/** An editor would read such a file as UTF-8, and lose its other characters when it saves. */
function refuseOtherEncodings(edits: Edit[]): void {
  for (const { path, encoding } of edits.map(({ range }) => range.file)) {
    if (encoding !== 'legacy' && encoding !== 'mixed') continue
    throwForEditor(new Refusal(`${basename(path)} is not saved as UTF-8. Open it, or save it so.`))
  }
}

export async function renameEdits(
  { session, reader, path, offset }: Cursor,
  { newName }: RenameParams,
): Promise<WorkspaceEdit | undefined> {
  const pending = await prepareRename(reader, path, offset).catch(throwForEditor)
  if (!pending) return undefined
  const { edits } = await rename(pending, newName.trim(), reader).catch(throwForEditor)
  refuseOtherEncodings(edits)
  return session.toWorkspaceEdit(await session.withSuppressions(edits, pending.target.block))
}
