import { resolve } from 'node:path'
import type { LanguageSetup, StyleSetup } from '../project/sheets/style-setup'
import type { Language } from '../stylesheet/syntaxes/types'
import type { CheckOptions } from './types'

/** What `check.alias`, `check.loadPaths` and `check.additionalData` say, with paths from `root`. */
export function styleSetupOf(check: CheckOptions, root: string): StyleSetup {
  const aliases = Object.entries(check.alias ?? {})
  const loadPaths = check.loadPaths?.map(path => resolve(root, path))
  const texts: Partial<Record<Language, string>> = check.additionalData ?? {}

  function languageSetup(language: Language): LanguageSetup {
    const text = texts[language]
    return { loadPaths, additionalData: text ? source => `${text}\n${source}` : undefined }
  }
  return {
    alias: Object.fromEntries(aliases.map(([name, path]) => [name, resolve(root, path)])),
    languageSetup,
  }
}
