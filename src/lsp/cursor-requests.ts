// The requests about a position in a file. Each converts a result of `navigate` to the protocol.
import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  type Location,
  type LocationLink,
  LSPErrorCodes,
  MarkupKind,
  type PrepareRenameResult,
  type ReferenceParams,
  type RenameParams,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import { completeAt } from '../navigate/completion/completion'
import { findDefinition } from '../navigate/definition'
import { hoverAt } from '../navigate/hover'
import { findReferences } from '../navigate/references'
import { Refusal } from '../navigate/rename/refusal'
import { prepareRename, rename } from '../navigate/rename/rename'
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
  const range = pending.range ?? pending.ref.range
  return { range: toRange(range), placeholder: textOf(range) }
}

export async function renameEdits(
  { session, reader, path, offset }: Cursor,
  { newName }: RenameParams,
): Promise<WorkspaceEdit | undefined> {
  const pending = await prepareRename(reader, path, offset).catch(throwForEditor)
  if (!pending) return undefined
  const edits = await rename(pending, newName.trim(), reader).catch(throwForEditor)
  return session.toWorkspaceEdit(edits)
}
