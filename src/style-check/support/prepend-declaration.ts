import type { Edit } from '../../source/problem'
import { indentBefore, isInComment, lineEndOf } from '../../stylesheet/edits'
import { codeOf, type Style, type StyleRule } from '../../stylesheet/model'

/** The group is the indent of the first line that holds more than a closing brace. */
const FIRST_INDENT = /[\r\n]([ \t]+)[^\s}]/
const SPACES_TO_LINE_END = /^[ \t]*(?=[\r\n]|$)/

/** Inserts a declaration at the start of a rule, with the rule's indentation and line breaks. */
export function prependDeclaration(rule: StyleRule, declaration: string): Edit {
  const { style, range, fullRange } = rule
  const { file } = range
  const body = codeOf(style, file.range(range.end, fullRange.end))
  const hasBraces = style.language !== 'sass'
  const bodyStart = hasBraces ? range.end + body.indexOf('{') + 1 : range.end

  const lineEnd = lineEndAfter(style, bodyStart)
  if (lineEnd === undefined) {
    const padding = body.trim() === '{}' ? ' ' : ''
    return { range: file.range(bodyStart, bodyStart), text: ` ${declaration};${padding}` }
  }

  const lineBreak = lineEndOf(file.text.slice(range.start))
  const indent = FIRST_INDENT.exec(body)?.[1] ?? `${indentBefore(range)}  `
  const semicolon = hasBraces ? ';' : ''
  return {
    range: file.range(lineEnd, lineEnd),
    text: `${lineBreak}${indent}${declaration}${semicolon}`,
  }
}

/**
 * The end of the line, if there is no more code after `offset` on that line. Comments do not count
 * as code, so the comment in `.card { // note` stays on its line.
 */
function lineEndAfter(style: Style, offset: number): number | undefined {
  const spaces = SPACES_TO_LINE_END.exec(style.code.slice(offset - style.range.start))
  if (!spaces) return undefined
  const end = offset + spaces[0].length
  return isInComment(style, end) ? undefined : end
}
