import type { Readable, Writable } from 'node:stream'
import type { WorkspaceFolder } from 'vscode-languageserver/node'
import { load } from '../source/require'
import { capabilitiesFor } from './capabilities'
import { codeActions } from './code-actions'
import { completion } from './completion'
import { connect } from './connection'
import { hover } from './hover'
import { definition, references } from './locations'
import { nameToRename, renameEdits } from './rename'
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
  connection.onHover((params, token) =>
    session.atCursor(params, token, cursor => hover(cursor, session)),
  )
  connection.onCompletion((params, token) => session.atCursor(params, token, completion))
  connection.onDefinition((params, token) =>
    session.atCursor(params, token, cursor => definition(cursor, session)),
  )
  connection.onReferences((params, token) =>
    session.atCursor(params, token, cursor =>
      references(cursor, !!params.context?.includeDeclaration, session),
    ),
  )
  connection.onWorkspaceSymbol(({ query }, token) => workspaceSymbols(query, token, session))
  connection.onPrepareRename((params, token) => session.atCursor(params, token, nameToRename))
  connection.onRenameRequest((params, token) =>
    session.atCursor(params, token, cursor => renameEdits(cursor, params.newName, session)),
  )
  connection.listen()
}
