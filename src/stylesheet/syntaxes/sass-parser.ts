// Indented Sass has a parser of our own: postcss-sass drops mixins and misplaces nodes, and SugarSS
// refuses interpolation.

import { type Heading, type ParseError, type Span, type Statement, trimmed } from './statement'

/**
 * A statement without its body. It continues on the next line inside brackets or after a comma or
 * an operator.
 */
interface LogicalLine extends Span {
  indent: number
}

const PHYSICAL_LINE = /[^\r\n]+/g
/** A bracket. Escapes and strings are matched only to skip the brackets in them. */
const BRACKET = /\\.|"[^"]*"|'[^']*'|[()[\]]/g
const AT_KEYWORD = /^@([\w-]+)/
/** `+name` includes a mixin, where `+ .a` is a selector. */
const INCLUDE = /^\+[\w-]/
/** `top:`, `theme.$a:` or `#{$side}-width:`. The groups are the name and a space that follows. */
const PROPERTY = /^((?:[\w$*-]|\.\$|#\{[^}]*\})+)\s*:(?!:)(\s)?/

/** The start of a statement that holds an expression: a variable, a property, `@if` and so on. */
const STARTS_EXPRESSION =
  /^(?:[\w.$-]+\s*:\s|\$|@(?:if|else|while|each|for|return|debug|warn|error)\b)/
const ENDS_IN_OPERATOR = /\s(?:[-+*/%<>]|[=!<>]=|and|or|not|in|from|to|through)$/
const VARIABLE_WITHOUT_VALUE = /^(?:[\w-]+\.)?\$[\w-]+\s*:$/

function parseError(text: string, offset: number, reason: string): Error & ParseError {
  const line = text.slice(0, offset).split('\n').length
  const column = offset - text.lastIndexOf('\n', offset - 1)
  return Object.assign(new Error(reason), { reason, line, column })
}

/** How many more brackets a text opens than it closes. */
function bracketBalance(text: string): number {
  let balance = 0
  for (const [token] of text.matchAll(BRACKET)) {
    if (token === '(' || token === '[') balance++
    if (token === ')' || token === ']') balance--
  }
  return balance
}

/** An operator continues only an expression. A selector that ends in `+` or `>` is complete. */
function isUnfinished(statement: string): boolean {
  if (statement.endsWith(',') || VARIABLE_WITHOUT_VALUE.test(statement)) return true
  return STARTS_EXPRESSION.test(statement) && ENDS_IN_OPERATOR.test(statement.slice(-8))
}

function readLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = []
  let openBrackets = 0
  let continues = false
  for (const { 0: physicalLine, index } of text.matchAll(PHYSICAL_LINE)) {
    const { start, end } = trimmed(text, index, index + physicalLine.length)
    if (start === end) continue
    if (continues) {
      lines.at(-1)!.end = end
    } else {
      lines.push({ start, end, indent: start - index })
    }
    openBrackets += bracketBalance(physicalLine)
    continues = openBrackets > 0 || isUnfinished(text.slice(lines.at(-1)!.start, end))
  }
  if (openBrackets > 0) throw parseError(text, lines.at(-1)!.start, 'Unclosed bracket')
  return lines
}

/** The name of the at-rule that a line starts with, and how that name is written. */
function atRuleOf(line: string): { name: string; written: string } | undefined {
  if (line.startsWith('=')) return { name: 'mixin', written: '=' }
  if (INCLUDE.test(line)) return { name: 'include', written: '+' }
  const keyword = AT_KEYWORD.exec(line)
  return keyword ? { name: keyword[1], written: keyword[0] } : undefined
}

function headingOf(text: string, { start, end }: LogicalLine, hasBody: boolean): Heading {
  const line = text.slice(start, end)
  const atRule = atRuleOf(line)
  if (atRule) {
    const nameEnd = start + atRule.written.length
    return { type: 'at-rule', name: atRule.name, nameEnd, head: trimmed(text, nameEnd, end) }
  }
  const [written, name, space] = PROPERTY.exec(line) ?? []
  // Without a space, only a body tells the selector `a:hover` from the declaration `top:0`.
  if (written && (space || !hasBody || written === line)) {
    const head = trimmed(text, start + written.length, end)
    return { type: 'declaration', name, nameEnd: start + name.length, head }
  }
  if (line.endsWith('{')) {
    throw parseError(text, end - 1, 'Indented Sass has no braces. Use lang="scss" for them')
  }
  return { type: 'rule', name: '', nameEnd: start, head: trimmed(text, start, end) }
}

export function parseSass(text: string): Statement[] {
  const lines = readLines(text)
  const topLevel: Statement[] = []
  // The statements that the next line may belong to, outermost first.
  let open: { indent: number; statement: Statement }[] = []
  for (const [index, line] of lines.entries()) {
    const { start, end, indent } = line
    open = open.filter(outer => outer.indent < indent)
    for (const outer of open) outer.statement.end = end

    const hasBody = index + 1 < lines.length && lines[index + 1].indent > indent
    const heading = headingOf(text, line, hasBody)
    const children = hasBody || heading.type === 'rule' ? [] : undefined
    const statement = { ...heading, start, end, children }
    const siblings = open.at(-1)?.statement.children ?? topLevel
    siblings.push(statement)
    open.push({ indent, statement })
  }
  return topLevel
}
