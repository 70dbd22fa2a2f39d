// Keeps the workspace and its diagnostics in step with the editor and the disk.
import { setImmediate } from 'node:timers/promises'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { type Connection, TextDocuments } from 'vscode-languageserver/node'
import { Diagnostics } from './diagnostics'
import { DiskWatcher } from './disk-watcher'
import { pathOf } from './documents'
import { Workspace } from './workspace'

/** The file that is typed in is checked at the first short pause, and the others at a longer one. */
const OWN_DELAY_MS = 30
const OTHERS_DELAY_MS = 250
/** A save may take several writes. */
const SETTINGS_DELAY_MS = 100

export class Sync {
  readonly workspace: Workspace
  readonly diagnostics: Diagnostics
  private readonly watcher: DiskWatcher
  private readonly timers = new Map<() => unknown, NodeJS.Timeout>()
  /** The URIs of the files that have not been checked since their last edit. */
  private readonly edited = new Set<string>()
  /** Counts the changes, so that a round of checks can give way to a newer one. */
  private changes = 0

  constructor(connection: Connection) {
    this.workspace = new Workspace(connection, () => this.watch())
    this.diagnostics = new Diagnostics(this.workspace)
    this.watcher = new DiskWatcher({
      onSources: () => this.takeChange(),
      onSettings: () => this.later(this.reloadSettings, SETTINGS_DELAY_MS),
    })
    this.listen(connection)
  }

  readonly reloadSettings = (): Promise<void> =>
    this.workspace.inTurn(() => {
      const { configs } = this.workspace
      configs.reload()
      for (const { project } of configs.all) project.classes.invalidate()
      this.takeChange()
    })

  private listen(connection: Connection): void {
    const { workspace } = this
    const texts = new TextDocuments(TextDocument)
    texts.onDidChangeContent(({ document }) => {
      // The manager goes on changing this very object.
      const [uri, version, text] = [document.uri, document.version, document.getText()]
      void workspace.inTurn(() => this.takeEdit(uri, version, text))
    })
    texts.onDidClose(({ document }) => void workspace.inTurn(() => this.takeClose(document.uri)))
    texts.onDidSave(({ document }) => {
      this.takeNotice(document.uri)
      // What was saved may be what a config lacked.
      if (workspace.configs.hasWrongOne) this.later(this.reloadSettings, SETTINGS_DELAY_MS)
    })
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.takeNotice(uri)
    })
    texts.listen(connection)
  }

  private takeEdit(uri: string, version: number, text: string): void {
    const document = this.workspace.documents.set(uri, version, text)
    if (!document) return
    this.updateIndexes(document.file.path)
    this.edited.add(uri)
    this.later(this.checkEdited, OWN_DELAY_MS)
  }

  private takeClose(uri: string): void {
    const document = this.workspace.documents.close(uri)
    if (!document) return
    this.diagnostics.forget(document)
    this.updateIndexes(document.file.path)
  }

  private takeNotice(uri: string): void {
    const path = pathOf(uri)
    if (path) this.watcher.notice(path)
  }

  private updateIndexes(path: string): void {
    for (const { project } of this.workspace.configs.all) {
      for (const table of project.classes.openTables) table.update(path)
    }
    this.takeChange()
  }

  private takeChange(): void {
    this.changes++
    this.diagnostics.outdate()
    this.later(this.checkAll, OTHERS_DELAY_MS)
  }

  private readonly checkEdited = async (): Promise<void> => {
    const uris = [...this.edited]
    this.edited.clear()
    for (const uri of uris) await this.check(uri, true)
  }

  private readonly checkAll = async (): Promise<void> => {
    const { workspace, changes } = this
    await workspace.inTurn(() => {
      for (const { project } of workspace.configs.all) project.invalidate()
    })
    for (const { uri, file } of workspace.documents.all) {
      await this.check(uri, false)
      // Its table lists the project's stylesheets too, which are watched from then on.
      await workspace.inTurn(() => workspace.sourcesFor(file.path)?.table())
      await setImmediate()
      if (changes !== this.changes) return
    }
  }

  /** A check that fails is a bug of ours, and no reason to leave the other files unchecked. */
  private check(uri: string, isEdited: boolean): Promise<void> {
    const task = async (): Promise<void> => {
      const document = this.workspace.documents.get(uri)
      if (document) await this.diagnostics.check(document, isEdited)
    }
    return this.workspace.inTurn(task).catch(console.error)
  }

  private watch(): void {
    const { configs, documents } = this.workspace
    this.watcher.follow({
      indexes: configs.all.map(({ project }) => project.classes),
      workspaceRoots: documents.roots,
      openPaths: documents.all.map(({ file }) => file.path),
      configFiles: configs.files,
    })
  }

  /** Runs a task once it has not been asked for again for a while. */
  private later(task: () => unknown, delay: number): void {
    clearTimeout(this.timers.get(task))
    this.timers.set(task, setTimeout(task, delay))
  }
}
