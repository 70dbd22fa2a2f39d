// Signs that a file makes classes for a block that other code tells it. They are weaker than a class
// in the text, so they excuse a selector, but not one that looks like a typo.
import type { Delimiters } from '../../runtime/types'
import { escapeRegExp } from '../../source/text'
import { keyOf } from './keys'

/** `export const b = block('card')`. Whoever imports it may make any class of that block. */
const EXPORTED_HELPER =
  /\bexport\s+(?:default|const\s[^=;]{1,80}=)\s*[\w$.]{0,40}(?:bem|block|namespace|cn)\w{0,20}\(\s*["'`]([\w-]+)["'`]/gi

/** For the files that join an element's or a modifier's name, `__title`, to a block of any name. */
export const partHint = (suffix: string): string => `part:${suffix}`

/** For the files that hand out a helper of a block. */
export const helperHint = (blockKey: string): string => `helper:${blockKey}`

/** The `__title` of `${block}__title` and of `block + '__title'`, unless the file sets `block`. */
function partsOfUnseenBlocks(text: string, { element, modifier }: Delimiters): string[] {
  const suffix = `(?:${escapeRegExp(element)}|${escapeRegExp(modifier)})[\\w-]+`
  const joined = new RegExp(`(?:\\}|\\+\\s*["'\`])(${suffix})`, 'g')
  const isSetHere = new Map<string, boolean>()
  const suffixes: string[] = []
  for (const { 1: found, index } of text.matchAll(joined)) {
    const before = text.slice(Math.max(0, index - 60), index)
    const variable = /(\w+)(?:\.value)?\s*$/.exec(before)?.[1] ?? ''
    if (variable && !isSetHere.has(variable)) {
      isSetHere.set(variable, new RegExp(`\\b${variable}\\s*[:=]\\s*["'\`]`).test(text))
    }
    if (!isSetHere.get(variable)) suffixes.push(found)
  }
  return suffixes
}

/** The keys to file a script or a component under for these signs. */
export function hintsIn(text: string, delimiters: Delimiters, buildsParts: boolean): string[] {
  const helpers = Array.from(text.matchAll(EXPORTED_HELPER), ([, name]) => helperHint(keyOf(name)))
  return buildsParts
    ? [...helpers, ...partsOfUnseenBlocks(text, delimiters).map(partHint)]
    : helpers
}
