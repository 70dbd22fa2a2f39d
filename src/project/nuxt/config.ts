import { dirname, join } from 'node:path'
import { parseProgram } from '../../component/script/parse'
import type { View } from '../../workspace/view'
import { COMPUTED, exportedValue, valueAt } from './static-value'

export interface NuxtConfig {
  /** The folder of the app or the layer. */
  root: string
  text: string
  /** The default export, with `COMPUTED` for each part that is only known at run time. */
  value: unknown
}

const STEMS = ['nuxt.config', '.config/nuxt', '.config/nuxt.config']
const EXTENSIONS = ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts']
/** In the order in which Nuxt tries them. */
const NAMES = STEMS.flatMap(stem => EXTENSIONS.map(extension => `${stem}.${extension}`))

/** These keys hold options that override the others in one mode. */
const MODE_KEYS = ['$production', '$development']

/** The default export of a config file in a folder. */
export function readConfigValue(text: string, folder: string): unknown {
  const program = parseProgram(text, 'ts')
  try {
    return program ? exportedValue(program, folder) : COMPUTED
  } catch {
    // It is nested deeper than the call stack allows.
    return COMPUTED
  }
}

export function configPathIn(view: View, root: string): string | undefined {
  if (!view.namesIn(root, /^(?:nuxt\.config\.|\.config$)/).length) return undefined
  return NAMES.map(name => join(root, name)).find(path => view.locate(path))
}

export function configIn(view: View, root: string): NuxtConfig | undefined {
  return view.shared(['nuxt config', root], view => {
    const path = configPathIn(view, root)
    if (!path) return undefined
    const text = view.textAt(path)
    return { root, text, value: readConfigValue(text, dirname(path)) }
  })
}

/** The value of an option, such as `dir.pages`. One that depends on the mode is `COMPUTED`. */
export function optionOf({ value }: NuxtConfig, ...keys: string[]): unknown {
  const modes = MODE_KEYS.map(key => valueAt(value, key))
  const environments = Object.values(valueAt(value, '$env') ?? {})
  const overrides = [...modes, ...environments].map(options => valueAt(options, ...keys))
  return overrides.some(override => override !== undefined) ? COMPUTED : valueAt(value, ...keys)
}
