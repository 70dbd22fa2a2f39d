import type { Readable, Writable } from 'node:stream'
import {
  CodeActionKind,
  createConnection,
  ErrorCodes,
  Message,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type MessageStrategy,
  type ResponseMessage,
  type ServerCapabilities,
  type WorkspaceFolder,
} from 'vscode-languageserver/node'
import { load } from '../source/require'
import { codeActions, FIX_ALL } from './code-actions'
import { codeLenses, resolveCodeLens } from './code-lenses'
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

const FILE_START = { line: 0, character: 0 }
const SHUT_DOWN = { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' }

/** After `shutdown`, it refuses each request and drops each notification but `exit`. */
function connect(input: Readable, output: Writable): Connection {
  const writer = new StreamMessageWriter(output)
  let isShutDown = false
  // The editor has closed the connection. The protocol defines these exit codes.
  input.on('close', () => process.exit(isShutDown ? 0 : 1))

  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        const refusal: ResponseMessage = { jsonrpc: '2.0', id: message.id, error: SHUT_DOWN }
        if (isShutDown) return writer.write(refusal)
        isShutDown = message.method === 'shutdown'
      }
      if (isShutDown && Message.isNotification(message) && message.method !== 'exit') return
      return next(message)
    },
  }
  return createConnection(new StreamMessageReader(input), writer, { messageStrategy })
}

const urisOf = (folders: WorkspaceFolder[]): string[] => folders.map(({ uri }) => uri)

/** The protocol allows the options of a feature only for a client that declares support for them. */
function capabilitiesFor(
  { textDocument }: ClientCapabilities,
  hasCodeLens: boolean,
): ServerCapabilities {
  const takesEditsInActions = !!textDocument?.codeAction?.codeActionLiteralSupport
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    // Each of our actions is an edit, so a client that only takes commands is offered none.
    codeActionProvider: takesEditsInActions && {
      codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL],
    },
    codeLensProvider: hasCodeLens ? { resolveProvider: true } : undefined,
    hoverProvider: true,
    completionProvider: { triggerCharacters: [':', "'", '"', '_', '-', '{'] },
    definitionProvider: true,
    referencesProvider: true,
    workspaceSymbolProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  }
}

/** Serves one editor, until that says `exit` or closes the input. */
export function serve(input: Readable, output: Writable): void {
  // A custom rule may throw from a timer, or leave a promise to be rejected.
  process.on('uncaughtException', console.error)
  const connection = connect(input, output)
  const sync = new Sync(connection)
  const { session, diagnostics } = sync

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    session.capabilities = capabilities
    const folders = workspaceFolders ? urisOf(workspaceFolders) : [rootUri ?? '']
    session.documents.changeFolders(folders, [])
    const { version } = load('unplugin-vue-bem/package.json')
    return {
      capabilities: capabilitiesFor(capabilities, initializationOptions?.codeLens !== false),
      serverInfo: { name: 'vue-bem', version },
    }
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
  connection.onCodeLens((params, token) =>
    session.atCursor(codeLenses)({ ...params, position: FILE_START }, token),
  )
  connection.onCodeLensResolve((lens, token) => resolveCodeLens(lens, token, session))
  connection.onHover(session.atCursor(hover))
  connection.onCompletion(session.atCursor(completion))
  connection.onDefinition(session.atCursor(definition))
  connection.onReferences(session.atCursor(references))
  connection.onPrepareRename(session.atCursor(nameToRename))
  connection.onRenameRequest(session.atCursor(renameEdits))
  connection.listen()
}
