// Finds classes by their look, with no parser: in a string, in an attribute or in a whole file.
import type { Delimiters } from '../runtime/types'
import { type Range, textOf } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import { hasDelimiter, isSuffix } from './class-name'
import { type ClassRef, type FileNaming, refOf, type Role } from './class-ref'
import { roleAt, textBefore, type TextKind, withoutComments } from './no-class'

/** A word of a text, and its offsets there. */
export interface TextWord {
  /** It has `UNKNOWN` on each side where code adds to it, as in `card--{{ size }}`. */
  name: string
  start: number
  end: number
}

export const NAME: RegExp = /[\w\u0080-\uFFFF-]+/g

/** No class is this long. The limit keeps a run of base64 from being read as one. */
const MAX_LENGTH = 200

/** What follows `card--` where code adds the rest: `${`, `{{`, `<?php`, `' +` and their kin. */
const CODE_FOLLOWS = /^(?:[$#]?\{|<[?%]|["'`]\s*\+)/
/** What stands before `__title` where code adds the block: `}` or `+ '`. */
const CODE_PRECEDES = /(?:\}|\+\s*["'`])$/
const ENDS_IN_SEPARATOR = /[-_]$/
/** What stands around a class in a list of classes, or in a string of HTML. */
const WORD_BREAK = /[\s"'`<>=]+/
/** A string of nothing but names and spaces, or the start of one before a `${`. */
const QUOTED_NAMES = /["'`]([\w\u0080-\uFFFF -]{1,200})(?=["'`]|\$\{)/g
const CLASS_ATTRIBUTE = /class=(?:"([^"]{1,2000})|'([^']{1,2000}))/gi
const PUG_CLASS = /\.([\w\u0080-\uFFFF-]+)/g
/** `class="a b"` in a string, or a key such as `cssClass: a b`. Either group is the classes. */
const CLASS_IN_DATA =
  /class(?:es|name)?["']?(?::\s*\[([^\]]{1,2000})|(?:=\\?["']|:[ \t]*["']?)([\w \t-]+))/gi
/** In data, the text before a class: `"class": "a `, `<p class=\"`, or the dot of a selector. */
const BEFORE_CLASS_IN_DATA = /class(?:es|name)?["']?[=:][\s\\"']*[\w\s-]*$|["'\s]\.$/i

/** `-`, `_`, a digit or a letter. Of the rest of Unicode, CSS allows all in a name. */
function isNameCode(code: number): boolean {
  if (code >= 97) return code <= 122 || code > 160
  if (code >= 65) return code <= 90 || code === 95
  return (code >= 48 && code <= 57) || code === 45
}

function wordAt(text: string, start: number, end: number, delimiters: Delimiters): TextWord {
  const word = text.slice(start, end)
  if (isSuffix(word, delimiters)) {
    const isJoined = CODE_PRECEDES.test(text.slice(Math.max(0, start - 16), start))
    return { name: isJoined ? UNKNOWN + word : word, start, end }
  }
  const followsCode = text[start - 1] === '}' || word.startsWith('-')
  const precedesCode = ENDS_IN_SEPARATOR.test(word) || CODE_FOLLOWS.test(text.slice(end, end + 16))
  return { name: (followsCode ? UNKNOWN : '') + word + (precedesCode ? UNKNOWN : ''), start, end }
}

/** The words that have the delimiter of an element or a modifier, in the order of the text. */
export function delimitedWords(text: string, delimiters: Delimiters): TextWord[] {
  const byStart = new Map<number, TextWord>()
  for (const delimiter of [delimiters.element, delimiters.modifier]) {
    let at = text.indexOf(delimiter)
    while (at >= 0) {
      let start = at
      let end = at + delimiter.length
      while (isNameCode(text.charCodeAt(start - 1))) start--
      while (isNameCode(text.charCodeAt(end))) end++
      if (end - start <= MAX_LENGTH) byStart.set(start, wordAt(text, start, end, delimiters))
      at = text.indexOf(delimiter, end)
    }
  }
  return [...byStart.values()].sort((a, b) => a.start - b.start)
}

/** The elements and modifiers in a text. `--accent` and `__dirname` have no block, and are none. */
export function partsIn(
  text: string,
  delimiters: Delimiters,
  kind?: TextKind,
): (TextWord & { role: Role })[] {
  return delimitedWords(text, delimiters).flatMap(word => {
    const role = !isSuffix(word.name, delimiters) && roleAt(text, word.start, word.end, kind)
    return role ? { ...word, role } : []
  })
}

/** Adds the classes that a string, or the value of an attribute, may put on the page. */
export function addWords(text: string, words: Set<string>, delimiters: Delimiters): void {
  const hasParts = hasDelimiter(text, delimiters)
  for (const word of text.split(WORD_BREAK)) {
    const isPart = hasParts && hasDelimiter(word, delimiters) && !isSuffix(word, delimiters)
    if (!isPart) words.add(word)
  }
  if (hasParts) addParts(text, words, delimiters)
}

function addParts(text: string, words: Set<string>, delimiters: Delimiters, kind?: TextKind): void {
  for (const { name, start, role } of partsIn(text, delimiters, kind)) {
    if (role !== 'writes') continue
    // A class may go on with other signs, as `card--w-1/2` does.
    const [withSigns] = text.slice(start, start + MAX_LENGTH).split(WORD_BREAK, 1)
    words.add(name).add(withSigns)
  }
}

/** The words that may be a class by where they stand: in a string of names, or in `class`. */
export function listedNames(text: string, kind: TextKind): Set<string> {
  const found = new Set<string>()
  // Data is full of plain words, so only those count that it calls a class.
  const code = kind === 'data' ? classValuesIn(text) : text
  for (const pattern of [QUOTED_NAMES, CLASS_ATTRIBUTE, ...(kind === 'pug' ? [PUG_CLASS] : [])]) {
    for (const [, list, otherList] of code.matchAll(pattern)) {
      for (const name of (list ?? otherList).match(NAME) ?? []) found.add(name)
    }
  }
  return found
}

/** The values that data calls a class, each as a quoted string. */
const classValuesIn = (data: string): string =>
  Array.from(
    data.matchAll(CLASS_IN_DATA),
    ([, list, classes]) => `"${list?.replace(/[^\w-]+/g, ' ') ?? classes}"`,
  ).join('\n')

/** Adds the classes that a text which we cannot parse may put on the page. */
export function addWordsOfText(
  text: string,
  kind: TextKind,
  words: Set<string>,
  delimiters: Delimiters,
): void {
  const code = withoutComments(text, kind)
  for (const name of listedNames(code, kind)) {
    // `ui-` is the start of `ui-{{ kind }}`.
    if (!hasDelimiter(name, delimiters)) words.add(name.endsWith('-') ? name + UNKNOWN : name)
  }
  addParts(code, words, delimiters, kind)
}

/** The places of the elements and modifiers in a text. */
export function refsInText(range: Range, names: FileNaming, kind?: TextKind): ClassRef[] {
  const text = textOf(range)
  const code = withoutComments(text, kind)
  const placeOf = ({ start, end }: TextWord): Range =>
    range.file.range(range.start + start, range.start + end)

  const spelled = partsIn(text, names.naming, kind)
    .filter(({ start }) => kind !== 'data' || BEFORE_CLASS_IN_DATA.test(textBefore(text, start)))
    .map(word => {
      const role = code[word.start] === ' ' ? 'names' : word.role
      return refOf(word.name, placeOf(word), 'text', names, role)
    })
  // `&__title` has a block, in a style that we do not parse.
  const nested = delimitedWords(text, names.naming)
    .filter(({ name, start }) => text[start - 1] === '&' && isSuffix(name, names.naming))
    .map(word => refOf(UNKNOWN + word.name, placeOf(word), 'built', names, 'names'))
  return kind === 'data' ? spelled : [...spelled, ...nested]
}
