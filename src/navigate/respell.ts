// Changes a stretch of a class at one of its references, in the spelling that the place has.
import { type ClassRef, type Form, isWord } from '../classes/class-ref'
import { baseClass, flagClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import type { Edit } from '../source/problem'
import { type Range, textOf } from '../source/source-file'

/** A stretch of a class, by its offsets in the class. */
export interface Stretch {
  start: number
  end: number
}

export interface Change extends Stretch {
  /** What the class is to have there. */
  text: string
  /** The same as the user wrote it, which a place with no spelling of its own takes. */
  typed?: string
}

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u
const CAPITAL = /\p{Lu}/u

const camelCase = (name: string): string =>
  name.replace(/-(\p{Ll})/gu, (_, letter: string) => letter.toUpperCase())

/** What a word of a directive comes to in a class. */
export function inClass(word: string, form: Form, naming: Naming): string {
  return form === 'element'
    ? baseClass('', word, naming).slice(naming.element.length)
    : flagClass('', word, naming).trim().slice(naming.modifier.length)
}

/** A word that comes to `wanted`, and is a key without quotes if it can be. */
export function asKey(wanted: string, naming: Naming, quote: string): string | undefined {
  const word = [camelCase(wanted), wanted].find(item => inClass(item, 'key', naming) === wanted)
  return word && (IDENTIFIER.test(word) ? word : quote + word + quote)
}

/** How many characters around a stretch of the class stand around an offset of the text too. */
function sharedContext(name: string, { start, end }: Stretch, text: string, at: number): number {
  let before = 0
  while (before < start && name[start - before - 1] === text[at - before - 1]) before++
  let after = 0
  while (end + after < name.length && name[end + after] === text[at + end - start + after]) after++
  return before + after
}

/** The `title` of `&__title`, of `#{$b}__title--on`, of `e(title)` and of `'card__title--' + x`. */
function findSpelling({ name, range }: ClassRef, stretch: Stretch): Range | undefined {
  const text = textOf(range)
  const word = name.slice(stretch.start, stretch.end)
  let best: { at: number; context: number } | undefined
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const [before = '', after = ''] = [text[at - 1], text[at + word.length]]
    const startsWord = !LETTER_OR_DIGIT.test(before) && before !== '$' && before !== '@'
    if (!startsWord || LETTER_OR_DIGIT.test(after)) continue
    const context = sharedContext(name, stretch, text, at)
    // With nothing of the class beside it, the word has to be an argument or a string by itself.
    if (!context && word !== name && !/[("'\s,]/.test(before)) continue
    if (!best || context > best.context) best = { at, context }
  }
  return best && range.file.range(range.start + best.at, range.start + best.at + word.length)
}

/** Where a reference spells a stretch of its class, if it does. */
export function locate(ref: ClassRef, stretch: Stretch): Range | undefined {
  const { form, start, end, range } = ref
  const isOwn = start <= stretch.start && stretch.end <= end && stretch.start < stretch.end
  if (!isOwn || form === 'built' || form === 'block') return undefined
  return isWord(ref) || ref.bare ? range : findSpelling(ref, stretch)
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

/** Gives nothing where the place does not spell that stretch, or cannot spell the new one. */
export function respell(ref: ClassRef, change: Change): Edit | undefined {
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

/** The whole words in which two classes differ. */
export function changeBetween(from: string, to: string): Change {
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
