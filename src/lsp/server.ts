import type { Readable, Writable } from 'node:stream'
import type { WorkspaceFolder } from 'vscode-languageserver/node'
import { load } from '../source/require'
import { capabilitiesFor } from './capabilities'
import { codeActions } from './code-actions'
import { connect } from './connection'
import {
  completion,
  definition,
  hover,
  nameToRename,
  references,
  renameEdits,
} from './cursor-requests'
import { workspaceSymbols } from './symbols'
import { Sync } from './sync'

const urisOf = (folders: WorkspaceFolder[]): string[] => folders.map(({ uri }) => uri)

/** Serves one editor, until that says `exit` or closes the input. */
export function serve(input: Readable, output: Writable): void {
  // A custom rule may throw from a timer, or leave a promise to be rejected.
  process.on('uncaughtException', console.error)
  const connection = connect(input, output)
  const sync = new Sync(connection)
  const { session, diagnostics } = sync

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    session.capabilities = capabilities
    const folders = workspaceFolders ? urisOf(workspaceFolders) : [rootUri ?? '']
    session.documents.changeFolders(folders, [])
    const { version } = load('unplugin-vue-bem/package.json')
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name: 'vue-bem', version } }
  })
  connection.onInitialized(() => {
    if (!session.capabilities.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      session.documents.changeFolders(urisOf(added), urisOf(removed))
      void sync.reloadSettings()
    })
  })

  connection.onCodeAction(params => session.inTurn(() => codeActions(params, session, diagnostics)))
  connection.onWorkspaceSymbol(({ query }, token) => workspaceSymbols(query, token, session))
  connection.onHover(session.atCursor(hover))
  connection.onCompletion(session.atCursor(completion))
  connection.onDefinition(session.atCursor(definition))
  connection.onReferences(session.atCursor(references))
  connection.onPrepareRename(session.atCursor(nameToRename))
  connection.onRenameRequest(session.atCursor(renameEdits))
  connection.listen()
}
