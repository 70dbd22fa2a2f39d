import { setImmediate as nextImmediate } from 'node:timers/promises'
import { inRealFolder } from '../../source/paths'
import { FolderWatcher } from '../folder-watcher'
import type { ClassIndex } from './class-index'
import type { FileTable } from './file-table'
import { statOf } from './walk'

/** A save may take several writes, so files are read once the disk has been quiet for this long. */
const QUIET_MS = 100
/** Editors empty or move a file before they write it, so either state has to last to be believed. */
const BLANK_QUIET_MS = 500
/** A file that is written all the time must not hold the others back. */
const MAX_WAIT_MS = 1000

/** The changes that wait for the disk to be quiet. */
interface Batch {
  paths: Set<string>
  /** Each table has to be compared with the disk in full. */
  needsListing: boolean
  /** When the first and the last of the paths changed. */
  firstAt: number
  lastAt: number
  timer: NodeJS.Timeout
  waiters: (() => void)[]
}

function isBlank(path: string): boolean {
  const stats = statOf(path)
  return !stats || (stats.isFile() && stats.size === 0)
}

/** Node takes in the disk's events between two rounds of immediates, and maybe not before one. */
async function takeInDiskEvents(): Promise<void> {
  await nextImmediate()
  await nextImmediate()
}

/** Keeps the tables of an index in step with the disk. It keeps no process alive. */
export class IndexWatcher {
  /** Each table, with its folders as they were when last seen. */
  private readonly tables = new Map<FileTable, ReadonlySet<string>>()
  private readonly watcher = new FolderWatcher(path => this.takeEvent(path))
  private outerRoots: string[] = []
  private changedKeys = new Set<string>()
  private batch?: Batch

  /** @param onChange Told of the keys under which something has changed. */
  constructor(
    readonly index: ClassIndex,
    private readonly onChange: (keys: Set<string>) => void,
  ) {}

  /**
   * Watches the folders of the tables that are open by now, and no others.
   *
   * @param outerRoots The editor's workspaces, which may hold several projects.
   */
  follow(outerRoots: string[] = this.outerRoots): void {
    this.outerRoots = outerRoots
    const moved = this.index.openTables.filter(table => this.tables.get(table) !== table.folders)
    if (!moved.length) return
    for (const table of moved) {
      this.tables.set(table, table.folders)
      table.onChange = keys => this.collect(keys)
    }

    const tables = [...this.tables.keys()]
    const hasNewFolder = this.watcher.follow({
      folders: new Set(tables.flatMap(({ folders }) => [...folders])),
      roots: [...outerRoots, ...tables.map(({ root }) => root)],
      links: tables.flatMap(({ links }) => links),
    })
    // Nobody saw what was written between that folder's listing and now.
    if (hasNewFolder) this.openBatch().needsListing = true
  }

  /** Takes a host's word that a path has changed. It may poll where the system sends no events. */
  notice(path: string): void {
    this.enqueue(inRealFolder(path))
  }

  /** Waits until the saves that are under way have been taken in, unless only `ownPath` has one. */
  async settle(ownPath: string): Promise<void> {
    // A file may have been read in the middle of a save that no event has told of yet.
    await takeInDiskEvents()
    const { batch } = this
    if (!batch?.paths.size) return
    if (batch.paths.size === 1 && batch.paths.has(inRealFolder(ownPath))) return
    await new Promise<void>(resolve => batch.waiters.push(resolve))
  }

  close(): void {
    this.watcher.close()
    for (const table of this.tables.keys()) table.onChange = undefined
    this.tables.clear()
    this.endBatch()
  }

  private takeEvent(path: string | undefined): void {
    if (path) this.enqueue(path)
    else this.openBatch().needsListing = true
  }

  private enqueue(path: string): void {
    if (![...this.tables.keys()].some(table => table.effectOf(path))) return
    const batch = this.openBatch()
    batch.lastAt = performance.now()
    if (!batch.paths.size) batch.firstAt = batch.lastAt
    batch.paths.add(path)
  }

  /** A table also changes when a new build compares it with the disk. */
  private collect(keys: Set<string>): void {
    for (const key of keys) this.changedKeys.add(key)
    if (keys.size) this.openBatch()
  }

  private openBatch(): Batch {
    this.batch ??= {
      paths: new Set(),
      needsListing: false,
      firstAt: performance.now(),
      lastAt: performance.now(),
      // A busy process runs its timers before it takes in the disk's events, and immediates after.
      timer: setInterval(() => setImmediate(() => this.flushIfQuiet()), QUIET_MS / 4).unref(),
      waiters: [],
    }
    return this.batch
  }

  private endBatch(): void {
    clearInterval(this.batch?.timer)
    for (const resolve of this.batch?.waiters ?? []) resolve()
    this.batch = undefined
  }

  private flushIfQuiet(): void {
    const { batch } = this
    if (!batch || !isDue(batch)) return
    for (const table of this.tables.keys()) applyBatch(batch, table)
    this.endBatch()
    this.follow()

    const keys = this.changedKeys
    this.changedKeys = new Set()
    if (keys.size) this.onChange(keys)
  }
}

function isDue({ paths, firstAt, lastAt }: Batch): boolean {
  const now = performance.now()
  if (now - firstAt >= MAX_WAIT_MS) return true
  if (now - lastAt < QUIET_MS) return false
  return now - lastAt >= BLANK_QUIET_MS || ![...paths].some(isBlank)
}

/** However many folders have changed, the project is listed once. */
function applyBatch({ paths, needsListing }: Batch, table: FileTable): void {
  const changesListing = [...paths].some(path => table.effectOf(path) === 'listing')
  if (needsListing || changesListing) return table.refresh()
  for (const path of paths) table.update(path)
}
