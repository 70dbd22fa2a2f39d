import type { Location, LocationLink } from 'vscode-languageserver'
import { findDefinition } from '../navigate/definition'
import { findReferences } from '../navigate/references'
import { toRange } from './positions'
import type { Cursor, Session } from './session'

export async function definition(
  { reader, path, offset }: Cursor,
  session: Session,
): Promise<Location[] | LocationLink[] | undefined> {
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

export async function references(
  { reader, path, offset }: Cursor,
  withSelectors: boolean,
  session: Session,
): Promise<Location[]> {
  const ranges = await findReferences(reader, path, offset, withSelectors)
  return ranges.map(range => session.toLocation(range))
}
