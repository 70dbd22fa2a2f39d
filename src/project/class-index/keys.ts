// The index files each source under the blocks that it may have to do with, so that a question
// about `card__title` reads only the few sources under `card`.
import { spell } from '../../runtime/names'

const NOT_A_LETTER_OR_DIGIT = /[^\p{L}\p{N}]+/gu

/** A change under this key may change any answer. */
export const ANY_KEY = '*'

/** Asked by an answer that a change under any key may alter. No source is filed under it. */
export const EVERY_CHANGE_KEY = '**'

/** The same for `UserCard`, `user-card` and `user_card`. */
export const keyOf = (name: string): string => name.replace(NOT_A_LETTER_OR_DIGIT, '').toLowerCase()

/** For all sources that `usedAsKey` is for. Most projects have none, and then no name matters. */
export const ANY_USED_KEY = 'used:'

/** For a source that makes classes for whichever component uses it, by its own name. */
export const usedAsKey = (name: string): string => ANY_USED_KEY + keyOf(name)

/** For all components that name a stylesheet. */
export const ANY_SHEET_KEY = 'sheet:'

/** The group is the `card` of `_card.scss`, of `./card` and of `card/index.css`. */
const SHEET_NAME = /([^/\\.]*)(?:[/\\]_?index)?(?:\.[^/\\]*)?$/

/** For the components that name one sheet, by its path or by their request for it. */
export const sheetKey = (path: string): string =>
  ANY_SHEET_KEY + keyOf(SHEET_NAME.exec(path.slice(-200))?.[1] ?? '')

/** In a wide table, for the files whose styles may be about a block, by the key of its name. */
export const styleKey = (blockKey: string): string => `style:${blockKey}`

/** In a wide table, for the components that name one file in a `<template src>`. */
export const templateKey = (path: string): string => `template:${sheetKey(path)}`

/** In a wide table, for the files that import a module or have a tag of some name. */
export const userKey = (name: string): string => `user:${keyOf(name)}`

/** In a wide table, for the files that call `inject`. */
export const INJECT_KEY = 'inject:'

const wordsOf = (name: string): string[] =>
  spell(name, true).split(NOT_A_LETTER_OR_DIGIT).filter(Boolean)

/** `ui`, `uiuser` and `uiusercard` for `ui-user-card`. */
export function startKeys(name: string): string[] {
  const words = wordsOf(name)
  return words.map((_, index) => words.slice(0, index + 1).join(''))
}

/** `uiusercard`, `usercard` and `card` for `ui-user-card`, which a prefix may have made of each. */
export function endKeys(name: string): string[] {
  const words = wordsOf(name)
  return words.map((_, index) => words.slice(index).join(''))
}
