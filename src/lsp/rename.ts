import {
  LSPErrorCodes,
  type PrepareRenameResult,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import { Refusal } from '../navigate/rename/refusal'
import { prepareRename, rename } from '../navigate/rename/rename'
import { textOf } from '../source/source-file'
import { toRange } from './positions'
import type { Cursor, Session } from './session'

function tellEditor(error: unknown): never {
  throw error instanceof Refusal
    ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
    : error
}

export async function nameToRename({
  reader,
  path,
  offset,
}: Cursor): Promise<PrepareRenameResult | undefined> {
  const pending = await prepareRename(reader, path, offset).catch(tellEditor)
  if (!pending) return undefined
  const range = pending.range ?? pending.ref.range
  return { range: toRange(range), placeholder: textOf(range) }
}

export async function renameEdits(
  { reader, path, offset }: Cursor,
  newName: string,
  session: Session,
): Promise<WorkspaceEdit | undefined> {
  const pending = await prepareRename(reader, path, offset).catch(tellEditor)
  if (!pending) return undefined
  const edits = await rename(pending, newName.trim(), reader).catch(tellEditor)
  return session.toWorkspaceEdit(edits)
}
