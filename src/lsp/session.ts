import type * as Lsp from 'vscode-languageserver'
import type { CheckContext } from '../core/analyse-sfc'
import { carrySuppressions } from '../core/suppressions/carry'
import { Reader } from '../navigate/reader'
import type { ResolvedOptions } from '../options/resolve'
import { addTo } from '../source/lists'
import type { Edit } from '../source/problem'
import type { Range } from '../source/source-file'
import { View } from '../workspace/view'
import { Workspace } from '../workspace/workspace'
import { Configs } from './configs'
import { Documents } from './documents'
import { lineEdits } from './line-edits'
import { toOffset, toRange } from './positions'

/** A cursor in an open file. */
export interface Cursor {
  session: Session
  reader: Reader
  path: string
  offset: number
}

/** What all features of the server share. */
export class Session {
  readonly workspace: Workspace = new Workspace({
    settingsIn: folder => this.configs.settingsIn(folder),
    isEditor: true,
  })
  readonly documents: Documents = new Documents(this.workspace)
  readonly configs: Configs
  capabilities: Lsp.ClientCapabilities = {}
  private lastTask: Promise<unknown> = Promise.resolve()

  /** @param afterTask Runs after each task, which may have opened a project or read a config. */
  constructor(
    readonly connection: Lsp.Connection,
    private readonly afterTask: () => void,
  ) {
    this.configs = new Configs(
      path => this.documents.rootOf(path),
      message => this.showError(message),
    )
  }

  showError(message: string): void {
    void this.connection.sendNotification('window/showMessage', { type: 1, message })
  }

  /**
   * Queues a task. Edits, checks and queries run one at a time, so each sees a consistent state.
   */
  inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.lastTask.then(task).finally(this.afterTask)
    this.lastTask = result.catch(() => undefined)
    return result
  }

  /** Returns `undefined` while the file's config is invalid. */
  contextFor(path: string): CheckContext | undefined {
    const options = this.configs.optionsFor(path)
    return options && { options, view: new View(this.workspace) }
  }

  /** Makes the handler for a request about a position. It replies `null` if there is no result. */
  atCursor<Params extends Lsp.TextDocumentPositionParams, Result>(
    query: (cursor: Cursor, params: Params) => Promise<Result | undefined>,
  ): (params: Params, token: Lsp.CancellationToken) => Promise<Result | null> {
    return (params, token) =>
      this.inTurn(async () => {
        const file = this.documents.get(params.textDocument.uri)?.file
        const context = file && !token.isCancellationRequested && this.contextFor(file.path)
        if (!context) return null
        const reader = new Reader(context.view, file.path)
        const offset = toOffset(file, params.position)
        return (await query({ session: this, reader, path: file.path, offset }, params)) ?? null
      })
  }

  /** The edits of a rename or a prune, and those that keep the suppressions true. */
  async withSuppressions(edits: Edit[], renamedBlock?: string): Promise<Edit[]> {
    const optionsOf = (path: string): ResolvedOptions | undefined => this.configs.optionsFor(path)
    const changes = await carrySuppressions(
      edits,
      new View(this.workspace),
      optionsOf,
      renamedBlock,
    )
    return [...edits, ...changes.flatMap(({ before, after }) => lineEdits(before, after.text))]
  }

  toLocation(range: Range): Lsp.Location {
    return { uri: this.documents.uriOf(range.file.path), range: toRange(range) }
  }

  /** Includes document versions if the editor supports them, so that it rejects outdated edits. */
  toWorkspaceEdit(edits: Edit[]): Lsp.WorkspaceEdit {
    const byUri = new Map<string, Lsp.TextEdit[]>()
    for (const edit of edits) {
      const { uri, range } = this.toLocation(edit.range)
      addTo(byUri, uri, { range, newText: edit.text })
    }
    if (!this.capabilities.workspace?.workspaceEdit?.documentChanges) {
      return { changes: Object.fromEntries(byUri) }
    }
    const documentChanges = [...byUri].map(([uri, own]) => ({
      textDocument: { uri, version: this.documents.get(uri)?.version ?? null },
      edits: own,
    }))
    return { documentChanges }
  }
}
