import type { Range } from './source-file'

export type Severity = 'warn' | 'error'

/** Replaces a range with text. */
export interface Edit {
  range: Range
  text: string
}

export interface Problem {
  rule: string
  severity: Severity
  message: string
  range: Range
  /** Edits that are applied together or not at all. */
  fix?: Edit[]
}

/** Lines and columns start at 1 and count UTF-16 units. The end is exclusive. */
export interface Diagnostic {
  rule: string
  severity: Severity
  message: string
  file: string
  line: number
  column: number
  endLine: number
  endColumn: number
  fixable: boolean
}

export const misuse = (range: Range, message: string): Problem => ({
  rule: 'vue-bem/directive',
  severity: 'error',
  message,
  range,
})

export const unreadable = (range: Range, message: string): Problem => ({
  rule: 'vue-bem/syntax',
  severity: 'warn',
  message,
  range,
})

export function toDiagnostic({
  rule,
  severity,
  message,
  range: { file, start, end },
  fix,
}: Problem): Diagnostic {
  const to = file.position(end)
  return {
    rule,
    severity,
    message,
    file: file.path,
    ...file.position(start),
    endLine: to.line,
    endColumn: to.column,
    fixable: !!fix,
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
