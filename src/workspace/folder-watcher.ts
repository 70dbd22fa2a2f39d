import { type FSWatcher, watch } from 'node:fs'
import { dirname, join } from 'node:path'
import { isWithin } from '../source/paths'

/**
 * Windows refuses to rename a folder while a folder below it is watched. So there we watch a whole
 * tree from its top. Elsewhere, Node would do that by watching all of node_modules too.
 */
const WATCHES_TREES = process.platform === 'win32'

export interface WatchList {
  /** The folders whose entries matter. */
  folders: ReadonlySet<string>
  /** The projects and the editor's workspaces that most of those folders are in. */
  roots: string[]
  /** Those of the folders that are links. The watch of a tree does not follow them. */
  links?: string[]
}

/** @param path Absent if the system has lost events, so that anything may have changed. */
export type ChangeListener = (path: string | undefined) => void

interface SystemWatch {
  watcher: FSWatcher
  isRecursive: boolean
}

/** For each folder that needs a watch of the system, whether that is recursive. */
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

/** Tells of changes to the entries of some folders. It keeps no process alive. */
export class FolderWatcher {
  private folders: ReadonlySet<string> = new Set()
  private readonly watches = new Map<string, SystemWatch>()

  constructor(private readonly listener: ChangeListener) {}

  /** Watches these folders and no others. Gives whether any of them was not watched until now. */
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

  /** Fails if the folder is gone, or the system has no watcher left. The host's own events remain. */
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
      // Windows tells of a change to a folder whenever a file in it changes.
      if (event === 'change') return
      // A watch stays with the folder that was deleted or moved, not with one that takes its name.
      this.stop(folder => isWithin(folder, path))
    }
    this.listener(path)
  }
}
