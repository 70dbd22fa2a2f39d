import { pathFrom } from '../source/paths'
import type { Diagnostic } from '../source/problem'

/** A warning or an error, in the shape that Rollup takes. Its column starts at 0. */
export interface Log {
  message: string
  id?: string
  loc?: { file: string; line: number; column: number }
}

/** Joins diagnostics into one log, one per line. The log has the position of the first. */
export function toLog(diagnostics: Diagnostic[], root: string): Log {
  const [{ file, line, column }] = diagnostics
  const message = diagnostics.map(diagnostic => toLine(diagnostic, root)).join('\n')
  return { message, id: file, loc: { file, line, column: column - 1 } }
}

/** The position is in the text too, since several hosts drop `loc`. */
function toLine({ file, line, column, message, rule }: Diagnostic, root: string): string {
  return `${pathFrom(root, file)}:${line}:${column}  ${message}  (${rule})`
}
