// `vue-bem prune`
import { dirname } from 'node:path'
import { carrySuppressions } from '../core/suppressions/carry'
import type { ConfigFile } from '../options/config-file'
import { planPrune, type Pruned } from '../prune/prune'
import { encode } from '../source/encoding'
import { addTo } from '../source/lists'
import { identityOf } from '../source/paths'
import { changesOf, type FileChange, type Problem } from '../source/problem'
import { isDeadProblem, type DeadProblem } from '../style-check/dead-selectors'
import { View } from '../workspace/view'
import { diffOf, saveAll } from './changes'
import { checkEach, type CheckRun } from './check-run'
import { filesToCheck } from './files'
import { optionsByFolder, workspaceFor } from './folder-options'
import { Progress } from './progress'
import { count, paint, print, printable, shownPath } from './terminal'
import { tuneV8 } from './tune-v8'

export interface EditFlags {
  write: boolean
  config?: ConfigFile
}

const CAUTION =
  'A class that only a server or a package writes cannot be seen. If the diff has such a class, ' +
  'list it in the "ignore" option of bem/no-unused-selector.'

/** The reports of dead CSS in the files that were asked for, suppressed or not. */
async function findDeadCss(run: CheckRun): Promise<DeadProblem[]> {
  const found: DeadProblem[] = []
  await checkEach(run, ({ problems, suppressed, externals }, { identity }) => {
    // A template's typo is reported in a global sheet, which this run may not be about.
    const own = [identity, ...externals.map(identityOf)]
    const isAskedFor = (path: string): boolean =>
      own.includes(path) || run.files.some(file => file.identity === path)
    const dead = [...problems, ...suppressed].filter(isDeadProblem)
    found.push(...dead.filter(({ range }) => isAskedFor(identityOf(range.file.path))))
  })
  return found
}

function placeOfProblem({ range: { file, start } }: Problem): string {
  const { line, column } = file.position(start)
  return `${shownPath(file.path)}:${line}:${column}`
}

/** Groups the reports by the reason that they stay. */
function describeLeft({ left }: Pruned): string {
  const byReason = new Map<string, string[]>()
  for (const { problem, reason } of left)
    addTo(byReason, reason, `  ${placeOfProblem(problem)}  ${problem.topic}\n`)
  return [...byReason]
    .map(([reason, places]) => printable(`Left as it is. ${reason}\n${places.join('')}\n`))
    .join('')
}

function describeTypos(problems: DeadProblem[], { left }: Pruned): string {
  const rows = problems
    .filter(problem => problem.suggestion && !left.some(item => item.problem === problem))
    .map(
      problem =>
        `  ${placeOfProblem(problem)}  ${problem.topic}, for .${problem.suggestion!.meant}\n`,
    )
  return rows.length
    ? printable(
        `These look like typos, which you may want to correct and keep:\n${rows.join('')}\n`,
      )
    : ''
}

function describeResult({ rules }: Pruned, changes: FileChange[], write: boolean): string {
  if (!changes.length) return `${paint('bold', 'Nothing to prune.')}\n`
  const bytes = changes.reduce(
    (sum, { before, after }) => sum + encode(before).length - encode(after).length,
    0,
  )
  const saved = `${count(rules, 'rule')} and ${count(bytes, 'byte')} from ${count(changes.length, 'file')}`
  const headline = write ? `Pruned ${saved}.` : `Would prune ${saved}. Run this again with --write.`
  return `${paint('bold', headline)}\n${CAUTION}\n`
}

/** Runs `vue-bem prune`, and gives its exit code. */
export async function runPrune(patterns: string[], { write, config }: EditFlags): Promise<number> {
  const optionsFor = optionsByFolder(config)
  const files = await filesToCheck(patterns, optionsFor)
  tuneV8(files.length)
  const workspace = workspaceFor(optionsFor)
  const progress = new Progress('Checking', files.length)
  const problems = await findDeadCss({ files, optionsFor, workspace, progress })

  const view = new View(workspace)
  const pruned = await planPrune(problems, view)
  const changes = changesOf(pruned.edits)
  const suppressions = await carrySuppressions(pruned.edits, view, path =>
    optionsFor(dirname(path)),
  )
  const all = [...changes, ...suppressions]
  if (write) saveAll(all)
  await print(all.map(diffOf).join(''))
  await print(
    describeLeft(pruned) + describeTypos(problems, pruned) + describeResult(pruned, changes, write),
  )
  return 0
}
