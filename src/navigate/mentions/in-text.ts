// Classes by their look, in text that we have no parser for or that does not parse.
import { isSuffix } from '../../classes/class-name'
import { classAt } from '../../project/class-index/scan-classes'
import { baseClass } from '../../runtime/names'
import { type Range, textOf } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { UNKNOWN } from '../../source/unknown'
import { hasDelimiter, type Mention, mentionOf, type Names } from '../mention'
import type { FileModel } from '../sources'

export const NAME: RegExp = /[\w\u0080-\uFFFF-]+/g

/** What stands before the value of an attribute that only names its tag, in a selector too. */
export const NAMING_ATTRIBUTE: RegExp =
  /[\s[(]:?(?:key|id|for|ref|name|data-(?:test|cy|qa)[\w-]*|aria-[\w-]+)=["']?['`]?$/
/** What stands before an id, a variable or a part of a path. */
const OTHER_SIGN = /[#$@%/]$/
/** In data, as in `"class": "a b"` and `<p class=\"a b\">`, or the dot of a selector. */
const CLASS_BEFORE = /class(?:es|name)?["']?[=:][\s\\"']*[\w\s-]*$|["'\s]\.$/i
const FILE_EXTENSION = /^\.(?:png|jpe?g|gif|svg|webp|avif|vue|[jt]s|json|s?css)\b/
const CONTEXT_LENGTH = 120

export const textBefore = (text: string, offset: number): string =>
  text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset)

/** Whether the text around a word lets it be a class. */
export function mayBeClassAt(text: string, start: number, end: number): boolean {
  const before = textBefore(text, start)
  if (OTHER_SIGN.test(before) || NAMING_ATTRIBUTE.test(before)) return false
  return !FILE_EXTENSION.test(text.slice(end, end + CONTEXT_LENGTH))
}

/** The elements and modifiers in a text. */
export function mentionsInText(range: Range, names: Names): Mention[] {
  const text = textOf(range)
  const mentions: Mention[] = []
  for (const { 0: word, index } of text.matchAll(NAME)) {
    const end = index + word.length
    if (!hasDelimiter(word, names.naming) || !mayBeClassAt(text, index, end)) continue
    const place = range.file.range(range.start + index, range.start + end)
    // `--accent` and `__dirname` have no block. `&__title` has one, in a style that we do not read.
    const hasBlock = !isSuffix(word, names.naming)
    if (hasBlock) mentions.push(mentionOf(classAt(text, index, end), place, 'text', names))
    else if (text[index - 1] === '&')
      mentions.push(mentionOf(UNKNOWN + word, place, 'built', names))
  }
  return mentions
}

/** A Markdown page only becomes a component in its host, so its directives are told by their look. */
function directivesInPage({ file, options }: FileModel, names: Names): Mention[] {
  const directive = new RegExp(
    String.raw`\s${escapeRegExp(options.directiveName)}(?::([\w-]+))?(=?)`,
    'g',
  )
  return [...file.text.matchAll(directive)].flatMap(
    ({ 0: written, 1: element, 2: hasValue, index }) => {
      const base = baseClass(UNKNOWN, element, names.naming)
      const classes = hasValue ? [base, base + names.naming.modifier + UNKNOWN] : [base]
      const place = file.range(index + 1, index + written.length)
      return classes.map(name => mentionOf(name, place, 'built', names))
    },
  )
}

/** The mentions of a file that is neither a component, a script nor a stylesheet. */
export function mentionsInOtherFile(model: FileModel, names: Names): Mention[] {
  const { file, kind } = model
  const whole = file.range(0, file.text.length)
  if (kind === 'data') return mentionsInData(whole, names)
  const found = mentionsInText(whole, names)
  return kind === 'markdown' ? [...found, ...directivesInPage(model, names)] : found
}

/** In JSON, YAML or a custom section, only a word that is called a class is taken for one. */
export function mentionsInData(data: Range, names: Names): Mention[] {
  return mentionsInText(data, names).filter(({ range }) =>
    CLASS_BEFORE.test(textBefore(data.file.text, range.start)),
  )
}
