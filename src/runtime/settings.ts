import { defaultNaming } from './names'
import type { NamingOptions, Settings } from './types'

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
