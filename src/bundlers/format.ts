import { relative } from 'node:path'
import type { Diagnostic } from '../source/problem'
import { toPosix } from '../source/text'

export interface Log {
  message: string
  id: string
  loc: { file: string; line: number; column: number }
}

/** The position is in the text too, since several hosts drop `loc`. Several diagnostics make one log, at the first. */
export function toLog(diagnostics: Diagnostic[], root: string): Log {
  const [{ file, line, column }] = diagnostics
  const message = diagnostics
    .map(
      item =>
        `${toPosix(relative(root, item.file))}:${item.line}:${item.column}  ${item.message}  (${item.rule})`,
    )
    .join('\n')
  return { message, id: file, loc: { file, line, column: column - 1 } }
}
