import type { Node } from 'postcss'

/** A piece of a style. Unlike a `Range`, its offsets count from the start of the style's text. */
export interface Span {
  start: number
  end: number
}

/** A span, and the text that takes its place. */
export interface Replacement extends Span {
  text: string
}

/** A statement without its body. */
export interface Heading {
  type: 'rule' | 'at-rule' | 'declaration'
  /** An at-rule's name, or a property. */
  name: string
  /** The offset just after the name. The name starts where the statement does. */
  nameEnd: number
  /** The selector, the parameters or the value. */
  head: Span
}

/** A rule, an at-rule or a declaration, in the same form for every style language. */
export interface Statement extends Heading, Span {
  /** The statements of its body, if it has one. */
  children?: Statement[]
  /** PostCSS's node, where PostCSS read the language. */
  node?: Node
}

/** Parses text whose comments are replaced with spaces. Throws a `ParseError` on invalid syntax. */
export type Parse = (text: string) => Statement[]

/** The shape of PostCSS's errors. Lines and columns start at 1. */
export interface ParseError {
  reason: string
  line: number
  column: number
}

/** A span without surrounding spaces and trailing semicolons. Keeps an escaped `\;`. */
export function trimmed(text: string, start: number, end: number): Span {
  while (end > start && /[\s;]/.test(text[end - 1]) && text[end - 2] !== '\\') end--
  while (start < end && /\s/.test(text[start])) start++
  return { start, end }
}

/** Spaces in place of a text, so that no offset or line moves. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** @param replacements In source order. If two overlap, the second is skipped. */
export function replaceSpans(source: string, replacements: Replacement[]): string {
  let result = ''
  let copiedUpTo = 0
  for (const { start, end, text } of replacements) {
    if (start < copiedUpTo) continue
    result += source.slice(copiedUpTo, start) + text
    copiedUpTo = end
  }
  return result + source.slice(copiedUpTo)
}
