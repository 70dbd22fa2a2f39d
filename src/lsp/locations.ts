import type { Location, LocationLink } from 'vscode-languageserver'
import { findDefinition } from '../navigate/definition'
import { findReferences } from '../navigate/references'
import { toRange } from './positions'
import type { Cursor, Workspace } from './workspace'

export async function definition(
  { reader, path, offset }: Cursor,
  workspace: Workspace,
): Promise<Location[] | LocationLink[] | undefined> {
  const found = await findDefinition(reader, path, offset)
  if (!found) return undefined
  const locations = found.selectors.map(range => workspace.toLocation(range))
  if (!workspace.capabilities.textDocument?.definition?.linkSupport) return locations
  return locations.map(({ uri, range }) => ({
    originSelectionRange: toRange(found.origin),
    targetUri: uri,
    targetRange: range,
    targetSelectionRange: range,
  }))
}

export async function references(
  { reader, path, offset }: Cursor,
  withSelectors: boolean,
  workspace: Workspace,
): Promise<Location[]> {
  const ranges = await findReferences(reader, path, offset, withSelectors)
  return ranges.map(range => workspace.toLocation(range))
}
