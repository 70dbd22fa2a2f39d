import { load } from '../../source/require'
import { CSS_AND_LINE_COMMENTS } from './comment-patterns'
import { fromPostcss } from './postcss-parser'
import type { Syntax } from './types'

export const scss: Syntax = {
  extensions: ['scss'],
  isPreprocessed: true,
  nestsByIndentation: false,
  loadParser: () => fromPostcss(load('postcss-scss').parse),
  comments: { pattern: CSS_AND_LINE_COMMENTS, mustBeClosed: true },
  interpolation: { opener: '#{', closer: '}', toExpression: inner => inner, worksInStrings: true },
  variables: { sigil: '$', allowsBareNames: false, areHoisted: false },
  selectors: { splitsAtLineBreaks: false },
}
