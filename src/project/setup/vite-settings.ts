// Picks what matters for styles from Vite's options, whether they were read as text or run.
import { resolve } from 'node:path'
import { toArray } from '../../source/lists'
import { escapeRegExp } from '../../source/text'
import type { PreprocessorOptions } from '../../workspace/preprocessor-options'
import type { ViteAlias } from '../../workspace/style-setup'
import { isObject, valueAt } from '../nuxt/static-value'

/** It can be sent as JSON, except for an `additionalData` that is a function. */
export interface ViteSettings {
  root: string
  aliases: ViteAlias[]
  preprocessors: Record<string, PreprocessorOptions>
}

/** Gives the value of an option such as `resolve.alias`. It may be of any type. */
export type OptionAt = (...keys: string[]) => unknown

export const PREPROCESSORS: string[] = ['scss', 'sass', 'less', 'styl', 'stylus']

const isString = (value: unknown): value is string => typeof value === 'string'

/** As in Vite, a name covers itself and all below it, and `'@/': 'src/'` means `'@': 'src'`. */
function toAlias(find: unknown, replacement: unknown): ViteAlias[] {
  if (!isString(replacement)) return []
  if (find instanceof RegExp) return [{ pattern: find.source, flags: find.flags, replacement }]
  if (!isString(find)) return []
  const end = find.endsWith('/') && replacement.endsWith('/') ? '' : '(?=/|$)'
  return [{ pattern: `^${escapeRegExp(find)}${end}`, flags: '', replacement }]
}

function aliasesOf(option: unknown): ViteAlias[] {
  if (isObject(option)) return Object.entries(option).flatMap(entry => toAlias(...entry))
  return toArray(option).flatMap(item =>
    toAlias(valueAt(item, 'find'), valueAt(item, 'replacement')),
  )
}

function variablesOf(option: unknown): object | undefined {
  if (!isObject(option)) return undefined
  const known = Object.entries(option).filter(([, value]) => typeof value !== 'symbol')
  return Object.fromEntries(known)
}

function preprocessorOf(optionAt: OptionAt): PreprocessorOptions {
  const paths = ['loadPaths', 'includePaths', 'paths'].flatMap(key => toArray(optionAt(key)))
  const data = optionAt('additionalData')
  return {
    loadPaths: paths.filter(isString),
    globalVars: variablesOf(optionAt('globalVars')),
    modifyVars: variablesOf(optionAt('modifyVars')),
    additionalData: isString(data) || typeof data === 'function' ? (data as string) : undefined,
  }
}

/** @param folder The folder that Vite runs in. */
export function viteSettingsOf(optionAt: OptionAt, folder: string): ViteSettings {
  const root = optionAt('root')
  const preprocessors: ViteSettings['preprocessors'] = {}
  for (const language of PREPROCESSORS) {
    const keys = ['css', 'preprocessorOptions', language]
    if (optionAt(...keys)) preprocessors[language] = preprocessorOf(key => optionAt(...keys, key))
  }
  return {
    root: resolve(folder, isString(root) ? root : '.'),
    aliases: aliasesOf(optionAt('resolve', 'alias')),
    preprocessors,
  }
}
