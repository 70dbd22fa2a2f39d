import { lstatSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { ComponentSettings } from '../../component/sfc/settings'
import { identityOf, realPathOf } from '../../source/paths'
import { unsavedAt } from '../../source/unsaved'
import { projectRootOf } from '../project-root'
import { readFacts, type Scan } from './facts'
import { FileTable } from './file-table'
import { type Extent, extentOf } from './walk'
import { readWideFacts } from './wide-facts'

/** By extent and settings. */
type Tables = Map<string, FileTable>

/**
 * The API and Stylelint do not say where a run starts or ends, so each file is a run of its own.
 * Their tables outlive it, and the next run only reads what has changed.
 */
const lastingTables: Tables = new Map()
const MAX_LASTING_TABLES = 8

/**
 * Listing a large project again for each file would take quadratic time. So a listing of more than
 * this many files is trusted for ten times as long as it took, and a second at least.
 */
const LARGE_PROJECT_FILES = 2000
const trustedUntil = new WeakMap<FileTable, number>()

function isPlainFile(path: string): boolean {
  try {
    return lstatSync(path).isFile()
  } catch {
    return false
  }
}

function refreshUnlessTrusted(table: FileTable): void {
  const start = performance.now()
  if (start < (trustedUntil.get(table) ?? 0)) return
  table.refresh()
  if (table.size <= LARGE_PROJECT_FILES && !table.isTooLarge) return
  const end = performance.now()
  trustedUntil.set(table, end + Math.max(1000, 10 * (end - start)))
}

/** Finds the table of the project that a file is in. Nothing is read before the first question. */
export class ClassIndex {
  /** Indexes that share this tell of the limit once between them. */
  limitNotice: { isGiven: boolean } = { isGiven: false }
  /** What the tables that it opens learn a file's facts with. */
  scan: Scan = readFacts
  private tables = lastingTables
  /** The tables that have been compared with the disk in this run. */
  private readonly current = new Set<FileTable>()
  private readonly rootByFolder = new Map<string, string>()
  private readonly realFolders = new Map<string, string>()

  /** @param fallbackRoot The project's folder, where no package.json marks it. */
  constructor(private readonly fallbackRoot: string) {}

  get openTables(): FileTable[] {
    return [...this.tables.values()]
  }

  /** For a host that knows when its runs start, and has no need to share tables with others. */
  keepOwnTables(): void {
    if (this.tables === lastingTables) this.tables = new Map()
  }

  /** Starts a new run, in which any file may have changed. */
  invalidate(): void {
    this.current.clear()
    this.rootByFolder.clear()
    this.realFolders.clear()
  }

  /** True only the first time, so that a project that is too large gives one warning. */
  takeLimitNotice(): boolean {
    const isFirst = !this.limitNotice.isGiven
    this.limitNotice.isGiven = true
    return isFirst
  }

  /** The real path of a file, on the disk or in an editor. Each folder is only looked up once. */
  locate(path: string): string | undefined {
    const folder = dirname(path)
    const realFolder = this.realFolders.get(folder) ?? realPathOf(folder)
    if (!realFolder) return unsavedAt(path)?.path
    this.realFolders.set(folder, realFolder)
    if (isPlainFile(path)) return join(realFolder, basename(path))
    return realPathOf(path) ?? unsavedAt(path)?.path
  }

  /** @param path The real path of a file. */
  tableFor(path: string, options: ComponentSettings): FileTable {
    const folder = dirname(path)
    return this.open(extentOf(this.rootOf(folder), folder), options, this.scan)
  }

  /** For an editor: the table of all files that may name a class, in a style or a test too. */
  wideTableFor(path: string, options: ComponentSettings): FileTable {
    const folder = dirname(path)
    const { root, entered } = extentOf(this.rootOf(folder), folder, true)
    return this.open({ root, entered, isWide: true }, options, readWideFacts)
  }

  private open(extent: Extent, options: ComponentSettings, scan: Scan): FileTable {
    const table = this.findOrCreate(extent, options)
    if (this.current.has(table)) return table
    this.current.add(table)
    table.scan = scan
    if (this.tables === lastingTables) refreshUnlessTrusted(table)
    else table.refresh()
    return table
  }

  private rootOf(folder: string): string {
    let root = this.rootByFolder.get(folder)
    if (!root) {
      root = projectRootOf(folder, identityOf(this.fallbackRoot))
      this.rootByFolder.set(folder, root)
    }
    return root
  }

  private findOrCreate(extent: Extent, options: ComponentSettings): FileTable {
    // The options may hold a whole project, which a lasting table must not keep alive.
    const { settings, directiveName, composableName, compilerOptions } = options
    const own = { settings, directiveName, composableName, compilerOptions }
    const id = JSON.stringify([extent, own])
    const known = this.tables.get(id)
    if (known) return known

    if (this.tables === lastingTables && lastingTables.size >= MAX_LASTING_TABLES) {
      const [oldest] = lastingTables.keys()
      lastingTables.delete(oldest)
    }
    const table = new FileTable(extent, own)
    this.tables.set(id, table)
    return table
  }
}
