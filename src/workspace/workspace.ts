import type * as Tsconfig from 'get-tsconfig'
import type * as Globber from 'tinyglobby'
import { entriesOf, savedText } from '../source/disk'
import { hash } from '../source/hash'
import { identityOf } from '../source/paths'
import { lazy } from '../source/require'
import type { SourceFile } from '../source/source-file'
import { FileStore, type PathEntry } from './file-store'
import type { Host, ReadSettings } from './host'
import { BUNDLER_QUERY, type Comparison, type Query, type ReadLog } from './read-log'
import { Table, type Row } from './table'

const globber = lazy<typeof Globber>(() => require('tinyglobby'))
const tsconfig = lazy<typeof Tsconfig>(() => require('get-tsconfig'))

/** The answer to a query. Its version changes when its value does. */
export interface Answer {
  value?: unknown
  version: string
}

/** A result that many checks need, with the log of what it was worked out from. */
export interface SharedResult {
  value: unknown
  log: ReadLog
  /** The workspace's revision when the work on it began. */
  revision: number
}

const plainAnswer = (value: unknown): Answer => ({
  value,
  version: value === undefined ? '' : hash(JSON.stringify(value)),
})

/** Checks ask for thousands of paths, so this version is short and needs no hash. */
function entryAnswer(path: string, entry: PathEntry | undefined): Answer {
  if (!entry) return { version: '' }
  const target = entry.realPath === path ? '' : entry.realPath
  return { value: entry, version: (entry.isFolder ? 'folder' : 'file') + target }
}

function versionOfSettings(options: ReadSettings): string {
  const { root, settings, directiveName, composableName, compilerOptions, styleSetup } = options
  const all = [root, settings, directiveName, composableName, compilerOptions, styleSetup.id]
  return hash(JSON.stringify(all))
}

function parseTsconfig(path: string): Tsconfig.TsConfigJsonResolved | undefined {
  try {
    return tsconfig().parseTsconfig(path)
  } catch {
    // It is missing, or extends a file that Nuxt has yet to write.
    return undefined
  }
}

/**
 * Holds every cache of one host: the texts of files, the answers of the disk, the tables and the
 * results that checks share. The host tells it what has changed. Checks read it through a `View`.
 */
export class Workspace {
  /** Counts the changes. */
  revision = 0
  /** By the JSON of their specs. */
  readonly tables: Map<string, Table> = new Map()
  /** The rows that a cache has stored for the tables that are not open yet. */
  storedRows: Map<string, [string, Row][]> = new Map()
  readonly results: Map<string, SharedResult> = new Map()
  /** The texts that were being compiled when a limit was met. Each list has an endless loop in it. */
  runaways: string[][] = []
  /** The user has been told that a project has too many files. */
  hasToldLimit = false
  private readonly files = new FileStore()
  private readonly answers = new Map<string, Answer>()

  constructor(readonly host: Host) {}

  /** Takes in an editor's text for a file. Without a text, the file is read from the disk again. */
  setUnsaved(realPath: string, text: string | undefined): void {
    this.files.setUnsaved(realPath, text)
    this.changed([realPath])
  }

  /** Takes in that these real paths were edited, added or deleted. Without a list, any may be. */
  changed(paths?: string[]): void {
    const areEdits = paths?.every(path => this.isKnownFile(path))
    for (const table of this.tables.values()) {
      for (const path of paths ?? [undefined]) table.update(path)
    }
    if (areEdits) paths!.forEach(path => this.edited(path))
    else this.forgetAnswers()
  }

  /** Takes in that only the text of one file has changed. It leaves the tables to a `Watcher`. */
  edited(path: string): void {
    // Any JSON file may be a tsconfig, or be extended by one.
    if (path.endsWith('.json')) return this.forgetAnswers()
    this.revision++
    for (const kind of ['file', 'saved']) this.answers.delete(`${kind}\0${identityOf(path)}`)
  }

  /** Has the disk asked again. A shared result stays in use if its own reads give the same answers. */
  forgetAnswers(): void {
    this.revision++
    this.answers.clear()
  }

  /** A workspace of the project as it would be with these texts. Unlike a view's, all results see them. */
  withTexts(files: SourceFile[]): Workspace {
    const copy = new Workspace(this.host)
    const unsaved = this.files.unsavedPaths.map(path => this.files.read(path)!.file)
    for (const { path, text } of [...unsaved, ...files]) copy.setUnsaved(identityOf(path), text)
    return copy
  }

  /** Drops all that it has cached. */
  close(): void {
    this.forgetAnswers()
    for (const cache of [this.tables, this.results, this.files]) cache.clear()
  }

  /** @param isFresh Look at a file on the disk, even though no change has been reported. */
  answer(query: Query, id: string, isFresh: boolean = false): Answer {
    const known = this.answers.get(id)
    if (known && !isFresh) return known
    const answer = this.ask(query)
    if (known && known.version !== answer.version) this.revision++
    // A table keeps its own answers, and Nuxt may rename a component at any time.
    if (!query[0].startsWith('table') && query[0] !== 'name') this.answers.set(id, answer)
    return answer
  }

  /** Asks the questions of a log again, once for each revision. */
  compare(log: ReadLog): Comparison {
    const { revision } = this
    if (log.comparison?.revision === revision) return log.comparison
    const inner = [...log.inner]
    const hasChanged =
      [...log.reads].some(
        ([id, { query, version }]) =>
          query[0] !== BUNDLER_QUERY && this.answer(query, id).version !== version,
      ) || inner.some(other => this.compare(other).hasChanged)
    const isReusable =
      !hasChanged && log.isRepeatable && inner.every(other => this.compare(other).isReusable)
    log.comparison = { revision, hasChanged, isReusable }
    return log.comparison
  }

  private ask([kind, first, ...rest]: Query): Answer {
    switch (kind) {
      case 'file': {
        const stored = this.files.read(first)
        return { value: stored?.file, version: stored?.version ?? '' }
      }
      case 'saved':
        return plainAnswer(savedText(first))
      case 'entry':
        return entryAnswer(first, this.files.entryAt(first))
      case 'names': {
        const pattern = new RegExp(rest[0])
        const names = entriesOf(first).map(({ name }) => name)
        return plainAnswer(names.filter(name => pattern.test(name)))
      }
      case 'glob': {
        const [pattern, ...ignore] = rest
        return plainAnswer(globber().globSync(pattern, { cwd: first, ignore }).sort())
      }
      case 'tsconfig':
        return plainAnswer(parseTsconfig(first))
      case 'table':
        return this.tableOf(first).filesUnder(rest[0])
      case 'table keys':
        return plainAnswer(this.tableOf(first).keysAfter(rest[0]))
      case 'name':
        return plainAnswer(this.host.nameOf?.(first))
      default: {
        const settings = this.host.settingsIn(first)
        return { value: settings, version: versionOfSettings(settings) }
      }
    }
  }

  private tableOf(spec: string): Table {
    let table = this.tables.get(spec)
    if (!table) {
      const namesIn = (folder: string): ReadSettings =>
        this.answer(['settings', folder], `settings\0${folder}`).value as ReadSettings
      table = new Table(JSON.parse(spec), this.files, namesIn, this.storedRows.get(spec))
      this.tables.set(spec, table)
    }
    return table
  }

  /** Whether a file was there before a change, and still is. */
  private isKnownFile(path: string): boolean {
    const wasThere =
      this.files.hasRead(path) || [...this.tables.values()].some(table => table.has(path))
    return wasThere && this.files.entryAt(path)?.isFolder === false
  }
}
