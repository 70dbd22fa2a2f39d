// Keeps the suppressions true through a rename or a prune. Such an edit changes what a problem is
// about, or removes it. So we check before and after, and follow each problem by its position.
import { dirname, resolve } from 'node:path'
import type { ResolvedOptions } from '../../options/resolve'
import { OptionError } from '../../source/option-error'
import { identityOf, isSameFile } from '../../source/paths'
import { changesOf, type Edit, type FileChange, type Problem } from '../../source/problem'
import type { Range } from '../../source/source-file'
import { View } from '../../workspace/view'
import { analyse } from '../analyse'
import { filesThatCheck } from '../analyse-open'
import { describeDamage, entryOfKey } from './format'
import { changeOfSuppressions, keyOfProblem, suppressionsFor, topicOf } from './suppress'

type OptionsOfFile = (path: string) => ResolvedOptions | undefined

/** A file's own problems. */
async function problemsIn(
  path: string,
  view: View,
  options: ResolvedOptions,
): Promise<{ all: Problem[]; suppressed: Problem[] }> {
  const file = view.read(path)
  const [checked] = file ? filesThatCheck(file, view) : []
  const { problems = [], suppressed = [] } = checked
    ? await analyse(checked, { options, view })
    : {}
  const isOwn = (problem: Problem): boolean =>
    isSameFile(problem.range.file.path, path) && topicOf(problem) !== undefined
  return { all: [...problems, ...suppressed].filter(isOwn), suppressed: suppressed.filter(isOwn) }
}

/** Where a range is after some edits of its file. */
function moved({ start, end }: Range, edits: Edit[]): { start: number; end: number } {
  const shiftBy = (earlier: Edit[]): number =>
    earlier.reduce((sum, { range, text }) => sum + text.length - (range.end - range.start), 0)
  const from =
    edits.find(({ range }) => range.start < start && start < range.end)?.range.start ?? start
  const to = edits.find(({ range }) => range.start < end && end < range.end)?.range.end ?? end
  return {
    start: from + shiftBy(edits.filter(({ range }) => range.end <= from && range.start < from)),
    end: to + shiftBy(edits.filter(({ range }) => range.end <= to)),
  }
}

/** What a problem has become: the one with its topic, or else the one in its place. */
function successorOf(problem: Problem, edits: Edit[], candidates: Problem[]): Problem | undefined {
  const { start, end } = moved(problem.range, edits)
  const ofRule = candidates.filter(({ rule }) => rule === problem.rule)
  const inPlace = ofRule.find(({ range }) => range.start < end && start < range.end)
  return inPlace ?? ofRule.find(other => topicOf(other) === topicOf(problem))
}

/**
 * The changes of the suppressions that go with some edits.
 *
 * @param renamedBlock Entries that name it may change in files that are not edited, as in a partial.
 */
export async function carrySuppressions(
  edits: Edit[],
  view: View,
  optionsOf: OptionsOfFile,
  renamedBlock?: string,
): Promise<FileChange[]> {
  const changes = changesOf(edits)
  const editedPaths = changes.map(({ before }) => identityOf(before.path))
  const lists = new Set(editedPaths.flatMap(path => suppressionsFor(view, dirname(path)) ?? []))
  if (!lists.size) return []
  const after = new View(view.workspace.withTexts(changes.map(change => change.after)))

  const result: FileChange[] = []
  for (const list of lists) {
    if (list.damage) throw new OptionError(describeDamage(list.damage))
    const counts = new Map(list.counts)
    const add = (key: string, step: number): void => {
      const count = (counts.get(key) ?? 0) + step
      if (count > 0) counts.set(key, count)
      else counts.delete(key)
    }

    const paths = [...list.counts.keys()].map(entryOfKey).flatMap(([file, , topic]) => {
      const path = resolve(dirname(list.file.path), file)
      return editedPaths.includes(path) || (renamedBlock && topic.includes(renamedBlock))
        ? path
        : []
    })
    for (const path of new Set(paths)) {
      const options = optionsOf(path)
      if (!options) continue
      const own = edits.filter(({ range }) => isSameFile(range.file.path, path))
      const { suppressed } = await problemsIn(path, view, options)
      const candidates = (await problemsIn(path, after, options)).all
      for (const problem of suppressed) add(keyOfProblem(problem, path, list), -1)
      for (const problem of suppressed) {
        const successor = successorOf(problem, own, candidates)
        if (!successor) continue
        candidates.splice(candidates.indexOf(successor), 1)
        add(keyOfProblem(successor, path, list), 1)
      }
    }
    const change = changeOfSuppressions(list, counts)
    if (change) result.push(change)
  }
  return result
}
