import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  type CancellationToken,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver/node'
import { Reader } from '../navigate/reader'
import { type ClassSymbol, searchSymbols, symbolsOf } from '../navigate/symbols'
import { isCheckable } from '../workspace/file-kinds'
import { View } from '../workspace/view'
import { toPosition } from './positions'
import type { Session } from './session'

/** How many files one queued task reads, so that other requests can run in between. */
const FILES_PER_TURN = 20

/** The SFCs and stylesheets of each project that has a workspace folder or an open file. */
function filesWithStyles(session: Session): string[] {
  const { roots, all } = session.documents
  const starts = [
    ...roots.map(root => join(root, 'package.json')),
    ...all.map(({ file }) => file.path),
  ]
  const readers = starts.flatMap(path => {
    const context = session.contextFor(path)
    return context ? new Reader(context.view, path) : []
  })
  const distinct = new Map(readers.map(reader => [reader.files.id, reader]))
  return [...new Set([...distinct.values()].flatMap(reader => reader.filesUnder()))].filter(
    isCheckable,
  )
}

export async function workspaceSymbols(
  query: string,
  token: CancellationToken,
  session: Session,
): Promise<SymbolInformation[]> {
  const symbols: ClassSymbol[] = []
  const paths = await session.inTurn(() => filesWithStyles(session))
  while (paths.length) {
    await session.inTurn(async () => {
      const view = new View(session.workspace)
      for (const path of paths.splice(0, FILES_PER_TURN))
        symbols.push(...(await symbolsOf(view, path)))
    })
    // Let a cancellation arrive. The files that were read stay cached for the next query.
    await setImmediate()
    if (token.isCancellationRequested) return []
  }
  return searchSymbols(symbols, query).map(({ name, block, path, start, end }) => ({
    name,
    kind: SymbolKind.Class,
    containerName: block,
    location: {
      uri: session.documents.uriOf(path),
      range: { start: toPosition(start), end: toPosition(end) },
    },
  }))
}
