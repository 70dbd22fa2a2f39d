import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  type CancellationToken,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver/node'
import type { Sources } from '../navigate/sources'
import {
  type ClassSymbol,
  filesWithStyles,
  knownSymbolsOf,
  searchSymbols,
  symbolsOf,
} from '../navigate/symbols'
import { toPosition } from './positions'
import type { Workspace } from './workspace'

/** The projects of the workspace's folders and of the open files, each once. */
function projectsOf(workspace: Workspace): Sources[] {
  const { roots, all } = workspace.documents
  const paths = [
    ...roots.map(root => join(root, 'package.json')),
    ...all.map(({ file }) => file.path),
  ]
  const projects = paths.flatMap(path => workspace.sourcesFor(path) ?? [])
  return [...new Map(projects.map(sources => [sources.table(), sources])).values()]
}

export async function workspaceSymbols(
  query: string,
  token: CancellationToken,
  workspace: Workspace,
): Promise<SymbolInformation[]> {
  const symbols: ClassSymbol[] = []
  for (const sources of await workspace.inTurn(() => projectsOf(workspace))) {
    for (const file of filesWithStyles(sources)) {
      const known = knownSymbolsOf(file)
      symbols.push(...(known ?? (await workspace.inTurn(() => symbolsOf(file, sources)))))
      if (known) continue
      // What has been read is kept for the next query.
      await setImmediate()
      if (token.isCancellationRequested) return []
    }
  }
  return searchSymbols(symbols, query).map(({ name, block, path, start, end }) => ({
    name,
    kind: SymbolKind.Class,
    containerName: block,
    location: {
      uri: workspace.documents.uriOf(path),
      range: { start: toPosition(start), end: toPosition(end) },
    },
  }))
}
