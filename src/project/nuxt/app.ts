// A Nuxt app with its local layers, and the hooks and modules that may rename its components.
import { join, relative, resolve } from 'node:path'
import ignore from 'ignore'
import { toArray } from '../../source/lists'
import { isWithin } from '../../source/paths'
import { toPosix } from '../../source/text'
import type { View } from '../../workspace/view'
import { configIn, type NuxtConfig, optionOf } from './config'
import { type Aliases, type Layer, readLayer, resolvePath, srcDirOf } from './layer'
import { COMPUTED, hasHiddenKeys } from './static-value'
import type { Version } from './version'

export interface NuxtApp {
  version: Version
  config: NuxtConfig
  /** The first layer is the app itself. */
  layers: Layer[]
  /** A hook or a local module may give components other names. */
  renamesComponents: boolean
  renamesPages: boolean
  /** Whether Nuxt's ignore patterns may exclude a file. */
  mayIgnore: (path: string) => boolean
}

/** The app is cached and shared, so each check adds its own view. */
export interface NuxtAppWithView extends NuxtApp {
  view: View
}

const RENAMES_COMPONENTS = /\bcomponents:(?:dirs|extend)\b|\baddComponentsDir\b/
const RENAMES_PAGES = /\b(?:pages:extend|build:extendRoutes|extendPages|createRoutes)\b/
/** Hooks may be nested, as in `hooks: { pages: { extend() {} } }`. */
const COMPONENT_HOOKS = [['components']]
const PAGE_HOOKS = [['pages'], ['build', 'extendRoutes']]

const LOCAL_PATH = /^(?:\.|~|@@?\/)/
const SCRIPT_FILE = /\.[cm]?[jt]s$/
const SCRIPT_EXTENSIONS = ['', '.ts', '.js', '.mjs', '.cjs', '.mts']
/** Hidden files, tests, and files with Nuxt's `ignorePrefix`. */
const IGNORED_BY_DEFAULT = ['.*', '-*', '*.test.*', '*.spec.*']

/** The folders in `layers/`, and those that `extends` lists. */
function layerFoldersOf(view: View, config: NuxtConfig): string[] {
  const { root } = config
  const listed = toArray(optionOf(config, 'extends'))
    .map(entry => toArray(entry)[0])
    .filter(path => typeof path === 'string')
  const found = view.namesIn(join(root, 'layers')).map(name => join('layers', name))
  return [...found, ...listed].map(path => resolve(root, path))
}

/** A config, and the configs of all local layers that it extends, directly or not. */
export function withLayers(view: View, config: NuxtConfig): NuxtConfig[] {
  const byRoot = new Map([[config.root, config]])
  // The loop also visits the configs that it adds.
  for (const known of byRoot.values()) {
    for (const folder of layerFoldersOf(view, known)) {
      const layer = byRoot.has(folder) ? undefined : configIn(view, folder)
      if (layer) byRoot.set(folder, layer)
    }
  }
  return [...byRoot.values()]
}

/** The code of a module that is one file, or of the scripts at the top of its folder. */
function moduleTexts(view: View, path: string): string[] {
  const inFolder = view.namesIn(path).filter(name => SCRIPT_FILE.test(name))
  const asFile = SCRIPT_EXTENSIONS.map(extension => path + extension)
  return [...asFile, ...inFolder.map(name => join(path, name))].map(file => view.textAt(file))
}

/** The paths of the modules in `modules/`, and of the local ones that the config lists. */
function localModulesOf(view: View, config: NuxtConfig, aliases: Aliases | undefined): string[] {
  const { root } = config
  const found = view.namesIn(join(root, 'modules')).map(name => join(root, 'modules', name))
  const listed = ['modules', 'buildModules']
    .flatMap(key => toArray(optionOf(config, key)))
    .map(entry => toArray(entry)[0])
    .filter(path => typeof path === 'string' && LOCAL_PATH.test(path))
    .flatMap(path => resolvePath(path, root, aliases ?? { root, srcDir: root }) ?? [])
  return [...found, ...listed]
}

function mayHaveHook(config: NuxtConfig, hooks: string[][]): boolean {
  if (hasHiddenKeys(optionOf(config, 'hooks'))) return true
  return hooks.some(keys => optionOf(config, 'hooks', ...keys) !== undefined)
}

function ignorePatternsOf(view: View, config: NuxtConfig): unknown[] {
  const prefix = optionOf(config, 'ignorePrefix')
  return [
    ...toArray(optionOf(config, 'ignore') ?? []),
    ...(prefix ? [typeof prefix === 'string' ? `${prefix}*` : COMPUTED] : []),
    view.textAt(join(config.root, '.nuxtignore')),
  ]
}

function createIgnoreTest(view: View, layers: Layer[]): NuxtApp['mayIgnore'] {
  const patterns = layers.flatMap(({ config }) => ignorePatternsOf(view, config))
  if (patterns.some(pattern => typeof pattern !== 'string')) return () => true
  const matcher = ignore().add([...IGNORED_BY_DEFAULT, ...patterns].join('\n'))
  // Nuxt versions differ in whether the patterns are relative to the root or to `srcDir`.
  const folders = layers.flatMap(({ config, srcDir }) => [config.root, srcDir ?? config.root])
  return path =>
    folders
      .filter(folder => isWithin(path, folder))
      .some(folder => matcher.ignores(toPosix(relative(folder, path))))
}

export function readApp(view: View, config: NuxtConfig, version: Version): NuxtApp {
  const srcDir = srcDirOf(view, config, version)
  const aliases = srcDir ? { root: config.root, srcDir } : undefined
  const configs = version === 2 ? [config] : withLayers(view, config)
  const layers = configs.map(layer => readLayer(view, layer, version, aliases))

  const modules = configs.flatMap(layer => localModulesOf(view, layer, aliases))
  const code = [
    ...configs.map(({ text }) => text),
    ...modules.flatMap(path => moduleTexts(view, path)),
  ].join('\n')
  const hasHook = (hooks: string[][]): boolean => configs.some(layer => mayHaveHook(layer, hooks))
  return {
    version,
    config,
    layers,
    renamesComponents: RENAMES_COMPONENTS.test(code) || hasHook(COMPONENT_HOOKS),
    renamesPages: RENAMES_PAGES.test(code) || hasHook(PAGE_HOOKS),
    mayIgnore: createIgnoreTest(view, layers),
  }
}
