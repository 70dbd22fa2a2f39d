import { dirname, extname, join, resolve } from 'node:path'
import { readSavedFile, statOf } from '../source/disk'
import { OptionError } from '../source/option-error'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import { hasText, withFilesRead } from './files-read'
import type { Options } from './types'
import { validateOptions } from './validate'

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'json']
/** Windows and macOS ignore letter case, so `.JSON` is also accepted on other systems. */
const NAMES = [...EXTENSIONS, ...EXTENSIONS.map(extension => extension.toUpperCase())].map(
  extension => `vue-bem.config.${extension}`,
)
const BYTE_ORDER_MARK = /^\uFEFF/

export interface ConfigFile {
  path: string
  text: string
  options: Options
  /** The text of each project file that the config imports or reads, by path. */
  imports: Map<string, string>
}

interface ModuleExports {
  default?: unknown
  __esModule?: boolean
}

export const configPathsIn = (folder: string): string[] => NAMES.map(name => join(folder, name))

export function filesOfConfig(config: ConfigFile | undefined): string[] {
  return config ? [config.path, ...config.imports.keys()] : []
}

/** Looks only in this folder, and not in its parents. */
export function configIn(folder: string): string | undefined {
  return configPathsIn(folder).find(path => statOf(path))
}

/** Synchronous, because webpack needs the options before `apply` returns. */
function evaluate(path: string, text: string): unknown {
  const ext = extname(path).toLowerCase()
  if (ext === '.json') return JSON.parse(text.replace(BYTE_ORDER_MARK, ''))
  // jiti is loaded only now, as most projects have no config file.
  const { createJiti } = load('jiti') as typeof import('jiti')
  const jiti = createJiti(path, { moduleCache: false, fsCache: false })
  const exports = jiti.evalModule(text, {
    filename: path,
    ext,
    forceTranspile: true,
  }) as ModuleExports
  // jiti returns a proxy on which `default` is always set, so check the own keys.
  if (Object.hasOwn(exports, '__esModule') && !Object.hasOwn(exports, 'default'))
    throw new Error('it has no default export.')
  return exports.default ?? exports
}

/** Loaded configs by path. A config runs again only if it or one of its imports has changed. */
const loaded = new Map<string, ConfigFile>()

function isUpToDate(config: ConfigFile, text: string): boolean {
  return config.text === text && [...config.imports].every(entry => hasText(...entry))
}

/** @param imports Filled with the files that are read, even if loading fails. */
export function loadConfig(file: string, imports: ConfigFile['imports'] = new Map()): ConfigFile {
  const path = resolve(file)
  try {
    // Read the saved file, because unsaved code in an editor must never run.
    const { text } = readSavedFile(path)
    const known = loaded.get(path)
    if (known && isUpToDate(known, text)) return known
    // Otherwise Node would return the cached exports of a CommonJS module.
    for (const imported of known?.imports.keys() ?? []) delete load.cache[imported]
    const exported = withFilesRead(() => evaluate(path, text), imports)
    const config = { path, text, options: validateOptions(exported), imports }
    loaded.set(path, config)
    return config
  } catch (error) {
    const reason = error instanceof OptionError ? error.reason : messageOf(error)
    throw new OptionError(`In ${path}: ${reason}`)
  }
}

/** The path of the config file in a folder, or in the nearest one above it. */
export function configPathFor(start: string): string | undefined {
  const folder = resolve(start)
  const parent = dirname(folder)
  return configIn(folder) ?? (parent === folder ? undefined : configPathFor(parent))
}

export function configFor(start: string): ConfigFile | undefined {
  const path = configPathFor(start)
  return path ? loadConfig(path) : undefined
}
