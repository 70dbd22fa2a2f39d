// Changes a part of a class at one reference, in the spelling used there: `main-title` in a
// selector, and `mainTitle` in `b('subHead')`.
import { type ClassRef, type Form, isWord } from '../classes/class-ref'
import { baseClass, flagClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import type { Edit } from '../source/problem'
import { type Range, textOf } from '../source/source-file'

/** Offsets in a class name, such as those of `title` in `card__title`. */
export interface ClassSlice {
  start: number
  end: number
}

export interface SliceChange extends ClassSlice {
  /** The new text of that part of the class. */
  text: string
  /** The new name as the user typed it. It is used where the old name is one word. */
  typed?: string
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u
const CAPITAL = /\p{Lu}/u

const camelCase = (name: string): string =>
  name.replace(/-(\p{Ll})/gu, (_, letter: string) => letter.toUpperCase())

/** How a word of a directive is spelled in the class: `main-title` for `mainTitle`. */
export function inClass(word: string, form: Form, naming: Naming): string {
  return form === 'element'
    ? baseClass('', word, naming).slice(naming.element.length)
    : flagClass('', word, naming).trim().slice(naming.modifier.length)
}

/** The object key that gives a modifier: `isOpen` for `is-open`. It has quotes only if it must. */
export function asKey(wanted: string, naming: Naming, quote: string): string | undefined {
  const word = [camelCase(wanted), wanted].find(item => inClass(item, 'key', naming) === wanted)
  return word && (IDENTIFIER.test(word) ? word : quote + word + quote)
}

/** Counts the characters around the slice that are the same around offset `at` of the text. */
function sharedContext(name: string, { start, end }: ClassSlice, text: string, at: number): number {
  let before = 0
  while (before < start && name[start - before - 1] === text[at - before - 1]) before++
  let after = 0
  while (end + after < name.length && name[end + after] === text[at + end - start + after]) after++
  return before + after
}

/** The `title` of `&__title`, of `#{$b}__title--on`, of `e(title)` and of `'card__title--' + x`. */
function findSpelling({ name, range }: ClassRef, slice: ClassSlice): Range | undefined {
  const text = textOf(range)
  const word = name.slice(slice.start, slice.end)
  let best: { at: number; context: number } | undefined
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const [before = '', after = ''] = [text[at - 1], text[at + word.length]]
    const startsWord = !LETTER_OR_DIGIT.test(before) && before !== '$' && before !== '@'
    if (!startsWord || LETTER_OR_DIGIT.test(after)) continue
    const context = sharedContext(name, slice, text, at)
    // With no delimiter beside it, the word must be an argument or a string, as in `e(title)`.
    if (!context && word !== name && !/[("'\s,]/.test(before)) continue
    if (!best || context > best.context) best = { at, context }
  }
  return best && range.file.range(range.start + best.at, range.start + best.at + word.length)
}

/** Where a reference spells a slice of its class, if it does. */
export function locate(ref: ClassRef, slice: ClassSlice): Range | undefined {
  const { form, start, end, range } = ref
  const isOwn = start <= slice.start && slice.end <= end && slice.start < slice.end
  if (!isOwn || form === 'built' || form === 'block') return undefined
  return isWord(ref) || ref.bare ? range : findSpelling(ref, slice)
}

/** `mainTitle` stays in camel case, and `main-title` keeps its hyphen. */
function wordFor(ref: ClassRef, wanted: string, typed: string = wanted): string | undefined {
  const { form, range, bare, names } = ref
  const written = textOf(range)
  const candidates = [typed, wanted]
  if (written.includes('-')) candidates.unshift(wanted)
  else if (bare || CAPITAL.test(written)) candidates.unshift(camelCase(wanted))
  return candidates.find(word => inClass(word, form, names.naming) === wanted)
}

/** Gives nothing if the old text is not written at the reference, or the new text cannot be. */
export function respell(ref: ClassRef, change: SliceChange): Edit | undefined {
  const range = locate(ref, change)
  if (!range) return undefined
  const { name, start, end, bare } = ref
  if (!isWord(ref) && !bare) return { range, text: change.text }

  const wanted = name.slice(start, change.start) + change.text + name.slice(change.end, end)
  const word = isWord(ref) ? wordFor(ref, wanted, change.typed) : wanted
  if (!word || !bare) return word ? { range, text: word } : undefined
  const key = IDENTIFIER.test(word) ? word : bare.quote + word + bare.quote
  return { range, text: bare.isShorthand ? `${key}: ${textOf(range)}` : key }
}

/** The whole words in which two classes differ: `titel` and `title` in `card__titel--big`. */
export function changeBetween(from: string, to: string): SliceChange {
  const isInWord = (text: string, index: number): boolean => LETTER_OR_DIGIT.test(text[index] ?? '')
  const shorter = Math.min(from.length, to.length)
  let head = 0
  while (head < shorter && from[head] === to[head]) head++
  let tail = 0
  while (tail < shorter - head && from.at(-tail - 1) === to.at(-tail - 1)) tail++

  while (head > 0 && isInWord(from, head - 1)) head--
  while (tail > 0 && isInWord(from, from.length - tail)) tail--
  return { start: head, end: from.length - tail, text: to.slice(head, to.length - tail) }
}
