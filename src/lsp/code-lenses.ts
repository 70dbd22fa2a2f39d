// The number of uses above each selector. It is only counted for the lenses that are on the screen.

import type { CancellationToken, CodeLens, TextDocumentPositionParams } from 'vscode-languageserver'
import { isSelector, partsOf, type ClassRef } from '../classes/class-ref'
import { byPlace } from '../navigate/cursor'
import { findReferences } from '../navigate/references'
import { isExact } from '../source/unknown'
import { isCheckable } from '../workspace/file-kinds'
import { toRange } from './positions'
import type { Cursor, Session } from './session'

/** The editor's own client has to provide this. VS Code's extension shows the places with it. */
const SHOW_USES = 'vueBem.showUses'

type LensData = TextDocumentPositionParams

/** One lens for each BEM class, at its first selector in the file. */
export async function codeLenses(
  { reader, path }: Cursor,
  { textDocument }: TextDocumentPositionParams,
): Promise<CodeLens[]> {
  if (!isCheckable(path)) return []
  const selectors = (await reader.inFile(path)).refs.filter(
    ref => isSelector(ref) && isExact(ref.name),
  )
  const blocks = new Set(
    selectors.filter(ref => partsOf(ref).block !== ref.name).map(ref => partsOf(ref).block),
  )
  const firsts = new Map<string, ClassRef>()
  for (const ref of selectors) {
    if (!firsts.has(ref.name) && (blocks.has(partsOf(ref).block) || ref.name === ref.names.block))
      firsts.set(ref.name, ref)
  }
  return byPlace([...firsts.values()]).map(ref => {
    const range = toRange(ref.range)
    return { range, data: { textDocument, position: range.end } satisfies LensData }
  })
}

export async function resolveCodeLens(
  lens: CodeLens,
  token: CancellationToken,
  session: Session,
): Promise<CodeLens> {
  const data = lens.data as LensData
  const ranges = await session.atCursor(({ reader, path, offset }) =>
    findReferences(reader, path, offset, false),
  )(data, token)
  const locations = (ranges ?? []).map(range => session.toLocation(range))
  const title = `${locations.length} ${locations.length === 1 ? 'use' : 'uses'}`
  const command = locations.length ? SHOW_USES : ''
  return {
    ...lens,
    command: { title, command, arguments: [data.textDocument.uri, lens.range.start, locations] },
  }
}
