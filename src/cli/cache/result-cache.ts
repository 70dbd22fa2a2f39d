// `--cache`. A file's result is used again while all that its check has read stays the same.
import { dirname } from 'node:path'
import type { CheckContext } from '../../core/analyse-sfc'
import { statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import { memoize } from '../../source/memoize'
import type { Problem } from '../../source/problem'
import { isStylesheet } from '../../workspace/file-kinds'
import type { ReadLog } from '../../workspace/read-log'
import type { View } from '../../workspace/view'
import type { Workspace } from '../../workspace/workspace'
import { checkFile, type FileResult } from '../check-file'
import { type Entry, readCache, type StoredProblem, writeCache } from './cache-file'
import { LogWriter, restoreLogs } from './stored-logs'
import { createInstallVersions, ownVersion, versionOfOptions } from './versions'

function toStored({ rule, severity, message, range, fix, topic }: Problem): StoredProblem {
  const { file, start, end } = range
  return { rule, severity, message, path: file.path, start, end, fixable: !!fix, topic }
}

/** A problem that has a fix gets an empty fix, as `--fix` checks its file again. */
function toResult(entry: Entry<ReadLog>, view: View): FileResult | undefined {
  const { externals, partlyChecked, gaps } = entry
  const fileAt = memoize((path: string) => view.read(path))
  if (![...entry.problems, ...entry.suppressed].every(({ path }) => fileAt(path))) return undefined

  const restore = ({ path, start, end, fixable, ...problem }: StoredProblem): Problem => ({
    ...problem,
    range: fileAt(path)!.range(start, end),
    fix: fixable ? [] : undefined,
  })
  const [problems, suppressed] = [entry.problems.map(restore), entry.suppressed.map(restore)]
  return { problems, suppressed, externals, partlyChecked, gaps, written: 0 }
}

/** A failure to read or write may pass, and a text that was fixed is no longer there. */
const isLasting = ({ problems, written }: FileResult): boolean =>
  !written && !problems.some(({ rule }) => rule === 'vue-bem/file')

/** A cached result would not log for `verbose`, and we cannot track what an `autoFixFunc` imports. */
function mayBeCached({ options }: CheckContext): boolean {
  return options.rules.every(rule => {
    const { verbose, autoFixFunc } = (rule.options ?? {}) as Record<string, unknown>
    return verbose !== true && typeof autoFixFunc !== 'string'
  })
}

export class ResultCache {
  private readonly version = ownVersion()
  /** By the path of the checked file. */
  private readonly entries = new Map<string, Entry<ReadLog>>()
  private hasChanged = false
  private readonly optionsVersion = memoize(versionOfOptions)
  private readonly installVersion = createInstallVersions()
  private readonly runVersion = memoize((sfcs?: Set<string>) => hash([...(sfcs ?? [])].join('\0')))

  constructor(
    private readonly path: string,
    private readonly workspace: Workspace,
  ) {
    const content = readCache(path, this.version)
    const logs = restoreLogs(content)
    for (const [file, entry] of content.entries) {
      this.entries.set(file, { ...entry, log: logs[entry.log] })
    }
    workspace.storedRows = new Map(content.tables)
  }

  async check(path: string, fix: boolean, context: CheckContext): Promise<FileResult> {
    const { view } = context
    const setup = this.setupOf(path, context)
    const entry = this.entries.get(path)
    const needsFix = fix && entry?.problems.some(({ fixable }) => fixable)
    const holds = entry?.setup === setup && this.workspace.compare(entry.log).isReusable
    const recalled = holds && !needsFix && toResult(entry, view)
    if (recalled) return recalled

    const result = await checkFile(path, fix, context)
    const { log } = view
    if (isLasting(result) && mayBeCached(context) && this.workspace.compare(log).isReusable) {
      const { externals, partlyChecked, gaps } = result
      const problems = result.problems.map(toStored)
      const suppressed = result.suppressed.map(toStored)
      this.entries.set(path, { setup, log, problems, suppressed, externals, partlyChecked, gaps })
    } else {
      this.entries.delete(path)
    }
    this.hasChanged = true
    return result
  }

  /** Keeps the entries of the files that other runs check, for as long as those exist. */
  save(): void {
    const kept = [...this.entries].filter(([path]) => statOf(path))
    const { tables, storedRows } = this.workspace
    const hasNewRows = [...tables.values()].some(({ hasNewRows }) => hasNewRows)
    if (!this.hasChanged && !hasNewRows && kept.length === this.entries.size) return

    const logs = new LogWriter()
    const entries = kept.map(([path, entry]): [string, Entry<number>] => [
      path,
      { ...entry, log: logs.add(entry.log) },
    ])
    // A run that opens no table leaves those of the earlier run as they are.
    const rows = tables.size
      ? new Map([...tables].map(([id, { rows }]) => [id, [...rows]]))
      : storedRows
    writeCache(this.path, this.version, { entries, ...logs.stored, tables: [...rows] })
  }

  /** A hash of what a result depends on beside the project's files. */
  private setupOf(path: string, { options, checkedSfcs, isPartlyChecked }: CheckContext): string {
    // A sheet's result leaves out what this run's SFCs report, so it only holds for the same SFCs.
    const run = isStylesheet(path) ? this.runVersion(checkedSfcs) + isPartlyChecked : ''
    return hash(this.optionsVersion(options), this.installVersion(dirname(path)), run)
  }
}
