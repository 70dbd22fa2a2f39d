// Keeps the workspace and its diagnostics in step with the editor and the disk.
import { basename, dirname, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { type Connection, TextDocuments } from 'vscode-languageserver/node'
import { ProjectFiles } from '../project/project-files'
import { statOf } from '../source/disk'
import { foldersUpFrom } from '../source/paths'
import { View } from '../workspace/view'
import { Watcher } from '../workspace/watcher'
import { Diagnostics } from './diagnostics'
import { pathOf } from './documents'
import { Session } from './session'

/**
 * The edited file is checked after a short pause in typing, and the other open files after a longer
 * pause.
 */
const OWN_DELAY_MS = 30
const OTHERS_DELAY_MS = 250

/** The files that say how a project is read: its options, its packages, its aliases. */
const SETTINGS_FILE =
  /^(?:(?:vue-bem|nuxt|postcss)\.config\.|vue-bem-suppressions\.json$|\.config$|nuxt\.[cm]?[jt]s$|\.postcssrc|[jt]sconfig.*\.json$|package(?:-lock)?\.json$|pnpm-.*\.yaml$|(?:yarn|bun)\.lock)/i

export class Sync {
  readonly session: Session
  readonly diagnostics: Diagnostics
  private readonly watcher: Watcher
  private readonly timers = new Map<() => unknown, NodeJS.Timeout>()
  /** The URIs of the files that have not been checked since their last edit. */
  private readonly edited = new Set<string>()
  /** Counts the changes, so that a round of checks can give way to a newer one. */
  private changes = 0

  constructor(connection: Connection) {
    this.session = new Session(connection, () => this.watch())
    this.diagnostics = new Diagnostics(this.session)
    // Not every editor tells a server of changes on the disk, so we watch it ourselves.
    this.watcher = new Watcher(this.session.workspace, paths => {
      if (!paths || paths.some(this.isSettingsFile)) void this.reloadSettings()
      else this.takeChange()
    })
    this.listen(connection)
  }

  readonly reloadSettings = (): Promise<void> =>
    this.session.inTurn(() => {
      this.session.configs.reload()
      this.session.workspace.changed()
      this.diagnostics.outdate()
      this.takeChange()
    })

  private listen(connection: Connection): void {
    const { session } = this
    const texts = new TextDocuments(TextDocument)
    texts.onDidChangeContent(({ document }) => {
      // `TextDocuments` changes this object in place, so we copy its values now.
      const [uri, version, text] = [document.uri, document.version, document.getText()]
      void session.inTurn(() => this.takeEdit(uri, version, text))
    })
    texts.onDidClose(({ document }) => void session.inTurn(() => this.takeClose(document.uri)))
    texts.onDidSave(({ document }) => {
      this.takeNotice(document.uri)
      // The saved file may be one that a broken config was missing.
      if (session.configs.hasWrongOne) void this.reloadSettings()
    })
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.takeNotice(uri)
    })
    texts.listen(connection)
  }

  private takeEdit(uri: string, version: number, text: string): void {
    const document = this.session.documents.set(uri, version, text)
    if (!document) return
    this.takeChange()
    this.edited.add(uri)
    this.later(this.checkEdited, OWN_DELAY_MS)
  }

  private takeClose(uri: string): void {
    const document = this.session.documents.close(uri)
    if (!document) return
    this.diagnostics.forget(document)
    this.takeChange()
  }

  private takeNotice(uri: string): void {
    const path = pathOf(uri)
    if (path) this.watcher.notice(path)
  }

  private readonly isSettingsFile = (path: string): boolean =>
    SETTINGS_FILE.test(basename(path)) || this.session.configs.files.includes(path)

  private takeChange(): void {
    this.changes++
    this.later(this.checkAll, OTHERS_DELAY_MS)
  }

  private readonly checkEdited = async (): Promise<void> => {
    const uris = [...this.edited]
    this.edited.clear()
    for (const uri of uris) await this.check(uri, true)
  }

  private readonly checkAll = async (): Promise<void> => {
    const { session, changes } = this
    // A file that git ignores may have changed too, and no watcher tells of those.
    await session.inTurn(() => session.workspace.forgetAnswers())
    for (const { uri, file } of session.documents.all) {
      await this.check(uri, false)
      // This opens the table of the file's project, which is watched from then on.
      await session.inTurn(
        () => ProjectFiles.around(new View(session.workspace), file.path).isTooLarge,
      )
      await setImmediate()
      if (changes !== this.changes) return
    }
    if (session.capabilities.workspace?.codeLens?.refreshSupport) {
      session.connection.sendRequest('workspace/codeLens/refresh').catch(() => undefined)
    }
  }

  /** A check that fails is a bug of ours, and no reason to leave the other files unchecked. */
  private check(uri: string, isEdited: boolean): Promise<void> {
    const task = async (): Promise<void> => {
      const document = this.session.documents.get(uri)
      const isNeeded = document && (isEdited || this.diagnostics.isOutdated(document.file.path))
      if (isNeeded) await this.diagnostics.check(document, isEdited)
    }
    return this.session.inTurn(task).catch(console.error)
  }

  private watch(): void {
    const { configs, documents } = this.session
    const above = new Set(documents.all.flatMap(({ file }) => foldersUpFrom(dirname(file.path))))
    // Nuxt's config may be in there.
    const hidden = [...above].map(folder => join(folder, '.config')).filter(statOf)
    this.watcher.follow({
      roots: documents.roots,
      folders: [...above, ...hidden, ...configs.files.map(path => dirname(path))],
      matters: this.isSettingsFile,
    })
  }

  /** Runs a task once it has not been asked for again for a while. */
  private later(task: () => unknown, delay: number): void {
    clearTimeout(this.timers.get(task))
    this.timers.set(task, setTimeout(task, delay))
  }
}
