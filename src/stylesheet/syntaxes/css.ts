import { CSS_COMMENTS } from './comment-patterns'
import { fromPostcss } from './postcss-parser'
import type { Syntax } from './types'

export const css: Syntax = {
  extensions: ['css', 'pcss', 'postcss'],
  isPreprocessed: false,
  nestsByIndentation: false,
  loadParser: () => fromPostcss(require('postcss').parse),
  compilers: [],
  filesFor: path => [path, `${path}.css`, `${path}/index.css`],
  comments: { pattern: CSS_COMMENTS, mustBeClosed: true },
  // `$(name)` is for a PostCSS plugin to fill in, so its value is unknown.
  interpolation: { opener: '$(', closer: ')', worksInStrings: true },
  variables: { allowsBareNames: false, areHoisted: false },
  // postcss-nested-ancestors writes `^&` for the parent's parent.
  selectors: { splitsAtLineBreaks: false, unresolvable: /\^&/ },
}
