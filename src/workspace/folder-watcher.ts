import { type FSWatcher, watch } from 'node:fs'
import { dirname, join } from 'node:path'
import { isWithin } from '../source/paths'

/**
 * Windows cannot rename a folder while a folder inside it is watched, so there we use one recursive
 * watcher. On other systems, a recursive watcher would also watch all of node_modules.
 */
const WATCHES_TREES = process.platform === 'win32'

export interface WatchList {
  /** The folders whose files and subfolders are watched. */
  folders: ReadonlySet<string>
  /** The project roots and editor workspaces, which contain most of `folders`. */
  roots: string[]
  /** The `folders` that are symlinks. A recursive watcher does not follow them. */
  links?: string[]
}

/** @param path Absent if the system has lost events, so that anything may have changed. */
export type ChangeListener = (path: string | undefined) => void

interface SystemWatch {
  watcher: FSWatcher
  isRecursive: boolean
}

/** The folders to pass to `fs.watch`, each with its `recursive` option. */
function planWatches({ folders, roots, links = [] }: WatchList): Map<string, boolean> {
  const innermostLinks = links.toSorted((a, b) => b.length - a.length)
  const outermostRoots = roots.toSorted((a, b) => a.length - b.length)
  const trees = WATCHES_TREES ? [...innermostLinks, ...outermostRoots] : []
  const plan = new Map<string, boolean>()
  for (const folder of folders) {
    const tree = trees.find(top => isWithin(folder, top))
    plan.set(tree ?? folder, !!tree)
  }
  return plan
}

/** Reports changes in a set of folders. It does not keep the process alive. */
export class FolderWatcher {
  private folders: ReadonlySet<string> = new Set()
  private readonly watches = new Map<string, SystemWatch>()

  constructor(private readonly listener: ChangeListener) {}

  /** Watches these folders and no others. Returns whether any of them is newly watched. */
  follow(list: WatchList): boolean {
    let hasNew = [...list.folders].some(folder => !this.folders.has(folder))
    this.folders = list.folders

    const plan = planWatches(list)
    this.stop((folder, { isRecursive }) => plan.get(folder) !== isRecursive)
    for (const [folder, isRecursive] of plan) {
      if (!this.watches.has(folder) && this.start(folder, isRecursive)) hasNew = true
    }
    return hasNew
  }

  close(): void {
    this.folders = new Set()
    this.stop(() => true)
  }

  /** Returns false if the folder is gone or the system's watcher limit is reached. */
  private start(folder: string, isRecursive: boolean): boolean {
    try {
      const options = { persistent: false, recursive: isRecursive }
      const watcher = watch(folder, options, (event, name) => {
        if (name) this.takeEvent(event, join(folder, name))
        else this.listener(undefined)
      })
      watcher.on('error', () => this.stop(other => other === folder))
      this.watches.set(folder, { watcher, isRecursive })
      return true
    } catch {
      return false
    }
  }

  private stop(isDropped: (folder: string, watch: SystemWatch) => boolean): void {
    for (const [folder, running] of this.watches) {
      if (!isDropped(folder, running)) continue
      running.watcher.close()
      this.watches.delete(folder)
    }
  }

  private takeEvent(event: string, path: string): void {
    if (!this.folders.has(dirname(path))) return
    if (this.folders.has(path)) {
      // Windows reports a change to a folder whenever a file in it changes.
      if (event === 'change') return
      // A watcher follows the deleted or moved folder, not a new folder with the same name.
      this.stop(folder => isWithin(folder, path))
    }
    this.listener(path)
  }
}
