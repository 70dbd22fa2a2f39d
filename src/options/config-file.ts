import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { OptionError } from '../source/option-error'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import type { Options } from './types'
import { validateOptions } from './validate'

const NAMES = ['ts', 'mts', 'js', 'mjs', 'json'].map(extension => `vue-bem.config.${extension}`)

export interface ConfigFile {
  path: string
  options: Options
}

export const configIn = (folder: string): string | undefined =>
  NAMES.map(name => join(folder, name)).find(path => existsSync(path))

function evaluate(path: string, text: string): unknown {
  if (path.endsWith('.json')) return JSON.parse(text.replace(/^\uFEFF/, ''))
  // Synchronous, because webpack needs the options before `apply` returns. Required here, as most projects have no config file.
  const { createJiti } = load('jiti') as typeof import('jiti')
  const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false })
  const exports = jiti.evalModule(text, { filename: path, forceTranspile: true }) as {
    default?: unknown
    __esModule?: boolean
  }
  if (exports.__esModule && !exports.default) throw new Error('it has no default export.')
  return exports.default ?? exports
}

const loaded = new Map<string, ConfigFile & { text: string }>()

export function loadConfig(file: string): ConfigFile {
  const path = resolve(file)
  try {
    const text = readFileSync(path, 'utf8')
    if (loaded.get(path)?.text !== text)
      loaded.set(path, { path, text, options: validateOptions(evaluate(path, text)) })
    return loaded.get(path)!
  } catch (error) {
    throw new OptionError(
      `In ${path}: ${error instanceof OptionError ? error.reason : messageOf(error)}`,
    )
  }
}

/** The config file in a folder, or in the nearest one above it. */
export function configFor(start: string): ConfigFile | undefined {
  const folder = resolve(start)
  const path = configIn(folder)
  return path
    ? loadConfig(path)
    : dirname(folder) === folder
      ? undefined
      : configFor(dirname(folder))
}
