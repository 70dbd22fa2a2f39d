// Reads the options for Sass, Less and Stylus from the bundler's config.
import type * as Globber from 'tinyglobby'
import type { ResolvedConfig } from 'vite'
import { toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { lazy } from '../source/require'
import { toPosix } from '../source/text'
import {
  extensionOf,
  type PreprocessorOptions,
  toAdditionalData,
  toSetup,
  viteLanguageSetup,
} from '../workspace/preprocessor-options'
import type { LanguageSetup, StyleSetup } from '../workspace/style-setup'
import { type LoaderRule, loadersFor } from './webpack/loader-rules'

interface StyleLoaderOptions extends PreprocessorOptions {
  /** sass-loader 8's name for `additionalData`. */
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

export function viteStyleSetup({ css, root }: ResolvedConfig): StyleSetup['languageSetup'] {
  return viteLanguageSetup({ ...css?.preprocessorOptions }, root)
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
  const data = options.additionalData ?? options.prependData
  const addData = toAdditionalData(data, contextFor)
  const resources = importsOfResources(optionsOf(RESOURCES_LOADER), root)

  const setup = toSetup(options.sassOptions ?? options.lessOptions ?? options, root)
  setup.hasComputedData = typeof data === 'function'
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
    const name = `style.${extensionOf(language)}`
    return setupOfLoaders(loadersFor(name, rules()), root)
  })
}
