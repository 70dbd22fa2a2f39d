import type { MagicString } from 'magic-string'
import { parseExpression } from '../component/script/javascript'
import type { Directive } from '../component/template/directive'
import {
  type Attribute,
  type Element,
  findAttribute,
  findBinding,
  isVerbatim,
} from '../component/template/template'
import { textOf } from '../source/source-file'
import { argument, type Code, quote } from './code'
import { expandFilters } from './filters'

interface Escapes {
  /** What has to be escaped in text that is already an attribute's value, to stand between double quotes. */
  written: RegExp
  /** The same for text that never was. */
  decoded: RegExp
  escape: (char: string) => string
}

const ESCAPES: Record<Element['syntax'], Escapes> = {
  html: {
    written: /"/g,
    decoded: /"|&(?=[#\w])/g,
    escape: char => (char === '"' ? '&quot;' : '&amp;'),
  },
  pug: {
    written: /"|\r\n?|\n/g,
    decoded: /["\\]|\r\n?|\n/g,
    escape: char => (/["\\]/.test(char) ? `\\${char}` : `\\n\\${char}`),
  },
}

/** The line breaks of replaced text are kept, so that every later line has its number even without our source map. */
const breaksIn = (text: string): string => text.match(/(?:\r\n?|\n)[ \t]*/g)?.join('') ?? ''

/** Replaces an attribute with `before`, the code and `after`. The code's stretches are left in place. */
function rewrite(
  output: MagicString,
  attribute: Attribute,
  syntax: Element['syntax'],
  before: string,
  code: Code,
  after: string,
): void {
  const { written, decoded, escape } = ESCAPES[syntax]
  let cursor = attribute.range.start
  let pending = before
  const flush = (end: number, closing = ''): void => {
    const text =
      pending + breaksIn(output.original.slice(cursor, end)).replace(written, escape) + closing
    if (cursor < end) output.update(cursor, end, text)
    else output.appendLeft(end, text)
    pending = ''
  }
  for (const piece of code) {
    if (typeof piece === 'string' || !isVerbatim(attribute)) {
      const text =
        typeof piece === 'string' ? piece : attribute.value!.slice(piece.start, piece.end)
      pending += text.replace(decoded, escape)
      continue
    }
    const start = attribute.valueRange!.start + piece.start
    flush(start)
    cursor = attribute.valueRange!.start + piece.end
    for (const { 0: char, index } of output.original.slice(start, cursor).matchAll(written))
      output.update(start + index, start + index + char.length, escape(char))
  }
  flush(attribute.range.end, after)
}

/** The expression of an existing `:class`, fit to be an array item. */
function existingCode({ value = 'class', range }: Attribute, typescript: boolean): Code {
  if (!value.trim()) return ['null']
  const { node } = parseExpression(value, typescript)
  // Alone, Vue reads a reserved word as a name: `:class="class"` is a prop. In an array it would not parse.
  if (!node && /^\s*[a-z]+\s*$/.test(value)) return [`$props.${value.trim()}`]
  return (
    expandFilters(value, range.file.path) ??
    (node ? argument(node) : [{ start: 0, end: value.length }])
  )
}

/** Pug allows one comma between two attributes, so the one after an attribute that is gone has to go too. */
function removeComma(output: MagicString, { element, attribute: { range } }: Directive): void {
  const gap =
    element.syntax === 'pug' &&
    /^\s*,/.exec(output.original.slice(range.end, element.range.end + 1))
  if (gap) output.remove(range.end + gap[0].length - 1, range.end + gap[0].length)
}

/** Replaces a directive with a `:class` binding, or adds the code to the element's own. */
export function writeBinding(
  output: MagicString,
  directive: Directive,
  code: Code,
  typescript: boolean,
): void {
  const { element, attribute } = directive
  // On the server, Vue would render an empty `class` as a second attribute, which hides ours.
  const plain = element.syntax === 'html' ? findAttribute(element, 'class') : undefined
  if (plain && !plain.value?.trim())
    output.update(plain.range.start, plain.range.end, breaksIn(textOf(plain.range)))
  const existing = findBinding(element, 'class')
  if (!existing) return rewrite(output, attribute, element.syntax, ':class="', code, '"')
  rewrite(output, existing, element.syntax, ':class="[', existingCode(existing, typescript), ', ')
  rewrite(output, attribute, element.syntax, '', code, ']"')
  if (attribute.range.start !== existing.range.end)
    output.move(attribute.range.start, attribute.range.end, existing.range.end)
  removeComma(output, directive)
}

/** Replaces a directive with a plain `class`, which Vue hoists, or adds the classes to the element's own. */
export function writeClasses(
  output: MagicString,
  directive: Directive,
  classes: string,
  typescript: boolean,
): void {
  const {
    element,
    attribute: { range },
  } = directive
  if (/["'`\\&<>{}\r\n]/.test(classes))
    return writeBinding(output, directive, [quote(classes)], typescript)
  const breaks = breaksIn(textOf(range))
  // Pug merges any number of `class` attributes.
  const existing = element.syntax === 'html' ? findAttribute(element, 'class') : undefined
  if (!existing) return void output.update(range.start, range.end, `class="${classes}"${breaks}`)
  const own = existing.value?.trim() ? [{ start: 0, end: existing.value.length }, ' '] : []
  rewrite(output, existing, 'html', 'class="', [...own, classes], '"')
  const space =
    !breaks && output.original[range.start - 1] === ' ' && /[\s>/]/.test(output.original[range.end])
      ? 1
      : 0
  output.update(range.start - space, range.end, breaks)
}
