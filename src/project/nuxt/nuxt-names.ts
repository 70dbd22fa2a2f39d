// The names that our Nuxt module would learn in a build, worked out without running Nuxt.
import { dirname, join, relative, resolve } from 'node:path'
import { nameFromPath } from '../../component/script/block-name'
import { memoize } from '../../source/memoize'
import { isWithin } from '../../source/paths'
import { toPosix } from '../../source/text'
import { type App, readApp, withLayers } from './app'
import { componentFolderOf, componentName } from './component-name'
import { configIn, type NuxtConfig } from './config'
import { parentOf } from './disk'
import { pageName } from './page-name'
import { versionsOf } from './version'

export interface NuxtName {
  /** Nuxt's name, or the file's own where Nuxt gives none. */
  name: string | undefined
  /** Otherwise the name is only the likeliest one. */
  isCertain: boolean
}

export type NuxtNames = (path: string) => NuxtName | undefined

const IN_USUAL_FOLDER = /(?:^|\/)(?:components|pages)\/|^modules\//
const LAYOUT_OR_ROOT = /(?:^|\/)(?:layouts\/|(?:app|error)\.vue$)/i

/** The config adds folders or files, and its text does not say which. */
function scansUnknownFiles({ layers, renamesComponents, renamesPages }: App): boolean {
  const readLayers = layers.filter(({ srcDir }) => srcDir)
  if (!readLayers.length) return false
  const hasUnknownFolder = readLayers.some(layer => !layer.componentFolders || !layer.pagesFolder)
  return hasUnknownFolder || renamesComponents || renamesPages
}

/** Whether Nuxt may name a file that is in none of the folders that we know it to scan. */
function mayBeScanned(path: string, app: App): boolean {
  const fromRoot = toPosix(relative(app.config.root, path))
  if (scansUnknownFiles(app) && !LAYOUT_OR_ROOT.test(fromRoot)) return true
  // The config leaves this `components/` out. Any other may be a module's or an unknown layer's.
  const isLeftOut = app.layers.some(
    ({ srcDir }) => srcDir && isWithin(path, join(srcDir, 'components')),
  )
  return !isLeftOut && IN_USUAL_FOLDER.test(fromRoot)
}

function toName(path: string, name: string | undefined, mayChange: boolean): NuxtName {
  return { name: name || nameFromPath(path), isCertain: name !== undefined && !mayChange }
}

function nameIn(path: string, app: App): NuxtName {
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

  // The app's own folders come before a layer's, so unknown ones may take any file.
  const mayChange = app.renamesComponents || !app.layers[0].componentFolders || app.mayIgnore(path)
  return toName(path, componentName(path, componentFolder, app), mayChange)
}

/**
 * Returns a function that names a file as the Nuxt app around it does, and gives nothing where
 * there is no such app. It remembers each folder, so keep it only for one run.
 *
 * @param fallbackRoot An app here may also scan files that are outside every app.
 */
export function createNuxtNames(fallbackRoot: string): NuxtNames {
  const nearestConfig: (folder: string | undefined) => NuxtConfig | undefined = memoize(folder =>
    folder ? (configIn(folder) ?? nearestConfig(parentOf(folder))) : undefined,
  )
  const fallbackConfig = memoize(configIn)
  /** The app, once for each version of Nuxt that it may have. */
  const appsOf: (config: NuxtConfig) => App[] = memoize(config => {
    const outer = nearestConfig(parentOf(config.root))
    const isLayer = outer && withLayers(outer).some(({ root }) => root === config.root)
    return isLayer ? appsOf(outer) : versionsOf(config).map(version => readApp(config, version))
  })

  return given => {
    const path = resolve(given)
    const config = nearestConfig(dirname(path)) ?? fallbackConfig(resolve(fallbackRoot))
    if (!config) return undefined
    const names = appsOf(config).map(app => nameIn(path, app))
    const { name } = names.at(-1)!
    return { name, isCertain: names.every(other => other.isCertain && other.name === name) }
  }
}
