import { defaultNaming } from './names'
import type { NamingOptions, Settings } from './types'

export const defaultSettings: Settings = /* @__PURE__ */ Object.assign(
  { methodName: 'b', priorityBlockName: 'block', blockName: 'name', fallbackBlockName: 'unknown' },
  defaultNaming,
)

/** Lays options over settings. An option that is `undefined` changes nothing. */
export function withOptions(settings: Settings, options: NamingOptions = {}): Settings {
  const { bemOptions = {} } = options
  const given = Object.assign({}, options, bemOptions, bemOptions.delimiters) as Record<string, unknown>
  const result = Object.assign({}, settings)
  for (const key in defaultSettings) if (given[key] !== undefined) Object.assign(result, { [key]: given[key] })
  return result
}
