import { basename, dirname } from 'node:path'
import type { OwnNames } from '../component/sfc/mentions'
import type { Delimiters } from '../runtime/types'
import { statOf } from '../source/disk'
import { hash } from '../source/hash'
import { identityOf } from '../source/paths'
import { isStylesheet, sourceKindOf } from './file-kinds'
import type { FileStore } from './file-store'
import { ALL_FILES, linkKey } from './keys'
import { type Extent, type Listing, listProject } from './listing'
import { scanFile } from './scan'

export const MAX_PROJECT_FILES = 100_000

/** Which files a table lists, and how it scans them. */
export interface TableSpec extends Extent {
  delimiters: Delimiters
  isForEditor?: boolean
}

/** What the table keeps of a file. It is plain data, so that a cache can store it. */
export interface Row {
  version: string
  statKey?: string
  /** The `OwnNames` that it was scanned with. */
  names: string
  /** With spaces between them. One string takes far less memory than a list. */
  keys: string
}

/** The files under one key. */
export interface TableAnswer {
  /** Sorted. Absent if the project has too many files to search. */
  value?: ReadonlySet<string>
  version: string
}

/**
 * An index of one project, from a key such as `word:card__title` to the files that may matter for
 * it. It lists and scans the files at the first question, and after that only those that change.
 */
export class Table {
  /** How long the last comparison with the disk took, in milliseconds. */
  syncTime = 0
  /** A file was scanned, or has a new `statKey`, since the rows were last stored. */
  hasNewRows = false
  /** By path. */
  readonly rows: Map<string, Row> = new Map()
  private listing?: Listing
  private paths = new Set<string>()
  private isListed = false
  private isScanned = false
  private readonly byKey = new Map<string, Set<string>>()
  private readonly answers = new Map<string, TableAnswer>()

  /**
   * @param namesIn Each package may have its own name for the directive.
   * @param rows Those of an earlier run, which spare us the scan of each unchanged file.
   */
  constructor(
    readonly spec: TableSpec,
    private readonly files: FileStore,
    private readonly namesIn: (folder: string) => OwnNames,
    rows: [string, Row][] = [],
    private readonly limit: number = MAX_PROJECT_FILES,
  ) {
    for (const [path, row] of rows) this.setRow(path, row)
  }

  get size(): number {
    return this.listing?.files.length ?? 0
  }

  /** The folders to watch, and the links among them. */
  get watched(): Pick<Listing, 'folders' | 'links'> | undefined {
    const listing = this.list()
    return listing.isCut ? undefined : listing
  }

  has(path: string): boolean {
    return this.paths.has(path)
  }

  filesUnder(key: string): TableAnswer {
    if (this.list().isCut) return { version: 'too large' }
    if (key !== ALL_FILES) this.scan()
    let answer = this.answers.get(key)
    if (!answer) {
      const paths = [...(key === ALL_FILES ? this.paths : (this.byKey.get(key) ?? []))].sort()
      answer = { value: new Set(paths), version: paths.length ? hash(paths.join('\0')) : '' }
      this.answers.set(key, answer)
    }
    return answer
  }

  /** What follows a prefix in each key that has it. */
  keysAfter(prefix: string): string[] {
    if (this.list().isCut) return []
    this.scan()
    const keys = [...this.byKey.keys()].filter(key => key.startsWith(prefix))
    return keys.map(key => key.slice(prefix.length)).sort()
  }

  /** What a change at a path makes outdated, if anything. */
  effectOf(path: string): 'listing' | 'file' | undefined {
    const { listing } = this
    if (!listing || listing.isCut || !listing.folders.has(dirname(path))) return undefined
    const isFolder = listing.folders.has(path) || !!statOf(path)?.isDirectory()
    if (listing.isIgnored(path, isFolder)) return undefined
    if (isFolder || basename(path) === '.gitignore') return 'listing'
    return sourceKindOf(path) ? 'file' : undefined
  }

  /** Takes in that a file or a folder was edited, added or deleted. Without a path, any may be. */
  update(path?: string): void {
    const effect = path ? this.effectOf(path) : 'listing'
    if (effect === 'listing') this.isListed = this.isScanned = false
    if (effect !== 'file' || !path) return

    const exists = !!this.files.entryAt(path)
    if (exists !== this.paths.has(path)) this.answers.delete(ALL_FILES)
    if (exists) this.paths.add(path)
    else this.paths.delete(path)
    if (this.isScanned) this.scanFile(path)
  }

  private list(): Listing {
    if (this.isListed) return this.listing!
    const start = performance.now()
    this.listing = listProject(this.spec, this.limit)
    this.isListed = true
    const unsaved = this.files.unsavedPaths.filter(path => this.effectOf(path) === 'file')
    this.paths = new Set([...this.listing.files, ...unsaved])
    this.answers.delete(ALL_FILES)
    this.syncTime = performance.now() - start
    return this.listing
  }

  private scan(): void {
    if (this.isScanned) return
    const start = performance.now()
    this.isScanned = true
    for (const path of this.rows.keys()) {
      if (!this.paths.has(path)) this.setRow(path, undefined)
    }
    for (const path of this.paths) this.scanFile(path)
    this.syncTime += performance.now() - start
  }

  private scanFile(path: string): void {
    const { directiveName, composableName, settings } = this.namesIn(dirname(path))
    const { methodName } = settings
    const names = [directiveName, composableName, methodName].join(' ')
    const before = this.rows.get(path)
    const current = this.files.peek(path, before?.names === names ? before : undefined)
    this.hasNewRows ||= current !== before
    if (!current || 'keys' in current) return this.setRow(path, current)

    const { file, version, statKey } = current
    const { delimiters, isForEditor } = this.spec
    const options = { directiveName, composableName, settings: { ...delimiters, methodName } }
    const keys = scanFile(file, { ...options, isForEditor })
    if (isStylesheet(path) && identityOf(path) !== path) keys.push(linkKey(identityOf(path)))
    this.setRow(path, { version, statKey, names, keys: keys.join(' ') })
  }

  private setRow(path: string, row: Row | undefined): void {
    const before = this.rows.get(path)
    if (row) this.rows.set(path, row)
    else this.rows.delete(path)
    if (before?.keys === row?.keys) return

    for (const key of before?.keys.split(' ') ?? []) {
      const paths = this.byKey.get(key)
      if (paths?.delete(path) && !paths.size) this.byKey.delete(key)
      this.answers.delete(key)
    }
    for (const key of row?.keys.split(' ') ?? []) {
      this.byKey.set(key, (this.byKey.get(key) ?? new Set<string>()).add(path))
      this.answers.delete(key)
    }
  }
}
