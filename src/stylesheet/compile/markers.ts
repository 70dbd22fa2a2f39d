// Maps compiled CSS back to the source. A marker comment is inserted in each body whose selector is
// unknown, and the compiler copies that comment into each rule that it makes from the body. Unlike
// a source map, that also works for a body with no declaration, and in every version.
import type * as Postcss from 'postcss'
import { addTo } from '../../source/lists'
import { lazy } from '../../source/require'
import { textOf } from '../../source/source-file'
import { pastClosing } from '../../source/text'
import type { AtRule, Style, StyleRule } from '../model'
import { type Replacement, replaceSpans } from '../syntaxes/statement'
import { syntaxOf } from '../syntaxes/syntax'

export type NodeWithBody = StyleRule | AtRule

/** The selectors that each body of a style compiles to, by the offset of its rule or `@include`. */
export type Emitted = Map<number, string[]>

const postcss = lazy<typeof Postcss>(() => require('postcss'))

/** The groups are the number of the style and the offset of the body. */
const MARKER = /^!vue-bem (\d+) (\d+)$/
/** The next line that is not blank. The group is its indent. */
const NEXT_LINE = /\n([ \t]*)(?=\S)/g

/** The offset of the `{` that opens a body. Skips the `{` of an interpolation. */
function openingBrace(code: string, from: number): number {
  const at = code.indexOf('{', from)
  return code[at - 1] === '#' ? openingBrace(code, pastClosing(code, at + 1, '{', '}')) : at
}

/** Inserts a comment at the start of a body. An empty body in indented Sass cannot have one. */
function insertionFor(body: NodeWithBody, styleNumber: number): Replacement | undefined {
  const { code, range, language } = body.style
  const comment = `/*!vue-bem ${styleNumber} ${body.range.start}*/`
  const headEnd = body.range.end - range.start
  if (!syntaxOf(language).nestsByIndentation) {
    const start = openingBrace(code, headEnd) + 1
    return { start, end: start, text: comment }
  }
  NEXT_LINE.lastIndex = headEnd
  const line = NEXT_LINE.exec(code)
  if (!line || !body.children?.length) return undefined
  return { start: line.index + 1, end: line.index + 1, text: `${line[1]}${comment}\n` }
}

/** @param bodies In source order. */
export function withMarkers(style: Style, bodies: NodeWithBody[], styleNumber: number): string {
  const insertions = bodies.flatMap(body => insertionFor(body, styleNumber) ?? [])
  return replaceSpans(textOf(style.range), insertions)
}

/** The compiled selectors of each marked style, by the style's number. */
export function readMarkers(css: string): Map<number, Emitted> {
  const byStyle = new Map<number, Emitted>()
  postcss()
    .parse(css, { map: false })
    .walkComments(({ text, parent }) => {
      const match = MARKER.exec(text)
      if (!match || parent?.type !== 'rule') return
      const [, styleNumber, offset] = match.map(Number)
      const emitted: Emitted = byStyle.get(styleNumber) ?? new Map()
      byStyle.set(styleNumber, emitted)
      for (const selector of (parent as Postcss.Rule).selectors) addTo(emitted, offset, selector)
    })
  return byStyle
}
