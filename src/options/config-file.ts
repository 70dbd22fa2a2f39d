import { dirname, extname, join, resolve } from 'node:path'
import { readSavedFile, statOf } from '../source/disk'
import { OptionError } from '../source/option-error'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import { hasText, withFilesRead } from './files-read'
import type { Options } from './types'
import { validateOptions } from './validate'

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'json']
/** Windows and macOS find a `.JSON` as `.json`, so other systems are to find it too. */
const NAMES = [...EXTENSIONS, ...EXTENSIONS.map(extension => extension.toUpperCase())].map(
  extension => `vue-bem.config.${extension}`,
)
const BYTE_ORDER_MARK = /^\uFEFF/

export interface ConfigFile {
  path: string
  text: string
  options: Options
  /** By path, the text of each of the user's files that it imports or reads. */
  imports: Map<string, string>
}

interface ModuleExports {
  default?: unknown
  __esModule?: boolean
}

/** The paths that a config file in this folder may have. */
export const configPathsIn = (folder: string): string[] => NAMES.map(name => join(folder, name))

/** The paths of a config file and of the files that it imports. */
export function filesOfConfig(config: ConfigFile | undefined): string[] {
  return config ? [config.path, ...config.imports.keys()] : []
}

/** The path of the config file in this very folder. */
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
  // jiti's wrapper answers to both names, whatever the file exports.
  if (Object.hasOwn(exports, '__esModule') && !Object.hasOwn(exports, 'default'))
    throw new Error('it has no default export.')
  return exports.default ?? exports
}

/** By path. A file is evaluated again only when it has changed, or one that it imports. */
const loaded = new Map<string, ConfigFile>()

function isUpToDate(config: ConfigFile, text: string): boolean {
  return config.text === text && [...config.imports].every(entry => hasText(...entry))
}

/** @param imports Gets the files that are read, so that a caller knows them after a failure too. */
export function loadConfig(file: string, imports: ConfigFile['imports'] = new Map()): ConfigFile {
  const path = resolve(file)
  try {
    // Code that is still being typed is never run.
    const { text } = readSavedFile(path)
    const known = loaded.get(path)
    if (known && isUpToDate(known, text)) return known
    // Node would give the old exports of a CommonJS module, and not read it.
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
