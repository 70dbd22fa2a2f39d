// Turns the options that a bundler has for Sass, Less or Stylus into a `LanguageSetup`.
import { resolve } from 'node:path'
import { memoize } from '../source/memoize'
import type { Language } from '../stylesheet/syntaxes/types'
import type { LanguageSetup, StyleSetup } from './style-setup'

type AdditionalData = string | ((source: string, context: any) => unknown)

/** The options that we use, under each of their names. */
export interface PreprocessorOptions {
  loadPaths?: string[]
  includePaths?: string[]
  paths?: string[]
  globalVars?: object
  modifyVars?: object
  additionalData?: AdditionalData
}

export const extensionOf = (language: Language): string =>
  language === 'stylus' ? 'styl' : language

export function toSetup(options: PreprocessorOptions, root: string): LanguageSetup {
  const { loadPaths = [], includePaths = [], paths = [], globalVars, modifyVars } = options
  return {
    loadPaths: [...loadPaths, ...includePaths, ...paths].map(path => resolve(root, path)),
    variables: { globalVars, modifyVars },
  }
}

/** @param contextFor Returns the second argument for an `additionalData` function. */
export function toAdditionalData(
  data: AdditionalData | undefined,
  contextFor: (path: string) => unknown,
): LanguageSetup['additionalData'] {
  if (!data) return undefined
  if (typeof data === 'string') return source => `${data}\n${source}`
  return async (source, path) => {
    const result = (await data(source, contextFor(path))) as string | { content: string }
    return typeof result === 'string' ? result : result.content
  }
}

/** @param byLanguage Vite's `css.preprocessorOptions`. */
export function viteLanguageSetup(
  byLanguage: Record<string, PreprocessorOptions | undefined>,
  root: string,
): StyleSetup['languageSetup'] {
  return memoize(language => {
    const options = byLanguage[language] ?? byLanguage[extensionOf(language)] ?? {}
    const additionalData = toAdditionalData(options.additionalData, path => path)
    const hasComputedData = typeof options.additionalData === 'function'
    return { ...toSetup(options, root), additionalData, hasComputedData }
  })
}
