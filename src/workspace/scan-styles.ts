// The keys that match styles with templates. As in scan.ts, each pattern is generous.
import { isSuffix, parseClassName, type ClassName } from '../classes/class-name'
import { delimitedWords } from '../classes/text-classes'
import { nameFromPath } from '../component/script/block-name'
import type { Delimiters } from '../runtime/types'
import { escapeRegExp } from '../source/text'
import {
  directiveKey,
  IMPORTS_PACKAGE,
  INJECTS_HTML,
  STYLED_BLOCK,
  styledElementKey,
  styleKey,
  styleWordKey,
} from './keys'

const CLASS_IN_STYLE = /\.((?!\d)[\w\u0080-\uFFFF-]{1,200})/g
/** The `card` of `#{$prefix}card`, `&-card`, `&__card`, `b(card)`, `'card'` and `$block: card`. */
const WORD_IN_STYLE =
  /(?:[}&("']|[$@][\w-]{1,80}:\s?|=\s?|@apply\s)((?!\d|--\w[\w-]*[,)])[\w\u0080-\uFFFF-]{1,200})/g
const OUTERMOST_CLASS = /(?:^|>)\.([\w\u0080-\uFFFF-]{1,200})\s*(?:\{|$)/gm
/** A translation comes from the project's own files, so it is left out. */
const FOREIGN_HTML = /\b(?:v-(?:\w+-)*html\s*=\s*["']?(?!["']|\s*\$?t[cm]?\()|innerHTML\b)/
const PACKAGE_IMPORT = /\b(?:from|import|require\()\s*["'](?!vue["']|unplugin-vue-bem\b|node:)@?\w/

const firstGroups = (pattern: RegExp, text: string): string[] =>
  Array.from(text.matchAll(pattern), ([, name]) => name)

/** What the text of a style may be about. */
interface StyleNames {
  classes: ClassName[]
  /** The words that a mixin or an interpolation may make a block of, and the name of the file. */
  words: string[]
}

export function namesInStyle(path: string, text: string, delimiters: Delimiters): StyleNames {
  const spelled = new Set([
    ...firstGroups(CLASS_IN_STYLE, text),
    ...delimitedWords(text, delimiters).map(({ name }) => name),
  ])
  const classes = [...spelled]
    .filter(name => !isSuffix(name, delimiters))
    .map(name => parseClassName(name, delimiters))
  const words = [...new Set(firstGroups(WORD_IN_STYLE, text))].map(
    word => parseClassName(word, delimiters).block,
  )
  return { classes, words: [...words, nameFromPath(path) ?? ''] }
}

export function styleKeys(path: string, styles: string[], delimiters: Delimiters): string[] {
  if (!styles.length) return []

  const { classes, words } = namesInStyle(path, styles.join('\n'), delimiters)
  return [
    ...classes.map(({ block }) => styleKey(block)),
    ...classes.flatMap(({ element }) => (element ? styledElementKey(element) : [])),
    ...words.map(styleWordKey),
  ]
}

/** The keys that tell where the classes on a file's page may come from. */
export function originKeys(code: string, directiveName: string): string[] {
  const directive = new RegExp(`${escapeRegExp(directiveName)}:([\\w-]+)`, 'g')
  const keys = code.includes(directiveName) ? firstGroups(directive, code).map(directiveKey) : []
  if (FOREIGN_HTML.test(code)) keys.push(INJECTS_HTML)
  if (PACKAGE_IMPORT.test(code)) keys.push(IMPORTS_PACKAGE)
  return keys
}

/** The names that an editor offers as blocks: `card` for `.card__title`, and for `.card { &__title`. */
export function styledBlockKeys(styles: string[], delimiters: Delimiters): string[] {
  const text = styles.join('\n')
  const spelled = firstGroups(CLASS_IN_STYLE, text).map(name => parseClassName(name, delimiters))
  const withParts = spelled.filter(({ element, modifier }) => element ?? modifier)
  const nests = [delimiters.element, delimiters.modifier].some(sign => text.includes(`&${sign}`))
  const outermost = nests
    ? firstGroups(OUTERMOST_CLASS, text).map(name => parseClassName(name, delimiters))
    : []
  return [...withParts, ...outermost].map(({ block }) => STYLED_BLOCK + block)
}
