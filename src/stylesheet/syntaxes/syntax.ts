import { basename } from 'node:path'
import { COMMENTS } from './comment-patterns'
import { lessParser } from './less-parser'
import { fromPostcss } from './postcss-parser'
import { parseSass } from './sass-parser'
import { scssParser } from './scss-parser'
import type { Parse } from './statement'
import { stylusParser } from './stylus-parser'
import type { Language, Syntax } from './types'

const SASS_EXTENSION = /\.(?:s[ac]ss|css)$/
const FILE_NAME = /[^/\\]*$/
const STYLUS_PLACEHOLDER = /(?:^|[\n,])\s*\$/

const withPartial = (path: string): string[] => [path, path.replace(FILE_NAME, '_$&')]

function sassFilesFor(path: string): string[] {
  if (SASS_EXTENSION.test(path)) return withPartial(path)
  return [path, `${path}/index`]
    .flatMap(stem => [`${stem}.scss`, `${stem}.sass`, `${stem}.css`])
    .flatMap(withPartial)
}

const css: Syntax = {
  extensions: ['css', 'pcss', 'postcss'],
  isPreprocessed: false,
  nestsByIndentation: false,
  loadParser: () => fromPostcss(require('postcss')),
  compilers: [],
  filesFor: path => [path, `${path}.css`, `${path}/index.css`],
  comments: { pattern: COMMENTS.block, mustBeClosed: true },
  // A PostCSS plugin fills in `$(name)`, so its value is unknown.
  interpolation: { opener: '$(', closer: ')', worksInStrings: true },
  variables: { allowsBareNames: false, areHoisted: false },
  // postcss-nested-ancestors writes `^&` for the parent's parent.
  selectors: { splitsAtLineBreaks: false, unresolvable: /\^&/ },
}

const scss: Syntax = {
  extensions: ['scss'],
  isPreprocessed: true,
  nestsByIndentation: false,
  loadParser: scssParser,
  compilers: ['sass-embedded', 'sass'],
  filesFor: sassFilesFor,
  comments: { pattern: COMMENTS.scss, mustBeClosed: true },
  interpolation: { opener: '#{', closer: '}', prefix: '', worksInStrings: true },
  variables: { sigil: '$', allowsBareNames: false, areHoisted: false },
  selectors: { splitsAtLineBreaks: false },
}

const sass: Syntax = {
  ...scss,
  extensions: ['sass'],
  nestsByIndentation: true,
  loadParser: () => parseSass,
  comments: { pattern: COMMENTS.indentedSass, mustBeClosed: false },
}

const less: Syntax = {
  extensions: ['less'],
  isPreprocessed: true,
  nestsByIndentation: false,
  loadParser: lessParser,
  compilers: ['less'],
  filesFor: path => [`${path}.less`, path, `${path}/index.less`],
  comments: { pattern: COMMENTS.blockAndLine, mustBeClosed: true },
  interpolation: { opener: '@{', closer: '}', prefix: '@', worksInStrings: true },
  variables: { sigil: '@', allowsBareNames: false, areHoisted: true },
  selectors: { splitsAtLineBreaks: false },
}

const stylus: Syntax = {
  extensions: ['styl', 'stylus'],
  isPreprocessed: true,
  nestsByIndentation: true,
  loadParser: stylusParser,
  compilers: ['stylus'],
  filesFor: path => [`${path}.styl`, path, `${path}/index.styl`, `${path}/${basename(path)}.styl`],
  comments: { pattern: COMMENTS.blockAndLine, mustBeClosed: true },
  interpolation: { opener: '{', closer: '}', prefix: '', worksInStrings: false },
  variables: { sigil: '$', allowsBareNames: true, areHoisted: false },
  selectors: { splitsAtLineBreaks: true, hasReferences: true, unresolvable: STYLUS_PLACEHOLDER },
}

const SYNTAXES: Record<Language, Syntax> = { css, scss, sass, less, stylus }
export const LANGUAGES = Object.keys(SYNTAXES) as Language[]

export const syntaxOf = (language: Language): Syntax => SYNTAXES[language]

export const STYLE_EXTENSIONS: string[] = LANGUAGES.flatMap(name => SYNTAXES[name].extensions)

/** @param lang A `lang` attribute, or a file extension without its dot. */
export const languageOf = (lang: string): Language | undefined =>
  LANGUAGES.find(name => SYNTAXES[name].extensions.includes(lang.toLowerCase()))

const parsers: Partial<Record<Language, Parse>> = {}

/** A parser is loaded once, for the first file that needs it. */
export function parserOf(language: Language, path: string): Parse {
  parsers[language] ??= SYNTAXES[language].loadParser(path)
  return parsers[language]
}
