import { limitProblem } from '../source/limits'
import { messageOf, type Problem, unreadable } from '../source/problem'
import { type Range, SourceFile, textOf } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Knowledge } from './build-state'
import { buildStyle } from './build-style'
import type { Style } from './model'
import { blankComments } from './syntaxes/comments'
import { enforceDepth } from './syntaxes/depth'
import type { ParseError, Statement } from './syntaxes/statement'
import { languageOf, parserOf, syntaxOf } from './syntaxes/syntax'
import type { Language } from './syntaxes/types'

const BYTE_ORDER_MARK = '\uFEFF'

/** Kept for `rereadStyle`, which then need not parse. */
const statementsOf = new WeakMap<Style, Statement[]>()

function withoutByteOrderMark(range: Range): Range {
  const { file, start, end } = range
  return file.text[start] === BYTE_ORDER_MARK ? file.range(start + 1, end) : range
}

/** A style with its text and its comments, and as yet no statements. */
function emptyStyle(source: StyleSource, language: Language): Style {
  const range = withoutByteOrderMark(source.range)
  const { file, start } = range
  const { text, comments } = blankComments(textOf(range), language)
  return {
    range,
    language,
    scoped: source.scoped,
    module: source.module,
    code: text,
    comments: comments.map(comment => file.range(start + comment.start, start + comment.end)),
    rules: [],
    atRules: [],
    declarations: [],
  }
}

/** The offset in the file of a line and a column that count from the start of the style. */
function offsetInFile({ code, range }: Style, line: number, column: number): number {
  const lineStart = new SourceFile('', code).lineStarts[line - 1] ?? code.length
  return Math.min(range.start + lineStart + column - 1, range.end)
}

/** An error without a line is not about the text: the parser may be missing, for example. */
function parserProblem(error: unknown, style: Style): Problem {
  const { range } = style
  const { reason, line, column = 1 } = error as Partial<ParseError>
  const start = line ? offsetInFile(style, line, column) : range.start
  const summary = line
    ? 'The style is not checked, as it does not parse'
    : 'The style is not checked'
  return unreadable(
    range.file.range(start, Math.min(start + 1, range.end)),
    `${summary}: ${reason ?? messageOf(error)}`,
  )
}

function parseStatements(style: Style): Statement[] | Problem {
  try {
    const parse = parserOf(style.language, style.range.file.path)
    return parse(style.code)
  } catch (error) {
    return parserProblem(error, style)
  }
}

/** Reads a `<style>` section or a stylesheet. Gives nothing for a language that we do not read. */
export function readStyle(source: StyleSource): Style | Problem | undefined {
  const language = languageOf(source.lang)
  if (!language) return undefined
  const style = emptyStyle(source, language)
  try {
    enforceDepth(style.code, syntaxOf(language), style.range)
    const statements = parseStatements(style)
    if (!Array.isArray(statements)) return statements
    buildStyle(style, statements, {})
    if (syntaxOf(language).compilers.length) statementsOf.set(style, statements)
    return style
  } catch (error) {
    return limitProblem(error, style.range.file)
  }
}

/** A second model of a style, with what is known of it now. One past a limit stays as it was. */
export function rereadStyle(style: Style, knowledge: Knowledge): Style {
  const statements = statementsOf.get(style)
  if (!statements) return style
  const again: Style = { ...style, rules: [], atRules: [], declarations: [] }
  try {
    buildStyle(again, statements, knowledge)
    return again
  } catch (error) {
    limitProblem(error, style.range.file)
    return style
  }
}
