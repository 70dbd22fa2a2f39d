import {
  type ClientCapabilities,
  CodeActionKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import { FIX_ALL } from './code-actions'

/** The protocol allows the options of a feature only for a client that declares support for them. */
export function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  const takesEditsInActions = !!textDocument?.codeAction?.codeActionLiteralSupport
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    // Each of our actions is an edit, so a client that only takes commands is offered none.
    codeActionProvider: takesEditsInActions && {
      codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL],
    },
    hoverProvider: true,
    completionProvider: { triggerCharacters: [':', "'", '"', '_', '-', '{'] },
    definitionProvider: true,
    referencesProvider: true,
    workspaceSymbolProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  }
}
