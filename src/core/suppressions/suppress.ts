// Leaves out the problems that a project has accepted in vue-bem-suppressions.json.
import { dirname, join } from 'node:path'
import { foldersInRepository } from '../../project/folders'
import { memoize } from '../../source/memoize'
import { identityOf, pathFrom } from '../../source/paths'
import type { FileChange, Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { lineEndOf } from '../../stylesheet/edits'
import { SUPPRESSIONS_FILE } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import { damage, keyOfEntry, parseSuppressions, printSuppressions, type Counts } from './format'

/** One vue-bem-suppressions.json. */
export interface Suppressions {
  /** Its text is empty if it does not exist yet. */
  file: SourceFile
  counts: Counts
  /** Why it cannot be used. It then has no entries. */
  damage?: Problem
}

function readSuppressions(view: View, path: string): Suppressions {
  const saved = view.read(path)
  const file = saved ?? new SourceFile(path, '')
  const result = saved ? parseSuppressions(file) : damage(file, 0, 'The file cannot be read.')
  return result instanceof Map
    ? { file, counts: result }
    : { file, counts: new Map(), damage: result }
}

/** The suppressions in a folder, or in the nearest one above it. The folder is a real path. */
export function suppressionsFor(view: View, folder: string): Suppressions | undefined {
  const path = view.shared(['suppressions for', folder], view =>
    foldersInRepository(view, folder)
      .map(above => join(above, SUPPRESSIONS_FILE))
      .find(path => view.locate(path)),
  )
  return path
    ? view.shared(['suppressions', path], view => readSuppressions(view, path))
    : undefined
}

/** A file that cannot be read has no code for a topic to name, so its one warning is about itself. */
export function topicOf({ rule, severity, topic }: Problem): string | undefined {
  const isUnread = severity === 'warn' && (rule === 'vue-bem/syntax' || rule === 'vue-bem/limit')
  return topic ?? (isUnread ? 'the file' : undefined)
}

/** A file's path as its entries spell it. macOS may give accents as characters of their own. */
export const entryPathOf = (realPath: string, { file }: Suppressions): string =>
  pathFrom(dirname(file.path), realPath).normalize()

/** The key of the entry that stands for a problem in the file at `realPath`. */
export const keyOfProblem = (problem: Problem, realPath: string, list: Suppressions): string =>
  keyOfEntry([entryPathOf(realPath, list), problem.rule, topicOf(problem)!])

/** An entry covers as many problems as it counts, from the top of its file. */
export function splitSuppressed(
  found: Problem[],
  view: View,
): { problems: Problem[]; suppressed: Problem[] } {
  const problems: Problem[] = []
  const suppressed: Problem[] = []
  const damages = new Set<Problem>()
  const used = new Map<string, number>()
  const realPathOf = memoize(identityOf)

  function isSuppressed(problem: Problem): boolean {
    if (topicOf(problem) === undefined) return false
    const path = realPathOf(problem.range.file.path)
    const list = suppressionsFor(view, dirname(path))
    if (!list) return false
    if (list.damage) damages.add(list.damage)

    const key = keyOfProblem(problem, path, list)
    const count = (used.get(path + key) ?? 0) + 1
    used.set(path + key, count)
    return count <= (list.counts.get(key) ?? 0)
  }

  for (const problem of found) {
    if (isSuppressed(problem)) suppressed.push(problem)
    else problems.push(problem)
  }
  return { problems: [...problems, ...damages], suppressed }
}

/** Gives nothing if the entries are the same. A file that git has checked out with CRLF keeps it. */
export function changeOfSuppressions(
  { file, counts: old }: Suppressions,
  counts: Counts,
): FileChange | undefined {
  const text = printSuppressions(counts)
  if (text === printSuppressions(old)) return undefined
  return {
    before: file,
    after: new SourceFile(file.path, text.replaceAll('\n', lineEndOf(file.text))),
  }
}
