import { rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { packageFolderOf, projectRootOf } from '../../project/folders'
import { attempt, entriesOf, statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import type { View } from '../../workspace/view'
import type { BuildConfig } from '../config'

const FOLDER = 'node_modules/.cache/vue-bem'

/** A cache file's name. While the file is being written, it has a number after that. */
const CACHE_NAME = /^results-[\w-]+(\.\d+)?$/

const MINUTE_MS = 60_000
const WEEK_MS = 7 * 24 * 60 * MINUTE_MS

/**
 * A package of a monorepo may have no node_modules. webpack has then looked for that folder, and
 * would build again if we made it.
 */
function installFolderOf(view: View, root: string): string {
  const ownFolder = packageFolderOf(view, root) ?? root
  const candidates = [ownFolder, projectRootOf(view, root, root)]
  return candidates.find(folder => view.locate(join(folder, 'node_modules'))) ?? ownFolder
}

/** A dev server and a build often run side by side, so each has its own file. */
export function cacheFileOf(config: BuildConfig): string {
  const root = resolve(config.root)
  const folder = installFolderOf(config.view(), root)
  const mode = config.developing ? 'development' : 'production'
  return join(folder, FOLDER, `results-${mode}-${hash(root)}`)
}

/** Deletes what a killed build has half written, and the caches of roots that are no longer built. */
export function removeLeftovers(cacheFile: string): void {
  const folder = dirname(cacheFile)
  for (const { name } of entriesOf(folder)) {
    const [isOurs, isUnfinished] = CACHE_NAME.exec(name) ?? []
    const path = join(folder, name)
    if (!isOurs || path === cacheFile) continue
    const age = Date.now() - (statOf(path)?.mtimeMs ?? 0)
    if (age > (isUnfinished ? MINUTE_MS : WEEK_MS)) attempt(() => rmSync(path))
  }
}
