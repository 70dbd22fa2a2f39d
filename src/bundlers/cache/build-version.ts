// What a build's results depend on beside the project's files. Each function gives nothing for
// settings that no hash can stand for.
import { mayCacheWith, versionOfOptions } from '../../core/cache/versions'
import type { ResolvedOptions } from '../../options/resolve'
import type { Options } from '../../options/types'
import { hash } from '../../source/hash'
import { LANGUAGES } from '../../stylesheet/syntaxes/syntax'
import type { Host } from '../../workspace/host'

function hasFunction(value: unknown): boolean {
  if (typeof value === 'function') return true
  return typeof value === 'object' && !!value && Object.values(value).some(hasFunction)
}

/**
 * A function in the bundler's config may use any variable around it. For one in our config file,
 * the hash has the text of that file and of its imports.
 */
export function optionsVersion(options: ResolvedOptions, inline: Options): string | undefined {
  if (hasFunction(inline.check) || !mayCacheWith(options)) return undefined
  const { delimiters, expressionPlugins } = options.compilerOptions
  return hash(versionOfOptions(options), JSON.stringify([delimiters, expressionPlugins]))
}

/** The bundler's options for Sass, Less and Stylus. */
export function stylesVersion(languageSetup: Host['languageSetup']): string | undefined {
  const setups = languageSetup ? LANGUAGES.map(languageSetup) : []
  if (setups.some(({ hasComputedData }) => hasComputedData)) return undefined
  const values = setups.map(({ loadPaths, variables, additionalData }) => [
    loadPaths,
    variables,
    additionalData?.('', ''),
  ])
  return hash(JSON.stringify(values))
}
