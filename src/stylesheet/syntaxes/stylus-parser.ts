import { type PostcssParse, toStatements } from './postcss-parser'
import { type Parse, type Statement, trimmed } from './statement'

/** Where a selector list ends in the text. postcss-styl adds a comma for each line break that stands for one. */
function endOfSelectors(selector: string, text: string, start: number): number {
  let end = start
  for (const char of selector.split('')) if (char !== ',' || text[end] === ',') end++
  return end
}

/** Gives Stylus's mixins the shapes that Sass's have. */
function normalize(statement: Statement, text: string): Statement {
  const { type, start, head } = statement
  const node = statement.node as unknown as {
    selector: string
    mixin?: boolean
    function?: boolean
    call?: boolean
    expression?: boolean
  }
  const children = statement.children?.map(child => normalize(child, text))
  if (type === 'rule')
    return {
      ...statement,
      head: trimmed(text, start, endOfSelectors(node.selector, text, start)),
      children,
    }
  const name =
    node.mixin || node.function ? 'mixin' : node.call || node.expression ? 'include' : undefined
  return name
    ? {
        ...statement,
        name,
        nameSpan: { start, end: start },
        head: { start, end: head.end },
        children,
      }
    : { ...statement, children }
}

export const stylusParser =
  (parse: PostcssParse): Parse =>
  text =>
    // Its ends are inclusive.
    toStatements(
      parse(text, { map: false }),
      text,
      ({ offset }, isEnd) => offset + (isEnd ? 1 : 0),
    ).map(statement => normalize(statement, text))
