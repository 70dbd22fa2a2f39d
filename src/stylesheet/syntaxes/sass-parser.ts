// Indented Sass has a parser of our own: postcss-sass drops mixins and misplaces nodes, and SugarSS
// refuses interpolation.

import { type ParseError, type Span, type Statement, trimmed } from './statement'

/** A statement without its body. It goes on past a line break in brackets, and where it is unfinished. */
interface Line extends Span {
  indent: number
}

/** How a line starts, which says what kind of statement it is. */
interface Opening {
  type: Statement['type']
  name: string
  /** The length of the name as it is written: `@media`, `+` or `top`. */
  nameLength: number
  /** The length of all that stands before the selector, the parameters or the value. */
  length: number
}

const PHYSICAL_LINE = /[^\r\n]+/g
/** A bracket. Escapes and strings match whole, to hide those in them. */
const BRACKET = /\\.|"[^"]*"|'[^']*'|[()[\]]/g
const AT_KEYWORD = /^@([\w-]+)/
/** `+name` includes a mixin, where `+ .a` is a selector. */
const INCLUDE = /^\+[\w-]/
/** `top:`, `theme.$a:` or `#{$side}-width:`. The groups are the name and a space that follows. */
const PROPERTY = /^((?:[\w$*-]|\.\$|#\{[^}]*\})+)\s*:(?!:)(\s)?/

/** A variable, a property or an at-rule that computes. */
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

/** A selector may end in `+` or `>` too, but its body follows then. */
function isUnfinished(statement: string): boolean {
  if (statement.endsWith(',') || VARIABLE_WITHOUT_VALUE.test(statement)) return true
  return STARTS_EXPRESSION.test(statement) && ENDS_IN_OPERATOR.test(statement.slice(-8))
}

function readLines(text: string): Line[] {
  const lines: Line[] = []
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

function atRuleOpening(name: string, written: string): Opening {
  return { type: 'at-rule', name, nameLength: written.length, length: written.length }
}

function openingOf(line: string, hasBody: boolean): Opening {
  const keyword = AT_KEYWORD.exec(line)
  if (keyword) return atRuleOpening(keyword[1], keyword[0])
  if (line.startsWith('=')) return atRuleOpening('mixin', '=')
  if (INCLUDE.test(line)) return atRuleOpening('include', '+')

  const property = PROPERTY.exec(line)
  if (property) {
    const [written, name, space] = property
    // Without a space, only a body tells the selector `a:hover` from the declaration `top:0`.
    if (space || !hasBody || written === line) {
      return { type: 'declaration', name, nameLength: name.length, length: written.length }
    }
  }
  return { type: 'rule', name: '', nameLength: 0, length: 0 }
}

/** The statement of a line. Its body, if it has one, is yet to be filled. */
function toStatement(text: string, { start, end }: Line, hasBody: boolean): Statement {
  const line = text.slice(start, end)
  const { type, name, nameLength, length } = openingOf(line, hasBody)
  if (type === 'rule' && line.endsWith('{')) {
    throw parseError(text, end - 1, 'Indented Sass has no braces. Use lang="scss" for them')
  }
  return {
    type,
    name,
    nameSpan: { start, end: start + nameLength },
    head: trimmed(text, start + length, end),
    start,
    end,
    children: hasBody || type === 'rule' ? [] : undefined,
  }
}

export function parseSass(text: string): Statement[] {
  const lines = readLines(text)
  const topLevel: Statement[] = []
  // The statements that the next line may belong to, outermost first.
  const open: { indent: number; statement: Statement }[] = []
  for (const [index, line] of lines.entries()) {
    while (open.length && open.at(-1)!.indent >= line.indent) {
      const { statement: finished } = open.pop()!
      finished.end = lines[index - 1].end
    }
    const next = lines.at(index + 1)
    const hasBody = next !== undefined && next.indent > line.indent
    const statement = toStatement(text, line, hasBody)
    const siblings = open.at(-1)?.statement.children ?? topLevel
    siblings.push(statement)
    open.push({ indent: line.indent, statement })
  }
  for (const { statement } of open) statement.end = lines.at(-1)!.end
  return topLevel
}
