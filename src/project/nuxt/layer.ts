// The folders that Nuxt scans for one nuxt.config. An app is a layer too.
import { join, resolve, sep } from 'node:path'
import { toArray } from '../../source/lists'
import type { View } from '../../workspace/view'
import { type NuxtConfig, optionOf } from './config'
import { COMPUTED, hasHiddenKeys, isObject, valueAt } from './static-value'
import type { Version } from './version'

export interface ComponentFolder {
  path: string
  /** Its entry in the `components` option, with `prefix`, `pathPrefix` and the like. */
  options?: unknown
}

/** A field is absent if its value is only known at run time. */
export interface Layer {
  config: NuxtConfig
  srcDir?: string
  pagesFolder?: string
  /** A file belongs to the first folder that contains it. */
  componentFolders?: ComponentFolder[]
}

/** The folders of the aliases `~~` and `~`. In a layer too, they point into the app. */
export interface Aliases {
  root: string
  srcDir: string
}

const ROOT_ALIAS = /^(?:~~|@@)(?:\/|$)/
const SOURCE_ALIAS = /^[~@](?:\/|$)/
const OTHER_ALIAS = /^[~@#$]/
/** Nuxt 3 also kept these files in `app/`, so they do not show that `app/` is the `srcDir`. */
const NUXT_3_APP_FILE = /^(?:spa-loading-template\.html$|router\.options)/
const SOURCE_NAMES = ['app.vue', 'App.vue', 'assets', 'layouts', 'middleware', 'pages', 'plugins']

function nuxt4SrcDir(view: View, root: string): string {
  const app = join(root, 'app')
  if (!view.locate(app)) return root
  if (view.namesIn(app).some(name => !NUXT_3_APP_FILE.test(name))) return app
  return SOURCE_NAMES.some(name => view.locate(join(root, name))) ? root : app
}

export function srcDirOf(view: View, config: NuxtConfig, version: Version): string | undefined {
  if (optionOf(config, 'rootDir') !== undefined) return undefined
  const srcDir = optionOf(config, 'srcDir')
  if (srcDir) return typeof srcDir === 'string' ? resolve(config.root, srcDir) : undefined

  const behavesAs = version === 3 ? optionOf(config, 'future', 'compatibilityVersion') : version
  if (behavesAs === COMPUTED) return undefined
  return behavesAs === 4 ? nuxt4SrcDir(view, config.root) : config.root
}

/** Returns `undefined` for a computed path, or a path that starts with a custom alias. */
export function resolvePath(path: unknown, from: string, aliases: Aliases): string | undefined {
  if (typeof path !== 'string') return undefined
  if (ROOT_ALIAS.test(path)) return resolve(aliases.root, path.replace(ROOT_ALIAS, ''))
  if (SOURCE_ALIAS.test(path)) return resolve(aliases.srcDir, path.replace(SOURCE_ALIAS, ''))
  return OTHER_ALIAS.test(path) ? undefined : resolve(from, path)
}

/** The `components` option as a list of paths and `{ path }` objects. */
function nuxt3Entries(option: unknown): unknown[] {
  if (option === undefined || option === true) {
    return ['components/islands', 'components/global', 'components']
  }
  if (Array.isArray(option)) return option.flatMap(nuxt3Entries)
  if (!isObject(option) || hasHiddenKeys(option)) return option ? [option] : []
  if ('dirs' in option) return toArray(option.dirs)
  return option.path ? [option] : []
}

function nuxt2Entries(view: View, option: unknown, srcDir: string): unknown[] {
  if (!option) return []
  const entries = toArray(
    Array.isArray(option) ? option : (valueAt(option, 'dirs') ?? 'components'),
  )
  // Nuxt 2 adds `global/` only to a list of plain paths.
  const addsGlobal = !entries.some(isObject) && view.locate(join(srcDir, 'components/global'))
  return addsGlobal ? [...entries, 'components/global'] : entries
}

const depthOf = ({ path }: ComponentFolder): number => path.split(sep).length

function componentFoldersOf(
  entries: unknown[],
  srcDir: string,
  aliases: Aliases,
): ComponentFolder[] | undefined {
  const folders: ComponentFolder[] = []
  for (const entry of entries) {
    const options = isObject(entry) ? entry : undefined
    const path = resolvePath(options ? options.path : entry, srcDir, aliases)
    if (!path) return undefined
    folders.push({ path, options })
  }
  return folders.sort((a, b) => depthOf(b) - depthOf(a))
}

export function readLayer(
  view: View,
  config: NuxtConfig,
  version: Version,
  aliases?: Aliases,
): Layer {
  const srcDir = srcDirOf(view, config, version)
  if (!srcDir || !aliases) return { config }

  const option = optionOf(config, 'components')
  const entries = version === 2 ? nuxt2Entries(view, option, srcDir) : nuxt3Entries(option)
  return {
    config,
    srcDir,
    pagesFolder: resolvePath(optionOf(config, 'dir', 'pages') ?? 'pages', srcDir, aliases),
    componentFolders: componentFoldersOf(entries, srcDir, aliases),
  }
}
