import type { Language } from '../stylesheet/syntaxes/types'

/** What a project passes to the compiler of one language, beside the style itself. */
export interface LanguageSetup {
  /** Absolute paths of the folders in which imports are also looked for. */
  loadPaths?: string[]
  /** Gives the text that is compiled for a style: most often, some imports and then the style. */
  additionalData?: (source: string, path: string) => string | Promise<string>
  /** `additionalData` calls a function of the user's, which may add anything to any style. */
  hasComputedData?: boolean
  /** Less's options of these names. */
  variables?: { globalVars?: object; modifyVars?: object }
}

/** An entry of Vite's `resolve.alias`, with its `find` as the parts of a regular expression. */
export interface ViteAlias {
  pattern: string
  flags: string
  replacement: string
}

/** How a project's styles are found and compiled. */
export interface StyleSetup {
  /** The same for two setups that find every style alike. */
  id: string
  /** The start of a request, and the absolute path that takes its place. */
  alias: Record<string, string>
  languageSetup: (language: Language) => LanguageSetup
  /** `check.runViteConfig` */
  runsViteConfig: boolean
  /** Outside a bundler, what the config of Vite or Nuxt says about imports. */
  vite?: { root: string; aliases: ViteAlias[] }
  /** The path of a Vite config that has only been read as text. */
  viteConfig?: string
  /** The bundler's config adds code or variables to styles, and we do not know which. */
  missesData?: boolean
}

type SetupOf = StyleSetup['languageSetup']

/** Takes each option from `first` if that has it. The load paths of both count. */
export function layered(first: SetupOf, second: SetupOf): SetupOf {
  return language => {
    const [over, under] = [first(language), second(language)]
    return {
      loadPaths: [...(over.loadPaths ?? []), ...(under.loadPaths ?? [])],
      additionalData: over.additionalData ?? under.additionalData,
      variables: over.variables ?? under.variables,
    }
  }
}
