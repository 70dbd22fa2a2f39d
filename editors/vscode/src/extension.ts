// One server for each workspace folder, started when a file of that folder first needs it.
import {
  commands,
  type ExtensionContext,
  languages,
  type LogOutputChannel,
  type TextDocument,
  Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from 'vscode'
import type { LanguageClient, Location, Position } from 'vscode-languageclient/node'
import { createClient, FILES } from './client'
import { findServer } from './find-server'

/** By the URI of the folder. */
const clients = new Map<string, LanguageClient>()
/** The messages that have been shown. */
const told = new Set<string>()
let output: LogOutputChannel

/** The server of a folder also serves the workspace folders inside it. */
function outermostFolderOf(uri: Uri): WorkspaceFolder | undefined {
  // VS Code knows whether the disk ignores letter case, so we compare no paths ourselves.
  const folder = workspace.getWorkspaceFolder(uri)
  if (!folder) return undefined
  const outer = workspace.getWorkspaceFolder(Uri.joinPath(folder.uri, '..'))
  // The root of a drive is its own parent.
  return outer && outer.index !== folder.index ? outermostFolderOf(outer.uri) : folder
}

function startFor(document: TextDocument): void {
  if (!workspace.isTrusted || !languages.match({ scheme: 'file', pattern: FILES }, document)) return
  const folder = outermostFolderOf(document.uri)
  if (!folder || clients.has(folder.uri.toString())) return

  const server = findServer(document.uri.fsPath, folder)
  if (typeof server === 'string') {
    if (!document.uri.path.endsWith('.vue') || told.has(server)) return
    told.add(server)
    void window.showInformationMessage(server)
    return
  }
  const client = createClient(server, folder, output)
  clients.set(folder.uri.toString(), client)
  // The client shows why it could not start.
  client.start().catch(() => undefined)
}

async function restart(): Promise<void> {
  await deactivate()
  told.clear()
  workspace.textDocuments.forEach(startFor)
}

/** The command of a code lens. Its arguments come in the protocol's form. */
async function showUses(uri: string, position: Position, locations: Location[]): Promise<void> {
  const [{ protocol2CodeConverter: convert }] = clients.values()
  const places = locations.map(location => convert.asLocation(location))
  await commands.executeCommand(
    'editor.action.showReferences',
    convert.asUri(uri),
    convert.asPosition(position),
    places,
  )
}

export function activate({ subscriptions }: ExtensionContext): void {
  output = window.createOutputChannel('Vue BEM', { log: true })
  subscriptions.push(
    output,
    commands.registerCommand('vueBem.restart', restart),
    commands.registerCommand('vueBem.showUses', showUses),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(event => event.affectsConfiguration('vueBem') && restart()),
  )
  workspace.textDocuments.forEach(startFor)
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()]
  clients.clear()
  await Promise.allSettled(running.map(client => client.dispose()))
}
