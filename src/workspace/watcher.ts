import { setImmediate as nextImmediate } from 'node:timers/promises'
import { statOf } from '../source/disk'
import { inRealFolder } from '../source/paths'
import { FolderWatcher } from './folder-watcher'
import type { Workspace } from './workspace'

/** A save may take several writes, so files are read once the disk has been quiet for this long. */
const QUIET_MS = 100
/** Editors empty or move a file before they write it, so we wait longer for a file in that state. */
const BLANK_QUIET_MS = 500
/** A file that is written all the time must not hold the others back. */
const MAX_WAIT_MS = 1000

/** The changes that wait for the disk to be quiet. */
interface Batch {
  paths: Set<string>
  /** We may have missed events, so any file may have changed. */
  hasGap: boolean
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

/** What a host wants to have watched, beside the projects of the workspace's tables. */
export interface ExtraWatches {
  /** An editor's workspace folders, which may hold several projects. */
  roots: string[]
  folders: string[]
  /** Which paths in those folders matter. */
  matters: (path: string) => boolean
}

/** Tells a workspace of changes on the disk. It keeps no process alive. */
export class Watcher {
  private readonly watcher = new FolderWatcher(path => this.enqueue(path))
  private extra: ExtraWatches = { roots: [], folders: [], matters: () => false }
  /** What is being watched, to tell quickly that nothing new has to be. */
  private followed: unknown[] = []
  private batch?: Batch

  /** @param onChange Runs after the workspace has been told. Without paths, any may have changed. */
  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: (paths: string[] | undefined) => void,
  ) {}

  /** Watches the folders of the tables that are open by now, and no others. */
  follow(extra: ExtraWatches = this.extra): void {
    this.extra = extra
    const tables = [...this.workspace.tables.values()]
    const listings = tables.flatMap(({ watched }) => watched ?? [])
    const wanted = [...listings, ...extra.roots, ...extra.folders]
    const { followed } = this
    if (wanted.length === followed.length && wanted.every((item, at) => item === followed[at]))
      return
    this.followed = wanted

    const hasNewFolder = this.watcher.follow({
      folders: new Set([...listings.flatMap(({ folders }) => [...folders]), ...extra.folders]),
      roots: [...extra.roots, ...tables.map(({ spec }) => spec.root)],
      links: listings.flatMap(({ links }) => links),
    })
    // Nobody saw what was written between that folder's listing and now.
    if (hasNewFolder) this.openBatch().hasGap = true
  }

  /** Takes in an event of the host's own watcher, which may poll where the system sends none. */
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
    this.followed = []
    this.endBatch()
  }

  /** @param path Absent if the system has lost events. */
  private enqueue(path: string | undefined): void {
    if (!path) {
      this.openBatch().hasGap = true
      return
    }
    const isInTable = [...this.workspace.tables.values()].some(table => table.effectOf(path))
    if (!isInTable && !this.extra.matters(path)) return
    const batch = this.openBatch()
    batch.lastAt = performance.now()
    if (!batch.paths.size) batch.firstAt = batch.lastAt
    batch.paths.add(path)
  }

  private openBatch(): Batch {
    this.batch ??= {
      paths: new Set(),
      hasGap: false,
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
    const paths = batch.hasGap ? undefined : [...batch.paths]
    this.workspace.changed(paths)
    this.endBatch()
    this.follow()
    this.onChange(paths)
  }
}

function isDue({ paths, firstAt, lastAt }: Batch): boolean {
  const now = performance.now()
  if (now - firstAt >= MAX_WAIT_MS) return true
  if (now - lastAt < QUIET_MS) return false
  return now - lastAt >= BLANK_QUIET_MS || ![...paths].some(isBlank)
}
