// The paths that a request may stand for, by the project's config files.
import { basename, dirname, join, resolve } from 'node:path'
import type * as Tsconfig from 'get-tsconfig'
import { lazy } from '../../source/require'
import type { StyleSetup } from '../../workspace/style-setup'
import type { View } from '../../workspace/view'
import { parentOf } from '../folders'
import { withLayers } from '../nuxt/app'
import { configIn, type NuxtConfig, optionOf } from '../nuxt/config'
import { resolvePath, srcDirOf } from '../nuxt/layer'
import { isObject } from '../nuxt/static-value'
import { versionsOf } from '../nuxt/version'
import { packagePaths } from './packages'

type Matcher = (request: string) => string[]

const tsconfig = lazy<typeof Tsconfig>(() => require('get-tsconfig'))

const CONFIG_NAME = /^[jt]sconfig\.json$/
/** Nuxt 2 also takes `~assets/a.scss`. */
const NUXT_FOLDER = /^~?(assets|static|public)\//

/** An alias covers its own name and all below it: `@` covers `@/a`, and not `@scope/a`. */
export function applyAliases(aliases: Record<string, string>, request: string): string[] {
  return Object.entries(aliases).flatMap(([key, target]) => {
    const name = key.replace(/\/$/, '')
    const applies = request === name || request.startsWith(`${name}/`)
    return applies ? join(target, request.slice(name.length)) : []
  })
}

/** The paths that a request may stand for in Vite: after its first matching alias, or from its root. */
export function vitePaths(
  view: View,
  { vite }: StyleSetup,
  request: string,
  folder: string,
): string[] {
  if (!vite) return []
  for (const { pattern, flags, replacement } of vite.aliases) {
    const find = new RegExp(pattern, flags)
    if (request.search(find) < 0) continue
    const target = request.replace(find, replacement)
    return [resolve(folder, target), join(vite.root, target), ...packagePaths(view, target, folder)]
  }
  return request.startsWith('/') ? [join(vite.root, request)] : []
}

/** The aliases of a tsconfig and of its `references`, which is where create-vue keeps `paths`. */
function matchersOf(view: View, path: string, followsReferences: boolean): Matcher[] {
  const config = view.tsconfigAt(path)
  const references = followsReferences ? (config?.references ?? []) : []
  const referred = references
    .map(reference => join(dirname(path), reference.path))
    .map(target => (target.endsWith('.json') ? target : join(target, 'tsconfig.json')))
    .flatMap(target => matchersOf(view, target, false))
  try {
    const own = config && tsconfig().createPathsMatcher({ path, config })
    return own ? [own, ...referred] : referred
  } catch {
    // Its `paths` are not valid, which TypeScript reports.
    return referred
  }
}

/** A layer has an alias if its `$meta` names it, or if it is in the app's `layers/`. */
function layerAliases(layers: NuxtConfig[], appRoot: string): Record<string, string> {
  const aliases: Record<string, string> = {}
  for (const layer of layers) {
    const isScanned = dirname(layer.root) === join(appRoot, 'layers')
    const name = optionOf(layer, '$meta', 'name') ?? (isScanned && basename(layer.root))
    if (typeof name === 'string') aliases[`#layers/${name}`] ??= layer.root
  }
  return aliases
}

function nuxtMatchers(view: View, folder: string): Matcher[] {
  const config = configIn(view, folder)
  if (!config) return []
  const { root } = config
  const srcDirs = new Set(
    versionsOf(view, config).map(version => srcDirOf(view, config, version) ?? root),
  )
  const layers = withLayers(view, config)
  // The app's aliases come last, to override those of its layers.
  const given = layers
    .toReversed()
    .map(layer => optionOf(layer, 'alias'))
    .filter(isObject)
    .flatMap(Object.entries)

  return [...srcDirs].map(srcDir => {
    const aliases: Record<string, string> = { '~~': root, '@@': root, '~': srcDir, '@': srcDir }
    Object.assign(aliases, layerAliases(layers, root))
    for (const [name, target] of given) {
      const path = resolvePath(target, root, { root, srcDir })
      if (path) aliases[name] = path
    }
    return request => applyAliases(aliases, request.replace(NUXT_FOLDER, '~/$1/'))
  })
}

function matchersFor(view: View, folder: string | undefined): Matcher[] {
  if (!folder) return []
  return view.shared(['aliases', folder], view => {
    // tsconfig.json counts before jsconfig.json.
    const names = view.namesIn(folder, CONFIG_NAME).toSorted().reverse()
    const own = names.flatMap(name => matchersOf(view, join(folder, name), true))
    return [...own, ...nuxtMatchers(view, folder), ...matchersFor(view, parentOf(folder))]
  })
}

/** The paths that a request may stand for, by tsconfig.json and by Nuxt's config. */
export function configAliases(view: View, request: string, folder: string): string[] {
  return matchersFor(view, folder).flatMap(match => match(request))
}
