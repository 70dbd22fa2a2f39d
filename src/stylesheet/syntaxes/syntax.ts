import { css } from './css'
import { less } from './less'
import { sass } from './sass'
import { scss } from './scss'
import type { Parse } from './statement'
import { stylus } from './stylus'
import type { Language, Syntax } from './types'

const SYNTAXES: Record<Language, Syntax> = { css, scss, sass, less, stylus }

export const syntaxOf = (language: Language): Syntax => SYNTAXES[language]

const LANGUAGE_BY_EXTENSION = new Map<string, Language>()
for (const language of Object.keys(SYNTAXES) as Language[]) {
  for (const extension of SYNTAXES[language].extensions) {
    LANGUAGE_BY_EXTENSION.set(extension, language)
  }
}

export const STYLE_EXTENSIONS: string[] = [...LANGUAGE_BY_EXTENSION.keys()]

/** @param lang A `lang` attribute, or a file extension without its dot. */
export const languageOf = (lang: string): Language | undefined =>
  LANGUAGE_BY_EXTENSION.get(lang.toLowerCase())

const parsers: Partial<Record<Language, Parse>> = {}

/** A parser is loaded once, for the first file that needs it. */
export function parserOf(language: Language, path: string): Parse {
  parsers[language] ??= SYNTAXES[language].loadParser(path)
  return parsers[language]
}
