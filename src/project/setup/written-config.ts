// What the config of Vite or Nuxt says about styles, as far as its text shows. No code is run.
import { join } from 'node:path'
import { isWithin } from '../../source/paths'
import type { View } from '../../workspace/view'
import { foldersInRepository, projectRootOf } from '../folders'
import { configIn, optionOf, readConfigValue } from '../nuxt/config'
import { appsOf } from '../nuxt/nuxt-names'
import { COMPUTED, hasHiddenKeys, isObject, valueAt } from '../nuxt/static-value'
import { type OptionAt, PREPROCESSORS, type ViteSettings, viteSettingsOf } from './vite-settings'

export interface WrittenConfig {
  settings: ViteSettings
  /** Only running the config would show what it adds to styles, if anything. */
  hasComputedData: boolean
  /** Absent in Nuxt, which uses no such file. */
  vitePath?: string
}

const VITE_CONFIG = /^vite\.config\.[cm]?[jt]s$/
/** In the order in which Vite tries them. */
const VITE_NAMES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map(name => `vite.config.${name}`)

const isComputed = (value: unknown): boolean =>
  hasHiddenKeys(value) || (isObject(value) && Object.values(value).includes(COMPUTED))

function toConfig(optionAt: OptionAt, folder: string): WrittenConfig {
  const data = PREPROCESSORS.flatMap(language =>
    ['additionalData', 'modifyVars'].map(key =>
      optionAt('css', 'preprocessorOptions', language, key),
    ),
  )
  return { settings: viteSettingsOf(optionAt, folder), hasComputedData: data.some(isComputed) }
}

/** The app's options override those of its layers. Nuxt makes `srcDir` the root of Vite. */
function nuxtConfigIn(view: View, folder: string): WrittenConfig | undefined {
  if (!configIn(view, folder)) return undefined
  const { config, layers } = appsOf(view, folder).at(-1)!
  const optionAt: OptionAt = (...keys) =>
    layers.map(layer => optionOf(layer.config, 'vite', ...keys)).find(value => value !== undefined)
  return toConfig(optionAt, layers[0].srcDir ?? config.root)
}

function viteConfigIn(view: View, folder: string): WrittenConfig | undefined {
  const names = view.namesIn(folder, VITE_CONFIG)
  const name = VITE_NAMES.find(item => names.includes(item))
  if (!name) return undefined
  const vitePath = join(folder, name)
  const value = readConfigValue(view.textAt(vitePath), folder)
  return { ...toConfig((...keys) => valueAt(value, ...keys), folder), vitePath }
}

/**
 * The nearest config. One that is above the project is someone else's.
 *
 * @param fallbackRoot The project's folder, if no package.json marks it.
 */
export function writtenConfigFor(
  view: View,
  start: string,
  fallbackRoot: string,
): WrittenConfig | undefined {
  const root = projectRootOf(view, start, fallbackRoot)
  for (const folder of foldersInRepository(view, start).filter(item => isWithin(item, root))) {
    const config = view.shared(
      ['written config', folder],
      view => nuxtConfigIn(view, folder) ?? viteConfigIn(view, folder),
    )
    if (config) return config
  }
}
