// Not every editor tells a server of changes on the disk, so we look for ourselves.
import { existsSync, type FSWatcher, watch } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { ClassIndex } from '../project/class-index/class-index'
import { IndexWatcher } from '../project/class-index/watch'
import { foldersUpFrom } from '../source/paths'

/** The files that say how a project is read: its options, its packages, its aliases. */
const SETTINGS_FILE =
  /^(?:(?:vue-bem|nuxt|postcss)\.config\.|\.config$|nuxt\.[cm]?[jt]s$|\.postcssrc|[jt]sconfig.*\.json$|package(?:-lock)?\.json$|pnpm-.*\.yaml$|(?:yarn|bun)\.lock)/i

export interface DiskListener {
  onSources: () => void
  onSettings: () => void
}

export class DiskWatcher {
  private readonly byIndex = new Map<ClassIndex, IndexWatcher>()
  private readonly byFolder = new Map<string, FSWatcher>()
  private configFiles = new Set<string>()

  constructor(private readonly listener: DiskListener) {}

  /** Watches the projects of these indexes, and the settings of these files. It drops the rest. */
  follow(indexes: ClassIndex[], openPaths: string[], configFiles: string[]): void {
    keepOnly(this.byIndex, new Set(indexes))
    for (const index of indexes) {
      const watcher = this.byIndex.get(index) ?? new IndexWatcher(index, this.listener.onSources)
      this.byIndex.set(index, watcher)
      watcher.follow()
    }

    this.configFiles = new Set(configFiles)
    const above = openPaths.flatMap(path => foldersUpFrom(dirname(path)))
    // Nuxt's config may be in there.
    const hidden = [...new Set(above)].map(folder => join(folder, '.config')).filter(existsSync)
    const folders = new Set([...above, ...hidden, ...configFiles.map(path => dirname(path))])
    keepOnly(this.byFolder, folders)
    for (const folder of folders) {
      if (!this.byFolder.has(folder)) this.watchSettingsIn(folder)
    }
  }

  /** Takes the editor's word that a path has changed. It may see a disk that sends us no events. */
  notice(path: string): void {
    this.noticeSettings(path)
    for (const watcher of this.byIndex.values()) watcher.notice(path)
  }

  private noticeSettings(path: string): void {
    const isSettings = SETTINGS_FILE.test(basename(path)) || this.configFiles.has(path)
    if (isSettings) this.listener.onSettings()
  }

  private watchSettingsIn(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (name) this.noticeSettings(join(folder, name))
      })
      this.byFolder.set(
        folder,
        watcher.on('error', () => this.byFolder.delete(folder)),
      )
    } catch {
      // The folder is gone or may not be read, or the system has no watcher left.
    }
  }
}

function keepOnly<Key>(watchers: Map<Key, { close: () => void }>, wanted: Set<Key>): void {
  for (const [key, watcher] of watchers) {
    if (wanted.has(key)) continue
    watcher.close()
    watchers.delete(key)
  }
}
