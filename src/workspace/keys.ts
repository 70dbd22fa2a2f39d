// The keys of the table. A file is listed under each key that it may matter for, so that a question
// about `card__title` has to parse only a few files.
import { spell } from '../runtime/names'

const NOT_A_LETTER_OR_DIGIT = /[^\p{L}\p{N}]+/gu
/** The group is the `card` of `_card.scss`, of `./card` and of `card/index.css`. */
const FILE_NAME = /([^/\\.]*)(?:[/\\]_?index)?(?:\.[^/\\]*)?$/

/** The same for `UserCard`, `user-card` and `user_card`. */
export const normalName = (name: string): string =>
  name.replace(NOT_A_LETTER_OR_DIGIT, '').toLowerCase()

export const ALL_FILES = '*'

/** The files whose template or script spells a class. */
export const wordKey = (name: string): string => `word:${name}`

/** The files that spell some element or modifier of a block. */
export const blockKey = (block: string): string => `block:${normalName(block)}`

/** The files that may make classes of a block without spelling them, as a directive does. */
export const makerKey = (block: string): string => `makes:${normalName(block)}`

/** The files that give a name to a helper, as in `useNamespace('tag')`. */
export const helperKey = (name: string): string => `helper:${normalName(name)}`

/** The files that make classes for a block which other code gives them, as a mixin does. */
export const MAKES_ANY_BLOCK = 'makes:*'

/** The files that add an element or a modifier, such as `__title`, to a block of any name. */
export const suffixKey = (suffix: string): string => `suffix:${suffix}`

/** The files that import a stylesheet, or have a file as a `src`. It takes a path or a request. */
export const loaderKey = (path: string): string =>
  `loads:${normalName(FILE_NAME.exec(path.slice(-200))?.[1] ?? '')}`

/** The symlinks that lead to a stylesheet of this name. */
export const linkKey = (path: string): string => `link:${loaderKey(path)}`

/** The components that load any stylesheet. */
export const LOADS_ANY_SHEET = 'loads:*'

/** The files that may import a stylesheet inside a rule, as in `.dark { @import 'theme' }`. */
export const IMPORTS_IN_RULE = 'imports-in-rule'

/** The files whose styles spell a class of a block. */
export const styleKey = (block: string): string => `style:${normalName(block)}`

/** The files whose styles may build a block, or the end of its name, as `@include b(card)` does. */
export const styleWordKey = (word: string): string => `style-word:${normalName(word)}`

/** The files whose styles spell an element in full, such as the `title` of `.card__title`. */
export const styledElementKey = (element: string): string => `style-element:${normalName(element)}`

/** With a block as it is spelled after it: the files that have elements or modifiers for it. */
export const STYLED_BLOCK = 'styled-block:'

/** The keys of all files that may have selectors for a block. */
export const styleKeysOf = (block: string): string[] => [
  styleKey(block),
  ...nameEndings(block).map(styleWordKey),
]

/** The components whose directives make an element, such as the `title` of `v-bem:title`. */
export const directiveKey = (element: string): string => `directive:${normalName(element)}`

/** The files that may put HTML from elsewhere on the page, as `v-html` does. */
export const INJECTS_HTML = 'injects-html'

/** The files that import a package other than Vue and this one. */
export const IMPORTS_PACKAGE = 'imports-package'

const wordsOf = (name: string): string[] =>
  spell(name, true).split(NOT_A_LETTER_OR_DIGIT).filter(Boolean)

/** `ui`, `uiuser` and `uiusercard` for `ui-user-card`. */
export function nameStarts(name: string): string[] {
  const words = wordsOf(name)
  return words.map((_, index) => words.slice(0, index + 1).join(''))
}

/** `uiusercard`, `usercard` and `card` for `ui-user-card`. With a prefix, each gives that block. */
export function nameEndings(name: string): string[] {
  const words = wordsOf(name)
  return words.map((_, index) => words.slice(index).join(''))
}

/** A helper may add a prefix and a suffix, so `el-tag-group` may come from any run of its words. */
export function helperKeysOf(block: string): string[] {
  const words = wordsOf(block)
  return words.flatMap((_, index) => nameStarts(words.slice(index).join('-'))).map(helperKey)
}
