import { dirname, resolve } from 'node:path'
import type { TsConfigJsonResolved } from 'get-tsconfig'
import { refusal } from '../source/limits'
import { identityOf } from '../source/paths'
import { SourceFile } from '../source/source-file'
import type { PathEntry } from './file-store'
import type { Host, ReadSettings, Resolve } from './host'
import { BUNDLER_QUERY, type Query, ReadLog } from './read-log'
import type { Workspace } from './workspace'

/**
 * The only way for a check to read its project. It records each question in its log, so no rule has
 * to say what it depends on. A host makes one view for each check.
 */
export class View {
  readonly host: Host

  /**
   * @param resolver Only bundlers have one.
   * @param texts By identity, the files that count in place of the workspace's.
   */
  constructor(
    readonly workspace: Workspace,
    private readonly resolver?: Resolve,
    readonly log: ReadLog = new ReadLog(),
    private readonly texts: ReadonlyMap<string, SourceFile> = new Map(),
  ) {
    this.host = workspace.host
  }

  get hasOwnTexts(): boolean {
    return this.texts.size > 0
  }

  get canAskBundler(): boolean {
    return !!this.resolver
  }

  /** The project as it would be with these texts, as after a fix. `shared` does not see them. */
  withTexts(files: SourceFile[]): View {
    const texts = new Map(this.texts)
    for (const file of files) texts.set(identityOf(file.path), file)
    return new View(this.workspace, this.resolver, this.log, texts)
  }

  /** A view with an inner log, which keeps a search of the project apart from the other reads. */
  inner(): View {
    const log = new ReadLog()
    this.log.inner.add(log)
    return new View(this.workspace, this.resolver, log, this.texts)
  }

  /**
   * Works out a result once for all checks, and again only when something that it has read changes.
   *
   * @param key Names the result. It must hold everything that the task takes from its caller.
   * @param task It has to read through the view that it is given.
   */
  shared<Result>(key: unknown[], task: (view: View) => Result): Result {
    const { workspace } = this
    const id = key.join('\0')
    let result = workspace.results.get(id)
    const { revision } = workspace
    if (!result || (result.revision !== revision && !workspace.compare(result.log).isReusable)) {
      const view = new View(workspace, this.resolver)
      // It is added first, since a task that throws has read something too.
      this.log.inner.add(view.log)
      result = { value: task(view), log: view.log, revision }
      workspace.results.set(id, result)
    }
    this.log.inner.add(result.log)
    return result.value as Result
  }

  /** Gives nothing for a file that is missing or unreadable. The file has the path as it was given. */
  read(path: string): SourceFile | undefined {
    const realPath = this.locate(path)
    const file = realPath ? this.ask<SourceFile | undefined>(['file', realPath], true) : undefined
    const own = this.hasOwnTexts && this.texts.get(realPath ?? identityOf(path))
    if (own) return own
    return !file || file.path === path ? file : new SourceFile(path, file.text, file.encoding)
  }

  /** Empty for a file that is missing, unreadable or past a limit. */
  textAt(path: string): string {
    const file = this.read(path)
    return file && !refusal(file) ? file.text : ''
  }

  /** The text on the disk, for code that another process runs. It never sees an unsaved text. */
  savedTextAt(path: string): string {
    return this.ask(['saved', path])
  }

  /** The real path of a file or a folder, if it exists. */
  locate(path: string): string | undefined {
    return this.entryAt(path)?.realPath
  }

  isFile(path: string): boolean {
    return this.entryAt(path)?.isFolder === false
  }

  /** @param pattern Pass one, so that other files in the folder do not make the result outdated. */
  namesIn(folder: string, pattern: RegExp = /^/): string[] {
    return this.ask(['names', folder, pattern.source])
  }

  /** Sorted absolute paths. */
  glob(folder: string, pattern: string, ignore: string[]): string[] {
    const paths = this.ask<string[]>(['glob', folder, pattern, ...ignore])
    return paths.map(path => resolve(folder, path))
  }

  /** With all that it extends. */
  tsconfigAt(path: string): TsConfigJsonResolved | undefined {
    return this.ask(['tsconfig', path])
  }

  settingsOf(path: string): ReadSettings {
    return this.ask(['settings', dirname(resolve(path))])
  }

  /** Where the bundler says that an import leads. */
  async askBundler(request: string, importer: string): Promise<string | undefined> {
    const path = await this.resolver?.(request, importer).catch(() => undefined)
    this.log.add({ query: [BUNDLER_QUERY, request, importer], version: path ?? '' })
    return path
  }

  /** The name that the host gives to a component. */
  hostNameOf(path: string): string | undefined {
    return this.ask(['name', path])
  }

  /**
   * The files under a key of a table. Gives nothing if the project has too many files.
   *
   * @param table The JSON of a `TableSpec`.
   */
  filesUnder(table: string, key: string): ReadonlySet<string> | undefined {
    return this.ask(['table', table, key])
  }

  /** What follows a prefix in each key of a table that has it. */
  keysAfter(table: string, prefix: string): string[] {
    return this.ask(['table keys', table, prefix])
  }

  private entryAt(path: string): PathEntry | undefined {
    return this.ask(['entry', resolve(path)])
  }

  private ask<Value>(query: Query, isFresh?: boolean): Value {
    const id = query.join('\0')
    const { value, version } = this.workspace.answer(query, id, isFresh)
    this.log.add({ query, version }, id)
    return value as Value
  }
}
