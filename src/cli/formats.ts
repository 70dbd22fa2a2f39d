import { foldersUpFrom, identityOf, isSameFile, pathFrom } from '../source/paths'
import { type Diagnostic, type Problem, toDiagnostic } from '../source/problem'
import { lazy } from '../source/require'
import { isRepositoryRoot } from '../workspace/git-ignore'
import { codeFrame } from './code-frame'
import { paint, printable, shownPath } from './terminal'

/** Formats write as they go, so that memory does not grow with the number of files. */
export interface Format {
  start?: string
  /** @param index How many problems the run has printed before this one. */
  item: (problem: Problem, index: number) => string
  end?: string
}

const LABELS = { error: 'error', warn: 'warning' } as const
const COLOURS = { error: 'red', warn: 'yellow' } as const

export const isAboutWholeFile = ({ range }: Problem): boolean => range.end === 0

function relativeDiagnostic(problem: Problem): Diagnostic {
  return { ...toDiagnostic(problem), file: shownPath(problem.range.file.path) }
}

function prettyItem(problem: Problem): string {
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

function jsonItem(problem: Problem, index: number): string {
  const comma = index > 0 ? ',' : ''
  return `${comma}\n  ${JSON.stringify(relativeDiagnostic(problem))}`
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent)
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent)

/** GitHub takes a path from the root of the repository, whatever the step's `working-directory`. */
const repositoryRoot = lazy(() => {
  const workspace = process.env.GITHUB_WORKSPACE
  const isRoot = (folder: string): boolean =>
    isRepositoryRoot(folder) || (!!workspace && isSameFile(folder, workspace))
  return foldersUpFrom(identityOf('.')).find(isRoot) ?? '.'
})

/** A workflow command of GitHub Actions, which annotates a pull request. */
function githubItem(problem: Problem): string {
  const diagnostic = toDiagnostic(problem)
  const path = pathFrom(repositoryRoot(), identityOf(diagnostic.file))
  const properties = [
    `file=${escapeProperty(path)}`,
    `line=${diagnostic.line}`,
    `endLine=${diagnostic.endLine}`,
    `col=${diagnostic.column}`,
    `endColumn=${diagnostic.endColumn}`,
    `title=${escapeProperty(diagnostic.rule)}`,
  ].join(',')
  return `::${LABELS[diagnostic.severity]} ${properties}::${escapeData(diagnostic.message)}\n`
}

export const FORMATS: Record<string, Format> = {
  pretty: { item: prettyItem },
  json: { start: '[', item: jsonItem, end: '\n]\n' },
  github: { item: githubItem },
}
