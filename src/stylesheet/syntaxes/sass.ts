import { INDENTED_SASS_COMMENTS } from './comment-patterns'
import { parseSass } from './sass-parser'
import { scss } from './scss'
import type { Syntax } from './types'

/** The indented syntax: SCSS in another layout. */
export const sass: Syntax = {
  ...scss,
  extensions: ['sass'],
  nestsByIndentation: true,
  loadParser: () => parseSass,
  comments: { pattern: INDENTED_SASS_COMMENTS, mustBeClosed: false },
}
