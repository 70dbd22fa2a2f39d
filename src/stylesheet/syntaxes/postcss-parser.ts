import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss'
import { type Heading, type Parse, type Span, type Statement, trimmed } from './statement'

interface PostcssSyntax {
  parse: (text: string, options: { map: false }) => Root
}

/** Between a name and its value: `:`, or Stylus's `=`, `?=`, `:=` or mere space. */
const OPERATOR = /^\s*(?:[?:]?=|:)?/

/** Finds a piece of a node in the text. If the parser has changed it, it starts at `from`. */
function locate(text: string, piece: string, from: number): Span {
  const start = Math.max(text.indexOf(piece, from), from)
  return { start, end: start + piece.length }
}

function headingOf(node: Rule | AtRule | Declaration, text: string, { start, end }: Span): Heading {
  if (node.type === 'rule') {
    const head = trimmed(text, start, start + node.selector.length)
    return { type: 'rule', name: '', nameEnd: start, head }
  }
  if (node.type === 'atrule') {
    const nameEnd = locate(text, node.name, start).end
    const params = locate(text, node.params, nameEnd)
    const head = trimmed(text, params.start, Math.min(params.end, end))
    return { type: 'at-rule', name: node.name, nameEnd, head }
  }
  const nameEnd = locate(text, node.prop, start).end
  const valueStart = nameEnd + OPERATOR.exec(text.slice(nameEnd, end))![0].length
  // In `font: bold { size: 1rem }`, the value ends before the statement does.
  const valueEnd = bodyOf(node) ? locate(text, node.value, valueStart).end : end
  const head = trimmed(text, valueStart, valueEnd)
  return { type: 'declaration', name: text.slice(start, nameEnd), nameEnd, head }
}

function bodyOf(node: ChildNode): ChildNode[] | undefined {
  return 'nodes' in node ? node.nodes : undefined
}

function toStatements(nodes: ChildNode[], text: string, endShift: number): Statement[] {
  const statements: Statement[] = []
  for (const node of nodes) {
    if (node.type === 'comment' || !node.source?.start) continue
    const start = node.source.start.offset
    const end = node.source.end ? node.source.end.offset + endShift : text.length
    const body = bodyOf(node)
    const children = body && toStatements(body, text, endShift)
    const { type, name, nameEnd, head } = headingOf(node, text, { start, end })
    statements.push({ type, name, nameEnd, head, start, end, children, node })
  }
  return statements
}

/** @param endShift 1 for a parser whose nodes end at their last character, and not after it. */
export function fromPostcss({ parse }: PostcssSyntax, endShift: number = 0): Parse {
  return text => toStatements(parse(text, { map: false }).nodes, text, endShift)
}
