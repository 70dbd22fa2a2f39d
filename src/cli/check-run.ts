// The checks of many files, for each command that needs their problems.
import { dirname } from 'node:path'
import type { CheckContext } from '../core/analyse-sfc'
import { identityOf } from '../source/paths'
import { problemKey, type Problem, type Severity } from '../source/problem'
import { isStylesheet } from '../workspace/file-kinds'
import { View } from '../workspace/view'
import type { Workspace } from '../workspace/workspace'
import type { ResultCache } from './cache/result-cache'
import { checkFile, type FileResult } from './check-file'
import type { FileToCheck } from './files'
import type { OptionsFor } from './folder-options'
import { overlap } from './overlap'
import type { Progress } from './progress'

/** While Sass starts for one file, this many others can be checked. */
const MAX_CHECKS_AT_ONCE = 200

export interface CheckRun {
  files: FileToCheck[]
  optionsFor: OptionsFor
  workspace: Workspace
  progress: Progress
  fix?: boolean
  cache?: ResultCache
}

/**
 * Each SFC that shares a stylesheet finds the same problems in it. The first one counts, and
 * so does the first error, since the SFCs may have different configs.
 */
function isNew(problem: Problem, checkedPath: string, seen: Map<string, Severity>): boolean {
  const isInSfc = problem.range.file.path === checkedPath && !isStylesheet(checkedPath)
  if (isInSfc) return true
  const key = problemKey(problem)
  const before = seen.get(key)
  if (before === 'error' || before === problem.severity) return false
  seen.set(key, problem.severity)
  return true
}

/** Hands over the result of each file, in order. No problem is in two results. */
export async function checkEach(
  { files, optionsFor, workspace, progress, fix = false, cache }: CheckRun,
  handOver: (result: FileResult, file: FileToCheck) => Promise<void> | void,
): Promise<void> {
  const checkedWithAnSfc = new Set<string>()
  const partlyChecked = new Set<string>()
  const inSharedFiles = new Map<string, Severity>()
  const sfcs = files.filter(({ path }) => !isStylesheet(path))
  const sfcIdentities = new Set(sfcs.map(({ identity }) => identity))
  let started = 0

  function check({ path, identity, named }: FileToCheck): Promise<FileResult> {
    progress.show(started++)
    const context: CheckContext = {
      options: optionsFor(dirname(path)),
      view: new View(workspace),
      checkedSfcs: named || !sfcs.length ? undefined : sfcIdentities,
      isPartlyChecked: partlyChecked.has(identity),
    }
    return cache?.check(path, fix, context) ?? checkFile(path, fix, context)
  }

  async function take(file: FileToCheck, result: FileResult): Promise<void> {
    const isFirst = (problem: Problem): boolean => isNew(problem, file.path, inSharedFiles)
    for (const external of result.externals) checkedWithAnSfc.add(identityOf(external))
    for (const sheet of result.partlyChecked ?? []) partlyChecked.add(identityOf(sheet))
    const [problems, suppressed] = [
      result.problems.filter(isFirst),
      result.suppressed.filter(isFirst),
    ]
    await handOver({ ...result, problems, suppressed }, file)
  }

  // A fix may change what the next check reads.
  const atOnce = fix ? 1 : MAX_CHECKS_AT_ONCE
  await overlap(sfcs, check, take, atOnce)
  const sheets = files
    .filter(({ path }) => isStylesheet(path))
    .filter(({ identity }) => !checkedWithAnSfc.has(identity) || partlyChecked.has(identity))
  started = files.length - sheets.length
  await overlap(sheets, check, take, 1)
  progress.clear()
  cache?.save()
}
