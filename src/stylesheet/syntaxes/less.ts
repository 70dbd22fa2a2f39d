import { CSS_AND_LINE_COMMENTS } from './comment-patterns'
import { lessParser } from './less-parser'
import { loadOptionalParser } from './optional-parser'
import type { PostcssSyntax } from './postcss-parser'
import type { Syntax } from './types'

export const less: Syntax = {
  extensions: ['less'],
  isPreprocessed: true,
  nestsByIndentation: false,
  loadParser: path =>
    lessParser(loadOptionalParser<PostcssSyntax>('postcss-less', '6', path).parse),
  compilers: ['less'],
  filesFor: path => [`${path}.less`, path, `${path}/index.less`],
  comments: { pattern: CSS_AND_LINE_COMMENTS, mustBeClosed: true },
  interpolation: {
    opener: '@{',
    closer: '}',
    // `@{size}` reads `@size`.
    toExpression: name => `@${name}`,
    worksInStrings: true,
  },
  variables: { sigil: '@', allowsBareNames: false, areHoisted: true },
  selectors: { splitsAtLineBreaks: false },
}
