import type { Language } from '../stylesheet/syntaxes/types'

/** What a project passes to the compiler of one language, beside the style itself. */
export interface LanguageSetup {
  /** Absolute paths of the folders in which imports are also looked for. */
  loadPaths?: string[]
  /** Gives the text that is compiled for a style: most often, some imports and then the style. */
  additionalData?: (source: string, path: string) => string | Promise<string>
  /** Less's options of these names. */
  variables?: { globalVars?: object; modifyVars?: object }
}

/** How a project's styles are found and compiled. */
export interface StyleSetup {
  /** The same for two setups that find and compile every style alike. */
  id: string
  /** The start of a request, and the absolute path that takes its place. */
  alias: Record<string, string>
  languageSetup: (language: Language) => LanguageSetup
}

/** A bundler's own settings override those of our options. */
export function withHostSetup(
  fromOptions: StyleSetup,
  hostSetup: StyleSetup['languageSetup'] | undefined,
): StyleSetup {
  function languageSetup(language: Language): LanguageSetup {
    const given = fromOptions.languageSetup(language)
    const host = hostSetup?.(language) ?? {}
    return {
      loadPaths: [...(host.loadPaths ?? []), ...(given.loadPaths ?? [])],
      additionalData: host.additionalData ?? given.additionalData,
      variables: host.variables,
    }
  }
  return { ...fromOptions, languageSetup }
}
