import { memoize } from '../../source/memoize'
import type { Problem, Severity } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'

export interface StoredProblem {
  rule: string
  severity: Severity
  message: string
  path: string
  start: number
  end: number
  fixable: boolean
  topic?: string
}

/** A failure to read or write may pass, so a result that has one is not stored. */
export const isLasting = ({ rule }: Problem): boolean => rule !== 'vue-bem/file'

export function toStored({ rule, severity, message, range, fix, topic }: Problem): StoredProblem {
  const { file, start, end } = range
  return { rule, severity, message, path: file.path, start, end, fixable: !!fix, topic }
}

/**
 * Gives nothing if a problem's file is gone. A problem that has a fix gets an empty fix, as `--fix`
 * checks its file again.
 */
export function restoreProblems(
  stored: StoredProblem[],
  read: (path: string) => SourceFile | undefined,
): Problem[] | undefined {
  const fileAt = memoize(read)
  if (!stored.every(({ path }) => fileAt(path))) return undefined
  return stored.map(({ path, start, end, fixable, ...problem }) => ({
    ...problem,
    range: fileAt(path)!.range(start, end),
    fix: fixable ? [] : undefined,
  }))
}
