import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseProgram } from '../../component/script/parse'
import { textAt } from './disk'
import { COMPUTED, exportedValue, valueAt } from './static-value'

export interface NuxtConfig {
  /** The folder of the app or the layer. */
  root: string
  text: string
  /** What it exports, with `COMPUTED` for each part that the text does not settle. */
  value: unknown
}

const STEMS = ['nuxt.config', '.config/nuxt', '.config/nuxt.config']
const EXTENSIONS = ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts']
/** In the order in which Nuxt tries them. */
const NAMES = STEMS.flatMap(stem => EXTENSIONS.map(extension => `${stem}.${extension}`))

/** Each holds options that replace the others in one mode. */
const MODE_KEYS = ['$production', '$development']

/** By path. The API starts anew for each source, and need not parse the config each time. */
const parsed = new Map<string, NuxtConfig>()

function valueOf(text: string): unknown {
  const program = parseProgram(text, 'ts')
  try {
    return program ? exportedValue(program) : COMPUTED
  } catch {
    // It is nested deeper than the call stack allows.
    return COMPUTED
  }
}

export function configPathIn(root: string): string | undefined {
  return NAMES.map(name => join(root, name)).find(existsSync)
}

export function configIn(root: string): NuxtConfig | undefined {
  const path = configPathIn(root)
  if (!path) return undefined
  const text = textAt(path)
  if (parsed.get(path)?.text !== text) parsed.set(path, { root, text, value: valueOf(text) })
  return parsed.get(path)
}

/** The value of an option, such as `dir.pages`. One that depends on the mode is `COMPUTED`. */
export function optionOf({ value }: NuxtConfig, ...keys: string[]): unknown {
  const modes = MODE_KEYS.map(key => valueAt(value, key))
  const environments = Object.values(valueAt(value, '$env') ?? {})
  const overrides = [...modes, ...environments].map(options => valueAt(options, ...keys))
  return overrides.some(override => override !== undefined) ? COMPUTED : valueAt(value, ...keys)
}
