// Finds classes by their look, with no parser, in text of any language.
import type { Delimiters } from '../../runtime/types'
import { UNKNOWN } from '../../source/unknown'

/** No class is this long. The limit keeps a run of base64 from being read as one. */
const MAX_LENGTH = 200

/** What follows `card--` where code adds the rest: `${`, `{{`, `<?php`, `' +` and their kin. */
const CODE_FOLLOWS = /^(?:[$#]?\{|<[?%]|["'`]\s*\+)/
const ENDS_IN_SEPARATOR = /[-_]$/
/** A string of nothing but names and spaces, or the start of one before a `${`. */
const QUOTED_NAMES = /["'`]([\w\u0080-\uFFFF -]{1,200})(?=["'`]|\$\{)/g
const CLASS_ATTRIBUTE = /class=(?:"([^"]{1,2000})|'([^']{1,2000}))/gi
const PUG_CLASS = /\.([\w\u0080-\uFFFF-]+)/g
const NAME = /[\w\u0080-\uFFFF-]+/g

/** `-`, `_`, a digit or a letter. Of the rest of Unicode, CSS allows all in a name. */
function isNameCode(code: number): boolean {
  if (code >= 97) return code <= 122 || code > 160
  if (code >= 65) return code <= 90 || code === 95
  return (code >= 48 && code <= 57) || code === 45
}

/** What the scan finds of a class with other signs in it: `card--w-1` for `card--w-1/2`. */
export function scannedForm(name: string): string {
  let end = 0
  while (isNameCode(name.charCodeAt(end))) end++
  return name.slice(0, end)
}

/** The word from `start` to `end`, with `UNKNOWN` on each side where code adds to it. */
function classAt(text: string, start: number, end: number): string {
  const word = text.slice(start, end)
  const followsCode = text[start - 1] === '}' || word.startsWith('-')
  const precedesCode = ENDS_IN_SEPARATOR.test(word) || CODE_FOLLOWS.test(text.slice(end, end + 16))
  return (followsCode ? UNKNOWN : '') + word + (precedesCode ? UNKNOWN : '')
}

/** The words that look like an element or a modifier. They may be partly unknown. */
export function scanParts(text: string, { element, modifier }: Delimiters): Set<string> {
  const found = new Set<string>()
  for (const delimiter of [element, modifier]) {
    let at = text.indexOf(delimiter)
    while (at >= 0) {
      let start = at
      let end = at + delimiter.length
      while (isNameCode(text.charCodeAt(start - 1))) start--
      while (isNameCode(text.charCodeAt(end))) end++

      // `--accent` and `__dirname` have no block.
      const hasBlock = !text.startsWith(element, start) && !text.startsWith(modifier, start)
      if (hasBlock && end - start <= MAX_LENGTH) found.add(classAt(text, start, end))
      at = text.indexOf(delimiter, end)
    }
  }
  return found
}

/** The words that may be a class by where they stand: in a string of names, or in `class`. */
export function scanNames(text: string, isPug: boolean): Set<string> {
  const found = new Set<string>()
  const patterns = [QUOTED_NAMES, CLASS_ATTRIBUTE, ...(isPug ? [PUG_CLASS] : [])]
  for (const pattern of patterns) {
    for (const [, list, otherList] of text.matchAll(pattern)) {
      for (const name of (list ?? otherList).match(NAME) ?? []) found.add(name)
    }
  }
  return found
}
