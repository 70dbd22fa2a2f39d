import type { MagicString } from 'magic-string'
import { type Attribute, type Element, isVerbatim } from '../component/template/template'
import type { GeneratedCode } from './code'

/** How to escape text for an attribute in double quotes. */
interface Escapes {
  /** What has to be escaped in text that is already written as an attribute's value. */
  written: RegExp
  /** What has to be escaped in text that we generate or have decoded. */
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
    // A line break becomes `\n`, and then a backslash that continues the string on the next line.
    escape: char => (char === '"' || char === '\\' ? `\\${char}` : `\\n\\${char}`),
  },
}

const LINE_BREAK_AND_INDENT = /(?:\r\n?|\n)[ \t]*/g

/**
 * The line breaks of a text. A replacement keeps them, so that the later line numbers stay right
 * even if the bundler drops our source map.
 */
export const breaksIn = (text: string): string => text.match(LINE_BREAK_AND_INDENT)?.join('') ?? ''

/** The new text of an attribute. Only `code` is escaped. */
interface AttributeReplacement {
  before: string
  code: GeneratedCode
  after: string
}

/**
 * Replaces an attribute. The slices of the user's code stay in place, and only the text around them
 * changes. From `v-bem="{ on: a }"` to `:class="(a ? 'x' : '')"`, the `a` is not touched.
 */
export function replaceAttribute(
  output: MagicString,
  attribute: Attribute,
  syntax: Element['syntax'],
  { before, code, after }: AttributeReplacement,
): void {
  const escapes = ESCAPES[syntax]
  // `text` will replace the source from `gapStart` to the next slice.
  let gapStart = attribute.range.start
  let text = before
  for (const piece of code) {
    if (typeof piece === 'string') {
      text += escapeDecoded(piece, escapes)
    } else if (!isVerbatim(attribute)) {
      // An entity such as `&quot;` shifts the offsets, so copy the slice.
      text += escapeDecoded(attribute.value!.slice(piece.start, piece.end), escapes)
    } else {
      const start = attribute.valueRange!.start + piece.start
      const end = attribute.valueRange!.start + piece.end
      fillGap(output, gapStart, start, text + escapedBreaks(output, gapStart, start, escapes))
      escapeInPlace(output, start, end, escapes)
      gapStart = end
      text = ''
    }
  }
  const { end } = attribute.range
  fillGap(output, gapStart, end, text + escapedBreaks(output, gapStart, end, escapes) + after)
}

function fillGap(output: MagicString, start: number, end: number, text: string): void {
  if (start < end) output.update(start, end, text)
  else output.appendLeft(end, text)
}

function escapeDecoded(text: string, { decoded, escape }: Escapes): string {
  return text.replace(decoded, escape)
}

function escapedBreaks(output: MagicString, start: number, end: number, escapes: Escapes): string {
  return breaksIn(output.original.slice(start, end)).replace(escapes.written, escapes.escape)
}

function escapeInPlace(output: MagicString, start: number, end: number, escapes: Escapes): void {
  for (const match of output.original.slice(start, end).matchAll(escapes.written)) {
    const [char] = match
    const offset = start + match.index
    output.update(offset, offset + char.length, escapes.escape(char))
  }
}
