import { relative } from 'node:path'
import { stripVTControlCharacters, styleText } from 'node:util'
import { type Diagnostic, type Problem, toDiagnostic } from '../source/problem'
import { toPosix } from '../source/text'

type Style = Parameters<typeof styleText>[0]

const { NO_COLOR, FORCE_COLOR } = process.env
const hasColour = FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && process.stdout.isTTY

export const paint = (style: Style, text: string): string =>
  hasColour ? styleText(style, text, { validateStream: false }) : text

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

/** Users' text must not drive the terminal. */
const printable = (text: string): string =>
  stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, ' ')

const FRAME_WIDTH = 120

function codeFrame(
  { range: { file, start, end } }: Problem,
  { line, column }: Diagnostic,
  colour: Style,
): string {
  const { lineStarts, text } = file
  // A minified line is shown from shortly before the place.
  const skip = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const lineAt = (number: number): string =>
    printable(
      text
        .slice(
          lineStarts[number - 1] + skip,
          Math.min(lineStarts[number] ?? text.length, lineStarts[number - 1] + skip + FRAME_WIDTH),
        )
        .trimEnd(),
    )
  const gutter = (label: string | number): string =>
    paint('dim', `  ${String(label).padStart(String(line + 1).length)} │`)
  const row = (number: number): string[] =>
    number >= 1 && number <= lineStarts.length && (number === line || lineAt(number))
      ? [`${gutter(number)} ${lineAt(number)}`]
      : []
  const lead = lineAt(line)
    .slice(0, column - 1 - skip)
    .replace(/[^\t]/gu, ' ')
  const width = Math.max(1, Math.min(end - start, lineAt(line).length - lead.length))
  return [
    ...row(line - 1),
    ...row(line),
    `${gutter('')} ${lead}${paint(colour, '^'.repeat(width))}`,
    ...row(line + 1),
  ].join('\n')
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent)
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent)

export interface Format {
  start?: string
  item: (problem: Problem, index: number) => string
  end?: string
}

function relativeDiagnostic(problem: Problem): Diagnostic {
  return { ...toDiagnostic(problem), file: toPosix(relative('.', problem.range.file.path)) }
}

/** Formats write as they go, so that memory does not grow with the number of files. */
export const FORMATS: Record<string, Format> = {
  pretty: {
    item(problem) {
      const diagnostic = relativeDiagnostic(problem)
      const { file, line, column, severity, message, rule } = diagnostic
      const [label, colour] =
        severity === 'error' ? (['error', 'red'] as const) : (['warning', 'yellow'] as const)
      const frame = problem.range.end ? `\n${codeFrame(problem, diagnostic, colour)}` : ''
      return `${paint('cyan', `${printable(file)}:${line}:${column}`)}  ${paint(colour, label)}  ${printable(message)}  ${paint('dim', `(${rule})`)}${frame}\n\n`
    },
  },
  json: {
    start: '[',
    item: (problem, index) =>
      `${index ? ',' : ''}\n  ${JSON.stringify(relativeDiagnostic(problem))}`,
    end: '\n]\n',
  },
  github: {
    item(problem) {
      const { file, line, column, endLine, endColumn, severity, message, rule } =
        relativeDiagnostic(problem)
      const place = `file=${escapeProperty(file)},line=${line},endLine=${endLine},col=${column},endColumn=${endColumn}`
      return `::${severity === 'error' ? 'error' : 'warning'} ${place},title=${escapeProperty(rule)}::${escapeData(message)}\n`
    },
  },
}
