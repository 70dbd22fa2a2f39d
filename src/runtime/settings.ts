import { defaultNaming } from './names'
import type { BuildSettings, NamingOptions, Settings } from './types'

export const defaultSettings: Settings = /* @__PURE__ */ Object.assign(
  { methodName: 'b', priorityBlockName: 'block', blockName: 'name', fallbackBlockName: 'unknown' },
  defaultNaming,
)

/** Overrides settings with options. An option that is `undefined` changes nothing. */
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

/** The settings that may be stored in a component's options. */
interface Carried {
  /** Added by the build that compiled the component. */
  __bemBuild?: BuildSettings
  /** Added to every component by the app's `vuePlugin()`. */
  __bemSettings?: Settings
}

/**
 * A component uses the settings of the build that compiled it. The options of `vuePlugin()` apply
 * if our plugin did not compile it, and in the compat mode for v-bem-transformer.
 */
export function settingsOf(component: Carried = {}, ownBuild?: BuildSettings): Settings {
  const built = component.__bemBuild || ownBuild
  const installed = component.__bemSettings
  const followsApp = installed && (!built || (built.legacyCase && installed.legacyCase))
  return followsApp ? installed : { ...defaultSettings, ...built }
}
