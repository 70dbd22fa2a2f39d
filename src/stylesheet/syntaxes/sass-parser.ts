import { type Span, type Statement, trimmed } from './statement'

// postcss-sass drops mixins and misplaces nodes, and SugarSS refuses interpolation, so the indented syntax is read here.

interface Line extends Span {
  indent: number
}

const fault = (text: string, offset: number, reason: string): Error =>
  Object.assign(new Error(reason), {
    reason,
    line: text.slice(0, offset).split('\n').length,
    column: offset - text.lastIndexOf('\n', offset - 1),
  })

/** The lines that hold something. One goes on after a comma, and inside brackets. */
function logicalLines(text: string): Line[] {
  const lines: Line[] = []
  let depth = 0
  let continues = false
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const { start, end } = trimmed(text, index, index + line.length)
    if (start === end) continue
    if (continues) lines.at(-1)!.end = end
    else lines.push({ start, end, indent: start - index })
    for (const [token] of line.matchAll(/\\.|"[^"]*"|'[^']*'|[()[\]]/g))
      depth += '(['.includes(token) ? 1 : ')]'.includes(token) ? -1 : 0
    continues = depth > 0 || text[end - 1] === ','
  }
  if (depth > 0) throw fault(text, lines.at(-1)!.start, 'Unclosed bracket')
  return lines
}

function toStatement(
  text: string,
  { start, end }: Span,
  children: Statement[] | undefined,
): Statement {
  const line = text.slice(start, end)
  const named = (
    type: Statement['type'],
    name: string,
    length: number,
    skip: number = length,
  ): Statement => ({
    type,
    name,
    nameSpan: { start, end: start + length },
    head: trimmed(text, start + skip, end),
    start,
    end,
    children,
  })
  const atRule = /^@([\w-]+)/.exec(line)
  if (atRule) return named('at-rule', atRule[1], atRule[0].length)
  if (/^(?:=|\+[\w-])/.test(line)) return named('at-rule', line[0] === '=' ? 'mixin' : 'include', 1)
  const declaration = /^((?:[\w$*-]|\.\$|#\{[^}]*\})+)\s*:(?!:)(\s|$)?/.exec(line)
  // `a:hover` has a body, and `top:0` has none.
  if (declaration && (declaration[2] !== undefined || !children))
    return named('declaration', declaration[1], declaration[1].length, declaration[0].length)
  if (line.endsWith('{'))
    throw fault(text, end - 1, 'Indented Sass has no braces. Use lang="scss" for them')
  return { ...named('rule', '', 0), children: children ?? [] }
}

export function parseSass(text: string): Statement[] {
  const lines = logicalLines(text)
  const root: Statement[] = []
  const open: { indent: number; statement: Statement }[] = []
  for (const [index, line] of lines.entries()) {
    while (open.length && open.at(-1)!.indent >= line.indent)
      open.pop()!.statement.end = lines[index - 1].end
    const statement = toStatement(
      text,
      line,
      lines[index + 1]?.indent > line.indent ? [] : undefined,
    )
    ;(open.at(-1)?.statement.children ?? root).push(statement)
    open.push({ indent: line.indent, statement })
  }
  for (const { statement } of open) statement.end = lines.at(-1)!.end
  return root
}
