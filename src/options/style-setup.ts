import { resolve } from 'node:path'
import { hash } from '../source/hash'
import type { Language } from '../stylesheet/syntaxes/types'
import type { LanguageSetup, StyleSetup } from '../workspace/style-setup'
import type { CheckOptions } from './types'

/** What `check.alias`, `check.loadPaths` and `check.additionalData` say, with paths from `root`. */
export function styleSetupOf(check: CheckOptions, root: string): StyleSetup {
  const aliases = Object.entries(check.alias ?? {})
  const loadPaths = check.loadPaths?.map(path => resolve(root, path))
  const texts: Partial<Record<Language, string>> = check.additionalData ?? {}
  const runsViteConfig = check.runViteConfig ?? true

  function languageSetup(language: Language): LanguageSetup {
    const text = texts[language]
    return { loadPaths, additionalData: text ? source => `${text}\n${source}` : undefined }
  }
  return {
    id: hash(JSON.stringify([root, aliases, loadPaths, texts, runsViteConfig])),
    alias: Object.fromEntries(aliases.map(([name, path]) => [name, resolve(root, path)])),
    languageSetup,
    runsViteConfig,
  }
}
