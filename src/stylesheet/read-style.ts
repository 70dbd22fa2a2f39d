import { limitProblem } from '../source/limits'
import { messageOf, type Problem, unreadable } from '../source/problem'
import { type Range, SourceFile, textOf } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { StyleHints } from './build-state'
import { buildStyle } from './build-style'
import type { Style } from './model'
import { blankComments } from './syntaxes/comments'
import { enforceDepth } from './syntaxes/depth'
import type { ParseError, Statement } from './syntaxes/statement'
import { languageOf, parserOf, syntaxOf } from './syntaxes/syntax'
import type { Language } from './syntaxes/types'

const BYTE_ORDER_MARK = '\uFEFF'

/** Cached, so that `rereadStyle` does not parse the style again. */
const statementsOf = new WeakMap<Style, Statement[]>()

/** A style with its text and comments. `buildStyle` fills in the rest. */
function emptyStyle(source: StyleSource, language: Language): Style {
  const { file, end } = source.range
  const hasByteOrderMark = file.text[source.range.start] === BYTE_ORDER_MARK
  const start = source.range.start + (hasByteOrderMark ? 1 : 0)
  const range = file.range(start, end)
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

function parserProblem(error: unknown, { code, range }: Style): Problem {
  const { reason = messageOf(error), line, column = 1 } = error as Partial<ParseError>
  const characterAt = (offset: number): Range =>
    range.file.range(Math.min(offset, range.end), Math.min(offset + 1, range.end))
  // An error without a line is not about the text: the parser may be missing, for example.
  if (!line) return unreadable(characterAt(range.start), `The style is not checked: ${reason}`)

  const lineStart = new SourceFile('', code).lineStarts[line - 1] ?? code.length
  const at = characterAt(range.start + lineStart + column - 1)
  return unreadable(at, `The style is not checked, as it does not parse: ${reason}`)
}

function parseStatements(style: Style): Statement[] | Problem {
  try {
    const parse = parserOf(style.language, style.range.file.path)
    return parse(style.code)
  } catch (error) {
    return parserProblem(error, style)
  }
}

/** Reads a `<style>` section or a stylesheet. Returns `undefined` for an unsupported language. */
export function readStyle(source: StyleSource): Style | Problem | undefined {
  const language = languageOf(source.lang)
  if (!language) return undefined
  const style = emptyStyle(source, language)
  try {
    enforceDepth(style.code, syntaxOf(language), style.range)
    const statements = parseStatements(style)
    if (!Array.isArray(statements)) return statements
    buildStyle(style, statements, {})
    if (syntaxOf(language).isPreprocessed) statementsOf.set(style, statements)
    return style
  } catch (error) {
    return limitProblem(error, style.range.file)
  }
}

/** Builds a new model of a style with hints. If that exceeds a limit, returns the old model. */
export function rereadStyle(style: Style, hints: StyleHints): Style {
  const statements = statementsOf.get(style)
  if (!statements) return style
  const again: Style = { ...style, rules: [], atRules: [], declarations: [] }
  try {
    buildStyle(again, statements, hints)
    return again
  } catch (error) {
    limitProblem(error, style.range.file)
    return style
  }
}
