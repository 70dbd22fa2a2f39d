// Not every editor tells a server of changes on the disk, so we look for ourselves.
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { ClassIndex } from '../project/class-index/class-index'
import { IndexWatcher } from '../project/class-index/watch'
import { FolderWatcher } from '../project/folder-watcher'
import { foldersUpFrom, inRealFolder } from '../source/paths'

/** The files that say how a project is read: its options, its packages, its aliases. */
const SETTINGS_FILE =
  /^(?:(?:vue-bem|nuxt|postcss)\.config\.|\.config$|nuxt\.[cm]?[jt]s$|\.postcssrc|[jt]sconfig.*\.json$|package(?:-lock)?\.json$|pnpm-.*\.yaml$|(?:yarn|bun)\.lock)/i

export interface DiskListener {
  onSources: () => void
  onSettings: () => void
}

/** What the server has open. */
export interface Watched {
  indexes: ClassIndex[]
  workspaceRoots: string[]
  openPaths: string[]
  configFiles: string[]
}

export class DiskWatcher {
  private readonly byIndex = new Map<ClassIndex, IndexWatcher>()
  private readonly settings = new FolderWatcher(path => this.noticeSettings(path))
  private configFiles = new Set<string>()

  constructor(private readonly listener: DiskListener) {}

  /** Watches the projects of the indexes, and the settings of the open files. It drops the rest. */
  follow({ indexes, workspaceRoots, openPaths, configFiles }: Watched): void {
    for (const [index, watcher] of this.byIndex) {
      if (indexes.includes(index)) continue
      watcher.close()
      this.byIndex.delete(index)
    }
    for (const index of indexes) {
      const watcher = this.byIndex.get(index) ?? new IndexWatcher(index, this.listener.onSources)
      this.byIndex.set(index, watcher)
      watcher.follow(workspaceRoots)
    }

    this.configFiles = new Set(configFiles)
    const above = new Set(openPaths.flatMap(path => foldersUpFrom(dirname(path))))
    // Nuxt's config may be in there.
    const hidden = [...above].map(folder => join(folder, '.config')).filter(existsSync)
    const projectRoots = indexes.flatMap(({ openTables }) => openTables.map(({ root }) => root))
    this.settings.follow({
      folders: new Set([...above, ...hidden, ...configFiles.map(path => dirname(path))]),
      roots: [...workspaceRoots, ...projectRoots],
    })
  }

  /** Takes the editor's word that a path has changed. It may see a disk that sends us no events. */
  notice(path: string): void {
    this.noticeSettings(inRealFolder(path))
    for (const watcher of this.byIndex.values()) watcher.notice(path)
  }

  private noticeSettings(path: string | undefined): void {
    const mayBeSettings = !path || SETTINGS_FILE.test(basename(path)) || this.configFiles.has(path)
    if (mayBeSettings) this.listener.onSettings()
  }
}
