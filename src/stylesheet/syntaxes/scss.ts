import { CUSTOM_PROPERTY_WITH_SLASHES, SCSS_COMMENTS } from './comment-patterns'
import { fromPostcss } from './postcss-parser'
import type { Parse } from './statement'
import type { Syntax } from './types'

const EXTENSION = /\.(?:s[ac]ss|css)$/
const LAST_NAME = /[^/\\]*$/

const withPartial = (path: string): string[] => [path, path.replace(LAST_NAME, '_$&')]

function filesFor(path: string): string[] {
  if (EXTENSION.test(path)) return withPartial(path)
  return [path, `${path}/index`]
    .flatMap(stem => [`${stem}.scss`, `${stem}.sass`, `${stem}.css`])
    .flatMap(withPartial)
}

function loadParser(): Parse {
  const parse = fromPostcss(require('postcss-scss').parse)
  const slashes = new RegExp(CUSTOM_PROPERTY_WITH_SLASHES, 'g')
  // postcss-scss would take them for a comment, so it is shown other signs in their place.
  return text => parse(text.replace(slashes, property => property.replaceAll('//', '__')))
}

export const scss: Syntax = {
  extensions: ['scss'],
  isPreprocessed: true,
  nestsByIndentation: false,
  loadParser,
  compilers: ['sass-embedded', 'sass'],
  filesFor,
  comments: { pattern: SCSS_COMMENTS, mustBeClosed: true },
  interpolation: { opener: '#{', closer: '}', toExpression: inner => inner, worksInStrings: true },
  variables: { sigil: '$', allowsBareNames: false, areHoisted: false },
  selectors: { splitsAtLineBreaks: false },
}
