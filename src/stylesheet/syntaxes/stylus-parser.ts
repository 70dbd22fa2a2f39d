import { loadOptionalParser } from './optional-parser'
import { fromPostcss } from './postcss-parser'
import { type Parse, type Statement, trimmed } from './statement'

/** What we read of postcss-styl's nodes. */
interface StylusNode {
  selector: string
  mixin?: boolean
  function?: boolean
  call?: boolean
  expression?: boolean
}

/** The end of a selector list in the text. Skips the commas that postcss-styl has added. */
function endOfSelectors(selector: string, text: string, start: number): number {
  let end = start
  for (const char of selector.split('')) {
    const isAddedComma = char === ',' && text[end] !== ','
    if (!isAddedComma) end++
  }
  return end
}

/** The at-rule that Sass would write for a node. */
function sassNameOf(node: StylusNode): string | undefined {
  if (node.mixin || node.function) return 'mixin'
  if (node.call || node.expression) return 'include'
  return undefined
}

/** Converts Stylus's mixins to the statements that Sass would have, and corrects selector ends. */
function normalize(statement: Statement, text: string): Statement {
  const { type, start, head } = statement
  const node = statement.node as unknown as StylusNode
  const children = statement.children?.map(child => normalize(child, text))
  if (type === 'rule') {
    const end = endOfSelectors(node.selector, text, start)
    return { ...statement, head: trimmed(text, start, end), children }
  }
  const name = sassNameOf(node)
  if (!name) return { ...statement, children }
  // No keyword is written, so all of `size(1rem)` is the parameters.
  return { ...statement, name, nameEnd: start, head: { start, end: head.end }, children }
}

export function stylusParser(path: string): Parse {
  const parse = fromPostcss(loadOptionalParser('postcss-styl', '0.12', path), 1)
  return text => parse(text).map(statement => normalize(statement, text))
}
