import {
  type LogOutputChannel,
  window,
  workspace,
  WorkspaceEdit,
  type WorkspaceFolder,
} from 'vscode'
import {
  type Executable,
  LanguageClient,
  LSPErrorCodes,
  type Middleware,
  RenameRequest,
} from 'vscode-languageclient/node'

/**
 * By pattern, as a `.vue` file is plain text without Vue's extension. Scripts and markup count too:
 * they write classes, and a rename has to know their unsaved text.
 */
export const FILES =
  '**/*.{vue,css,pcss,postcss,scss,sass,less,styl,stylus,html,htm,pug,md,js,jsx,mjs,cjs,ts,tsx,mts,cts}'

/**
 * After a refusal VS Code asks the next provider, and its own would rename the selector in one file.
 * So the reason is shown here, and an empty edit ends the search.
 */
function renameMiddleware(clientOf: () => LanguageClient): Middleware {
  return {
    async provideRenameEdits(document, position, newName, token) {
      const client = clientOf()
      const at = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position)
      try {
        const edit = await client.sendRequest(RenameRequest.type, { ...at, newName }, token)
        return await client.protocol2CodeConverter.asWorkspaceEdit(edit, token)
      } catch (error) {
        const { code, message } = error as { code?: number; message: string }
        if (code !== LSPErrorCodes.RequestFailed) throw error
        void window.showWarningMessage(`Not renamed. ${message}`)
        return new WorkspaceEdit()
      }
    },
  }
}

export function createClient(
  server: Executable,
  folder: WorkspaceFolder,
  outputChannel: LogOutputChannel,
): LanguageClient {
  const pattern = { baseUri: folder.uri.toString(), pattern: FILES }
  const client: LanguageClient = new LanguageClient('vueBem', 'Vue BEM', server, {
    documentSelector: [{ scheme: 'file', pattern }],
    workspaceFolder: folder,
    outputChannel,
    initializationOptions: {
      codeLens: workspace.getConfiguration('vueBem', folder).get('codeLens'),
    },
    middleware: renameMiddleware(() => client),
  })
  return client
}
