import { addTo } from './lists'
import { identityOf } from './paths'
import { type Range, SourceFile } from './source-file'

export type Severity = 'warn' | 'error'

/** Replaces a range with text. */
export interface Edit {
  range: Range
  text: string
  /** @internal Only apply this edit if compiling the style proves that it is safe. */
  needsProof?: boolean
}

export function applyEdits(original: string, edits: Edit[]): string {
  const inOrder = edits.toSorted(
    (a, b) => a.range.start - b.range.start || a.range.end - b.range.end,
  )
  let output = ''
  let offset = 0
  for (const { range, text } of inOrder) {
    output += original.slice(offset, range.start) + text
    offset = range.end
  }
  return output + original.slice(offset)
}

/** A file, and the same file with some edits made. */
export interface FileChange {
  before: SourceFile
  after: SourceFile
}

/** The files that some edits change, in the order of their first edits. */
export function changesOf(edits: Edit[]): FileChange[] {
  const byPath = new Map<string, Edit[]>()
  for (const edit of edits) addTo(byPath, edit.range.file.path, edit)
  return [...byPath.values()]
    .map(own => {
      const before = own[0].range.file
      const text = applyEdits(before.text, own)
      return { before, after: new SourceFile(before.path, text, before.encoding) }
    })
    .filter(({ before, after }) => before.text !== after.text)
}

/** A likely typo and its correction. An editor offers to change either name to the other. */
export interface Suggestion {
  /** If true, both names are classes without the dot. If false, `written` is the range's text. */
  isClass: boolean
  written: string
  meant: string
  /** Where the class that is meant is styled, or written. */
  place?: Range
}

/** A warning or an error, with a range of offsets. `toDiagnostic` converts it for users. */
export interface Problem {
  rule: string
  severity: Severity
  message: string
  range: Range
  /** Edits that are applied together or not at all. */
  fix?: Edit[]
  suggestion?: Suggestion
  /** The classes whose own reports would follow from this mistake. */
  explains?: Range[]
  /**
   * What it is about, such as `margin in .card`. With the file and the rule, this tells a problem
   * from the others, wherever it moves. A problem without a topic cannot be suppressed.
   */
  topic?: string
}

/**
 * A problem as users are given it. Lines and columns start at 1 and count UTF-16 units. The end is
 * exclusive.
 */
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

export const MISUSE_RULE = 'vue-bem/directive'

/** The error for a directive that is used wrongly. */
export const misuse = (range: Range, message: string): Problem => ({
  rule: MISUSE_RULE,
  severity: 'error',
  message,
  range,
})

/** The warning for a file, or a part of one, that we cannot read. */
export const unreadable = (range: Range, message: string): Problem => ({
  rule: 'vue-bem/syntax',
  severity: 'warn',
  message,
  range,
})

export function toDiagnostic({ rule, severity, message, range, fix }: Problem): Diagnostic {
  const { file } = range
  const start = file.position(range.start)
  const end = file.position(range.end)
  return {
    rule,
    severity,
    message,
    file: file.path,
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
    fixable: !!fix,
  }
}

/** A key that is equal when several components find the same problem in a shared stylesheet. */
export function problemKey({ rule, message, range }: Problem): string {
  return `${identityOf(range.file.path)}:${range.start}:${range.end}:${rule}:${message}`
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** Node adds a stack of paths to the message of a failed `require`. */
export const firstLineOf = (error: unknown): string => messageOf(error).split('\n')[0]
