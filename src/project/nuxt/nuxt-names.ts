// The names that our Nuxt module would learn in a build, worked out without running Nuxt.
import { dirname, join, relative, resolve } from 'node:path'
import { nameFromPath } from '../../component/script/block-name'
import { isWithin } from '../../source/paths'
import { toPosix } from '../../source/text'
import type { View } from '../../workspace/view'
import { parentOf } from '../folders'
import { type NuxtApp, type NuxtAppWithView, readApp, withLayers } from './app'
import { componentFolderOf, componentName } from './component-name'
import { configIn, type NuxtConfig } from './config'
import { pageName } from './page-name'
import { versionsOf } from './version'

export interface NuxtName {
  /** Nuxt's name, or the file's own where Nuxt gives none. */
  name: string | undefined
  /** If false, `name` is only our best guess. */
  isCertain: boolean
}

const IN_USUAL_FOLDER = /(?:^|\/)(?:components|pages)\/|^modules\//
const LAYOUT_OR_ROOT = /(?:^|\/)(?:layouts\/|(?:app|error)\.vue$)/i

/** Whether the config adds folders or files that are only known at run time. */
function scansUnknownFiles({ layers, renamesComponents, renamesPages }: NuxtApp): boolean {
  const readLayers = layers.filter(({ srcDir }) => srcDir)
  if (!readLayers.length) return false
  const hasUnknownFolder = readLayers.some(layer => !layer.componentFolders || !layer.pagesFolder)
  return hasUnknownFolder || renamesComponents || renamesPages
}

/** Whether Nuxt may name a file that is in none of the folders that we know it to scan. */
function mayBeScanned(path: string, app: NuxtApp): boolean {
  const fromRoot = toPosix(relative(app.config.root, path))
  if (scansUnknownFiles(app) && !LAYOUT_OR_ROOT.test(fromRoot)) return true
  // The config excludes a known layer's `components/`. A module may still scan any other such
  // folder.
  const isLeftOut = app.layers.some(
    ({ srcDir }) => srcDir && isWithin(path, join(srcDir, 'components')),
  )
  return !isLeftOut && IN_USUAL_FOLDER.test(fromRoot)
}

function toName(path: string, name: string | undefined, mayChange: boolean): NuxtName {
  return { name: name || nameFromPath(path), isCertain: name !== undefined && !mayChange }
}

function nameIn(path: string, app: NuxtAppWithView): NuxtName {
  const pagesFolder = app.layers
    .map(layer => layer.pagesFolder)
    .find(folder => folder && isWithin(path, folder))
  const componentFolder = componentFolderOf(path, app)

  if (pagesFolder) {
    const name = pageName(path, pagesFolder, app)
    const mayBeComponent = !name && !!componentFolder
    return toName(path, name, app.renamesPages || mayBeComponent || app.mayIgnore(path))
  }
  if (!componentFolder) return toName(path, '', mayBeScanned(path, app))

  // The app's folders have priority over a layer's. If they are unknown, they may contain any file.
  const mayChange = app.renamesComponents || !app.layers[0].componentFolders || app.mayIgnore(path)
  return toName(path, componentName(path, componentFolder, app), mayChange)
}

function nearestConfig(view: View, folder: string | undefined): NuxtConfig | undefined {
  if (!folder) return undefined
  return view.shared(
    ['nearest nuxt config', folder],
    view => configIn(view, folder) ?? nearestConfig(view, parentOf(folder)),
  )
}

/** The app that a config belongs to, once for each version of Nuxt that it may have. */
export function appsOf(view: View, root: string): NuxtApp[] {
  return view.shared(['nuxt apps', root], view => {
    const outer = nearestConfig(view, parentOf(root))
    const isLayer = outer && withLayers(view, outer).some(layer => layer.root === root)
    if (isLayer) return appsOf(view, outer.root)
    const config = configIn(view, root)!
    return versionsOf(view, config).map(version => readApp(view, config, version))
  })
}

/** Nuxt's name for a file. Returns `undefined` if the file is not in a Nuxt app. */
export function nuxtNameOf(view: View, given: string): NuxtName | undefined {
  const path = resolve(given)
  // An app at the project's root may also scan files that are outside every app.
  const config =
    nearestConfig(view, dirname(path)) ?? configIn(view, resolve(view.settingsOf(path).root))
  if (!config) return undefined
  const names = appsOf(view, config.root).map(app => nameIn(path, { ...app, view }))
  const { name } = names.at(-1)!
  return { name, isCertain: names.every(other => other.isCertain && other.name === name) }
}
