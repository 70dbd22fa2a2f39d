// `--cache`
import { dirname } from 'node:path'
import type { CheckContext } from '../../core/analyse-sfc'
import { ResultStore } from '../../core/cache/result-store'
import {
  isLasting,
  restoreProblems,
  type StoredProblem,
  toStored,
} from '../../core/cache/stored-problems'
import { createInstallVersions, mayCacheWith, versionOfOptions } from '../../core/cache/versions'
import { hash } from '../../source/hash'
import { memoize } from '../../source/memoize'
import { isStylesheet } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import type { Workspace } from '../../workspace/workspace'
import { checkFile, type FileResult } from '../check-file'
import { mayOverwrite } from './location'

interface StoredResult extends Pick<FileResult, 'externals' | 'partlyChecked' | 'gaps'> {
  problems: StoredProblem[]
  suppressed: StoredProblem[]
}

function store({ problems, suppressed, externals, partlyChecked, gaps }: FileResult): StoredResult {
  const stored = { problems: problems.map(toStored), suppressed: suppressed.map(toStored) }
  return { ...stored, externals, partlyChecked, gaps }
}

function restore(stored: StoredResult, view: View): FileResult | undefined {
  const problems = restoreProblems(stored.problems, path => view.read(path))
  const suppressed = restoreProblems(stored.suppressed, path => view.read(path))
  return problems && suppressed && { ...stored, problems, suppressed, written: 0 }
}

export class ResultCache {
  /** By the path of the checked file. */
  private readonly results: ResultStore<StoredResult>
  private readonly optionsVersion = memoize(versionOfOptions)
  private readonly installVersion = createInstallVersions()
  private readonly runVersion = memoize((sfcs?: Set<string>) => hash([...(sfcs ?? [])].join('\0')))

  constructor(path: string, workspace: Workspace) {
    this.results = new ResultStore(path, workspace)
  }

  async check(path: string, fix: boolean, context: CheckContext): Promise<FileResult> {
    const { view, options } = context
    const setup = this.setupOf(path, context)
    const stored = this.results.recall(path, setup)?.result
    const needsFix = fix && stored?.problems.some(({ fixable }) => fixable)
    const recalled = stored && !needsFix && restore(stored, view)
    if (recalled) return recalled

    const result = await checkFile(path, fix, context)
    // A text that was fixed is no longer there.
    const lasts = !result.written && result.problems.every(isLasting) && mayCacheWith(options)
    const entry = lasts ? { path, setup, log: view.log, result: store(result) } : undefined
    this.results.replace(path, entry)
    return result
  }

  save(): void {
    if (mayOverwrite(this.results.path)) this.results.save()
  }

  private setupOf(path: string, { options, checkedSfcs, isPartlyChecked }: CheckContext): string {
    // A sheet's result leaves out what this run's SFCs report, so it only holds for the same SFCs.
    const run = isStylesheet(path) ? this.runVersion(checkedSfcs) + isPartlyChecked : ''
    return hash(this.optionsVersion(options), this.installVersion(dirname(path)), run)
  }
}
