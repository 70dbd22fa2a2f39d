import { limitProblem } from '../source/limits'
import { messageOf, type Problem, unreadable } from '../source/problem'
import { SourceFile, textOf } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { buildStyle } from './build-style'
import type { Style } from './model'
import { blankComments } from './syntaxes/comments'
import { enforceDepth } from './syntaxes/depth'
import { loadParser } from './syntaxes/load'
import { languageOf, type Statement } from './syntaxes/syntax'

function parse({ code, language, range }: Style): Statement[] | Problem {
  const { file } = range
  try {
    return loadParser(language, file.path)(code)
  } catch (error) {
    const {
      reason,
      line,
      column = 1,
    } = error as { reason?: string; line?: number; column?: number }
    const start = line
      ? Math.min(
          range.start + (new SourceFile('', code).lineStarts[line - 1] ?? code.length) + column - 1,
          range.end,
        )
      : range.start
    return unreadable(
      file.range(start, Math.min(start + 1, range.end)),
      `The style is not checked${line ? ', as it does not parse' : ''}: ${reason ?? messageOf(error)}`,
    )
  }
}

/** Parses a style block into its model. Gives nothing for a language that we do not read. */
export function readStyle({
  range: whole,
  lang,
  scoped,
  module,
}: StyleSource): Style | Problem | undefined {
  const language = languageOf(lang)
  if (!language) return undefined
  const { file } = whole
  const range = file.text[whole.start] === '\uFEFF' ? file.range(whole.start + 1, whole.end) : whole
  const { text: code, comments: spans } = blankComments(textOf(range), language)
  const comments = spans.map(({ start, end }) => file.range(range.start + start, range.start + end))
  const style: Style = {
    range,
    language,
    scoped,
    module,
    code,
    comments,
    rules: [],
    atRules: [],
    declarations: [],
  }
  try {
    enforceDepth(code, language, range)
    const statements = parse(style)
    if (!Array.isArray(statements)) return statements
    buildStyle(style, statements)
    return style
  } catch (error) {
    return limitProblem(error, file)
  }
}
