// Reads the options for Sass, Less and Stylus from the bundler's config.
import { resolve } from 'node:path'
import type * as Globber from 'tinyglobby'
import type { ResolvedConfig } from 'vite'
import { toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { lazy } from '../source/require'
import { toPosix } from '../source/text'
import type { Language } from '../stylesheet/syntaxes/types'
import type { LanguageSetup, StyleSetup } from '../workspace/style-setup'
import { type LoaderRule, loadersFor } from './webpack/loader-rules'

/** The options of Sass, Less and Stylus that we use, under each of their names. */
interface PreprocessorOptions {
  loadPaths?: string[]
  includePaths?: string[]
  paths?: string[]
  globalVars?: object
  modifyVars?: object
}

type AdditionalData = string | ((source: string, context: any) => unknown)

interface StyleLoaderOptions extends PreprocessorOptions {
  additionalData?: AdditionalData
  /** sass-loader 8's name for it. */
  prependData?: string
  sassOptions?: PreprocessorOptions
  lessOptions?: PreprocessorOptions
  /** The files that style-resources-loader and sass-resources-loader put before each style. */
  patterns?: string | string[]
  resources?: string | string[]
}

const globber = lazy<typeof Globber>(() => require('tinyglobby'))

const STYLE_LOADER = /(?:sass|less|stylus)-loader/
const RESOURCES_LOADER = /(?:sass|style)-resources-loader/
const EXTENSIONS: Partial<Record<Language, string>> = { stylus: 'styl' }

function toSetup(options: PreprocessorOptions, root: string): LanguageSetup {
  const { loadPaths = [], includePaths = [], paths = [], globalVars, modifyVars } = options
  return {
    loadPaths: [...loadPaths, ...includePaths, ...paths].map(path => resolve(root, path)),
    variables: { globalVars, modifyVars },
  }
}

/** @param contextFor Returns the second argument for an `additionalData` function. */
function toAdditionalData(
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

export function viteStyleSetup({ css, root }: ResolvedConfig): StyleSetup['languageSetup'] {
  const byLanguage = (css?.preprocessorOptions ?? {}) as Record<
    string,
    StyleLoaderOptions | undefined
  >
  return memoize(language => {
    const options = byLanguage[language] ?? byLanguage[EXTENSIONS[language] ?? ''] ?? {}
    const additionalData = toAdditionalData(options.additionalData, path => path)
    return { ...toSetup(options, root), additionalData }
  })
}

function importsOfResources({ patterns, resources }: StyleLoaderOptions, root: string): string {
  const globs = toArray(patterns ?? resources ?? []).map(toPosix)
  const paths = globs.flatMap(glob => globber().globSync(glob, { cwd: root, absolute: true }))
  return paths.map(path => `@import ${JSON.stringify(path)};\n`).join('')
}

function setupOfLoaders(loaders: LoaderRule<StyleLoaderOptions>[], root: string): LanguageSetup {
  const optionsOf = (name: RegExp): StyleLoaderOptions =>
    loaders.find(({ loader, options }) => name.test(loader!) && options)?.options ?? {}
  const options = optionsOf(STYLE_LOADER)
  const contextFor = (resourcePath: string): object => ({ resourcePath, rootContext: root })
  const addData = toAdditionalData(options.additionalData ?? options.prependData, contextFor)
  const resources = importsOfResources(optionsOf(RESOURCES_LOADER), root)

  const setup = toSetup(options.sassOptions ?? options.lessOptions ?? options, root)
  if (!resources) return { ...setup, additionalData: addData }
  return {
    ...setup,
    additionalData: (source, path) => addData?.(resources + source, path) ?? resources + source,
  }
}

/** @param rules Called at the first style, after other plugins have added their rules. */
export function webpackStyleSetup(
  rules: () => unknown[],
  root: string,
): StyleSetup['languageSetup'] {
  return memoize(language => {
    const name = `style.${EXTENSIONS[language] ?? language}`
    return setupOfLoaders(loadersFor(name, rules()), root)
  })
}
