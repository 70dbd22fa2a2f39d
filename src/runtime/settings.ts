import { defaultNaming } from './names'
import type { BuildSettings, NamingOptions, Settings } from './types'

export const defaultSettings: Settings = /* @__PURE__ */ Object.assign(
  { methodName: 'b', priorityBlockName: 'block', blockName: 'name', fallbackBlockName: 'unknown' },
  defaultNaming,
)

/** Lays options over settings. An option that is `undefined` changes nothing. */
export function withOptions(settings: Settings, options?: NamingOptions): Settings {
  // Settings are flat, where options are nested.
  const given: Record<string, unknown> = {
    ...options,
    ...options?.bemOptions,
    ...options?.bemOptions?.delimiters,
  }
  const result: Record<string, unknown> = { ...settings }
  for (const key in result) result[key] = given[key] ?? result[key]
  return result as unknown as Settings
}

/** What a component's options may hold of settings. */
interface Carried {
  /** From the build that made it. */
  __bemBuild?: BuildSettings
  /** From the app's `vuePlugin()`, which leaves them on every component. */
  __bemSettings?: Settings
}

/**
 * A component follows the build that made it. The options of `vuePlugin()` apply where there was no
 * such build, and in the compat mode for v-bem-transformer.
 */
export function settingsOf(component: Carried = {}, ownBuild?: BuildSettings): Settings {
  const built = component.__bemBuild || ownBuild
  const installed = component.__bemSettings
  const followsApp = installed && (!built || (built.legacyCase && installed.legacyCase))
  return followsApp ? installed : { ...defaultSettings, ...built }
}
