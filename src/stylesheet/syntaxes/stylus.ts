import { basename } from 'node:path'
import { CSS_AND_LINE_COMMENTS } from './comment-patterns'
import { loadOptionalParser } from './optional-parser'
import type { PostcssSyntax } from './postcss-parser'
import { stylusParser } from './stylus-parser'
import type { Syntax } from './types'

/** A placeholder, `$name`, or a reference to the root or above: `/.a`, `~/`, `../`, `^[0]`. */
const PLACEHOLDER_OR_REFERENCE = /(?:^|[\n,])\s*(?:\$|\/(?!deep\/)|~\/|\.\.\/)|\^\[/

export const stylus: Syntax = {
  extensions: ['styl', 'stylus'],
  isPreprocessed: true,
  nestsByIndentation: true,
  loadParser: path =>
    stylusParser(loadOptionalParser<PostcssSyntax>('postcss-styl', '0.12', path).parse),
  compilers: [],
  filesFor: path => [`${path}.styl`, path, `${path}/index.styl`, `${path}/${basename(path)}.styl`],
  comments: { pattern: CSS_AND_LINE_COMMENTS, mustBeClosed: true },
  interpolation: { opener: '{', closer: '}', toExpression: inner => inner, worksInStrings: false },
  variables: { sigil: '$', allowsBareNames: true, areHoisted: false },
  selectors: { splitsAtLineBreaks: true, unresolvable: PLACEHOLDER_OR_REFERENCE },
}
