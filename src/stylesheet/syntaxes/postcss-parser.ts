import type { ChildNode, Position, Root } from 'postcss'
import { type Parse, type Statement, trimmed } from './statement'

export type PostcssParse = (text: string, options: { map: false }) => Root

/** Finds the statements of a PostCSS tree in its text. `offsetOf` is for parsers that give no offsets of their own. */
export function toStatements(
  root: Root,
  text: string,
  offsetOf: (position: Position, isEnd: boolean) => number,
): Statement[] {
  const convert = (node: ChildNode): Statement | [] => {
    if (node.type === 'comment' || !node.source?.start) return []
    const start = offsetOf(node.source.start, false)
    const end = node.source.end ? offsetOf(node.source.end, true) : text.length
    const children = 'nodes' in node ? node.nodes?.flatMap(convert) : undefined
    const find = (part: string, from: number): number => Math.max(text.indexOf(part, from), from)

    if (node.type === 'rule')
      return {
        type: 'rule',
        name: '',
        nameSpan: { start, end: start },
        head: trimmed(text, start, start + node.selector.length),
        start,
        end,
        children,
        node,
      }
    const name = node.type === 'decl' ? node.prop : node.name
    const nameSpan = { start, end: find(name, start) + name.length }
    if (node.type === 'atrule') {
      const from = find(node.params, nameSpan.end)
      return {
        type: 'at-rule',
        name,
        nameSpan,
        head: trimmed(text, from, Math.min(from + node.params.length, end)),
        start,
        end,
        children,
        node,
      }
    }
    const from = nameSpan.end + /^\s*(?:[?:]?=|:)?/.exec(text.slice(nameSpan.end, end))![0].length
    const to = children ? find(node.value, from) + node.value.length : end
    return {
      type: 'declaration',
      name: text.slice(start, nameSpan.end),
      nameSpan,
      head: trimmed(text, from, to),
      start,
      end,
      children,
      node,
    }
  }
  return root.nodes.flatMap(convert)
}

export const fromPostcss =
  (parse: PostcssParse): Parse =>
  text =>
    toStatements(parse(text, { map: false }), text, ({ offset }) => offset)
