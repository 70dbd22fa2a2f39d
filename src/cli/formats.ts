import { toDiagnostic, type Diagnostic, type Problem } from '../source/problem'
import type { Rule } from '../style-check/define-rule'
import { arrayItem, githubItem, gitlabFormat, LABELS, sarifFormat } from './ci-formats'
import { codeFrame } from './code-frame'
import { paint, printable, shownPath } from './terminal'

/** Formats write as they go, so that memory does not grow with the number of files. */
export interface Format {
  start?: string
  /**
   * @param index How many problems the run has printed before this one.
   * @param rule Absent for a problem such as `vue-bem/syntax`, which no rule reports.
   */
  item: (problem: Problem, index: number, rule?: Rule) => string
  end?: () => string
}

const COLOURS = { error: 'red', warn: 'yellow' } as const

const isAboutWholeFile = ({ range }: Problem): boolean => range.end === 0

function relativeDiagnostic(problem: Problem): Diagnostic {
  return { ...toDiagnostic(problem), file: shownPath(problem.range.file.path) }
}

export function prettyItem(problem: Problem): string {
  const { file, line, column, severity, message, rule } = relativeDiagnostic(problem)
  const heading = [
    paint('cyan', `${printable(file)}:${line}:${column}`),
    paint(COLOURS[severity], LABELS[severity]),
    printable(message),
    paint('dim', `(${rule})`),
  ].join('  ')
  if (isAboutWholeFile(problem)) return `${heading}\n\n`
  return `${heading}\n${codeFrame(problem.range, COLOURS[severity])}\n\n`
}

const jsonItem = (problem: Problem, index: number): string =>
  arrayItem(relativeDiagnostic(problem), index)

export const PRETTY: Format = { item: prettyItem }

/** A format may keep state, so each run makes its own. */
export const FORMATS: Record<string, () => Format> = {
  pretty: () => PRETTY,
  json: () => ({ start: '[', item: jsonItem, end: () => '\n]\n' }),
  github: () => ({ item: githubItem }),
  gitlab: gitlabFormat,
  sarif: sarifFormat,
}
