import { CUSTOM_PROPERTY_WITH_SLASHES } from './comment-patterns'
import { fromPostcss } from './postcss-parser'
import type { Parse } from './statement'

export function scssParser(): Parse {
  const parse = fromPostcss(require('postcss-scss'))
  const slashes = new RegExp(CUSTOM_PROPERTY_WITH_SLASHES, 'g')
  // postcss-scss would read the `//` in `--host: //example.com` as a comment, so it is hidden.
  return text => parse(text.replace(slashes, property => property.replaceAll('//', '__')))
}
