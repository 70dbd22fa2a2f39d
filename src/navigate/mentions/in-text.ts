// Classes by their look, in text that we have no parser for or that does not parse.
import { classAt } from '../../project/class-index/scan-classes'
import { type Range, textOf } from '../../source/source-file'
import { hasDelimiter, type Mention, mentionOf, type Names } from '../mention'

export const NAME: RegExp = /[\w\u0080-\uFFFF-]+/g

/** An id, a variable, a path, or the value of an attribute that only names its tag. */
const NO_CLASS_AFTER =
  /(?:[#$@%/]|\s:?(?:key|id|for|ref|name|data-test[\w-]*|aria-[\w-]+)=["']['`]?)$/
const FILE_EXTENSION = /^\.(?:png|jpe?g|gif|svg|webp|avif|vue|[jt]s|json|s?css)\b/
const CONTEXT_LENGTH = 40

/** Whether the text around a word lets it be a class. */
export function mayBeClassAt(text: string, start: number, end: number): boolean {
  if (NO_CLASS_AFTER.test(text.slice(Math.max(0, start - CONTEXT_LENGTH), start))) return false
  return !FILE_EXTENSION.test(text.slice(end, end + CONTEXT_LENGTH))
}

/** The elements and modifiers in a text. */
export function mentionsInText(range: Range, names: Names): Mention[] {
  const text = textOf(range)
  const { element, modifier } = names.naming
  const mentions: Mention[] = []
  for (const { 0: word, index } of text.matchAll(NAME)) {
    const end = index + word.length
    if (!hasDelimiter(word, names.naming) || !mayBeClassAt(text, index, end)) continue
    // `--accent` and `__dirname` have no block.
    if (word.startsWith(element) || word.startsWith(modifier)) continue
    const place = range.file.range(range.start + index, range.start + end)
    mentions.push(mentionOf(classAt(text, index, end), place, 'text', names))
  }
  return mentions
}
