import { join } from 'node:path'
import type { View } from '../../workspace/view'
import { manifestIn, parentOf } from '../folders'
import { type NuxtConfig, optionOf } from './config'

/** A major version of Nuxt. We assume that later versions name files as Nuxt 4 does. */
export type Version = 2 | 3 | 4

const PACKAGES = ['nuxt', 'nuxt-edge', 'nuxt3', 'nuxt-nightly']
const DEPENDENCY_KEYS = ['dependencies', 'devDependencies']
/** A version, or a range within one major version: `3.2.1`, `^3.2`, `npm:nuxt-nightly@3.x`. */
const ONE_MAJOR = /^(?:npm:.+@)?[\^~=v]?(\d+)[\w.+-]*$/
const NUXT_2_OPTIONS = ['buildModules', 'components', 'head', 'mode', 'target']
const SOURCE_NAMES = new Set(['app.vue', 'components', 'layouts', 'pages'])

/** The version ranges in the folder's package.json, and then the installed versions. */
function versionTextsIn(view: View, folder: string): unknown[] {
  const manifest = manifestIn(view, folder)
  const ranges = DEPENDENCY_KEYS.flatMap(key => PACKAGES.map(name => manifest[key]?.[name]))
  const installed = PACKAGES.map(
    name => manifestIn(view, join(folder, 'node_modules', name)).version,
  )
  return [...ranges, ...installed]
}

function statedVersion(view: View, folder: string): Version | undefined {
  for (const text of versionTextsIn(view, folder)) {
    const major = typeof text === 'string' && ONE_MAJOR.exec(text)?.[1]
    if (major) return Math.min(Math.max(Number(major), 2), 4) as Version
  }
  const parent = parentOf(folder)
  return parent ? statedVersion(view, parent) : undefined
}

/** The app's version of Nuxt. If no package.json has it, all versions that fit the app's files. */
export function versionsOf(view: View, config: NuxtConfig): Version[] {
  const stated = statedVersion(view, config.root)
  if (stated) return [stated]

  const usesAppFolder = view.namesIn(join(config.root, 'app')).some(name => SOURCE_NAMES.has(name))
  if (config.text.includes('defineNuxtConfig')) return usesAppFolder ? [4] : [3, 4]
  const hasNuxt2Option = NUXT_2_OPTIONS.some(key => optionOf(config, key) !== undefined)
  return hasNuxt2Option ? [2] : [2, 3, 4]
}
