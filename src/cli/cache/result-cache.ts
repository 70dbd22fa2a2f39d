// `--cache`. A file's result is used again while all that its check asked gets the same answers.
import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Answerer, createAnswerer } from '../../core/answer'
import type { Hooks } from '../../core/surroundings'
import type { ResolvedOptions } from '../../options/resolve'
import { isStylesheet } from '../../project/file-kinds'
import type { Input } from '../../project/inputs'
import { hash } from '../../source/hash'
import { memoize } from '../../source/memoize'
import type { Problem } from '../../source/problem'
import { readSourceFile } from '../../source/source-file'
import { checkFile, type FileResult } from '../check-file'
import { cachePath, type Entry, readCache, type StoredProblem, writeCache } from './cache-file'
import { Scans } from './scans'
import { createInstallVersions, ownVersion, versionOfOptions } from './versions'

/** One file to check, as `checkFile` takes it. */
interface Job {
  path: string
  options: ResolvedOptions
  fix: boolean
  hooks: Hooks
}

function toStored({ rule, severity, message, range, fix }: Problem): StoredProblem {
  const { file, start, end } = range
  return { rule, severity, message, path: file.path, start, end, fixable: !!fix }
}

/** A problem that has a fix gets an empty one. `--fix` checks its file anew. */
function toResult({ problems, externals }: Entry): FileResult {
  const fileAt = memoize(readSourceFile)
  const restored = problems.map(({ path, start, end, fixable, ...problem }) => ({
    ...problem,
    range: fileAt(path).range(start, end),
    fix: fixable ? [] : undefined,
  }))
  return { problems: restored, externals, written: 0 }
}

/** A failure to read or write may pass, and a text that was fixed is no longer there. */
const isLasting = ({ problems, written }: FileResult): boolean =>
  !written && !problems.some(({ rule }) => rule === 'vue-bem/file')

export class ResultCache {
  private readonly path: string
  private readonly version = ownVersion()
  private readonly entries: Map<string, Entry>
  private readonly scans: Scans
  /** The paths of the entries that this run has neither used nor replaced. */
  private readonly unseen: Set<string>
  private hasChanged = false
  private answererFor: (options: ResolvedOptions) => Answerer = memoize(createAnswerer)
  private readonly optionsVersion = memoize(versionOfOptions)
  private readonly installVersion = createInstallVersions()
  private readonly runVersion = memoize((sfcs?: Set<string>) => hash([...(sfcs ?? [])].join('\0')))

  constructor(location: string | undefined) {
    this.path = cachePath(location)
    const { entries, scans } = readCache(this.path, this.version)
    this.entries = new Map(entries)
    this.scans = new Scans(scans)
    this.unseen = new Set(this.entries.keys())
  }

  async check(
    path: string,
    options: ResolvedOptions,
    fix: boolean,
    hooks: Hooks,
  ): Promise<FileResult> {
    const job = { path, options, fix, hooks }
    this.unseen.delete(path)
    options.project.classes.scan = this.scans.scan
    return (await this.recall(job)) ?? this.checkAndKeep(job)
  }

  /** Keeps the entries of the files that other runs check, for as long as those exist. */
  save(): void {
    const gone = [...this.unseen].filter(path => !existsSync(path))
    for (const path of gone) this.entries.delete(path)
    if (!this.hasChanged && !this.scans.hasNew && !gone.length) return
    writeCache(this.path, this.version, { entries: [...this.entries], scans: this.scans.toStore() })
  }

  private async recall(job: Job): Promise<FileResult | undefined> {
    const entry = this.entries.get(job.path)
    if (!entry || (job.fix && entry.problems.some(({ fixable }) => fixable))) return undefined
    try {
      return entry.state === (await this.stateOf(job, entry.inputs)) ? toResult(entry) : undefined
    } catch {
      // A file has gone within this run. The check says what that means.
      return undefined
    }
  }

  private async checkAndKeep(job: Job): Promise<FileResult> {
    const { path, options, fix, hooks } = job
    const answer = this.answererFor(options)
    const asked = new Map<string, Input>()
    const note = (input: Input): void => {
      const key = JSON.stringify(input)
      if (asked.has(key)) return
      asked.set(key, input)
      // Now, before the check reads it. If it is saved in between, the next run sees a change.
      answer(input).catch(() => undefined)
    }
    note(['file', path])
    const result = await options.project.inputs.listen(note, () =>
      checkFile(path, options, fix, hooks),
    )

    const inputs = [...asked.values()]
    const state = isLasting(result) && (await this.stateOf(job, inputs).catch(() => undefined))
    const { problems, externals } = result
    if (state)
      this.entries.set(path, { inputs, state, problems: problems.map(toStored), externals })
    else this.entries.delete(path)
    this.hasChanged = true
    if (result.written) this.answererFor = memoize(createAnswerer)
    return result
  }

  private async stateOf({ path, options, hooks }: Job, inputs: Input[]): Promise<string> {
    const answers = await Promise.all(inputs.map(this.answererFor(options)))
    // A sheet is not checked again with the SFCs that the run has gone through.
    const run = isStylesheet(path) ? this.runVersion(hooks.checkedSfcs) : ''
    return hash(
      this.optionsVersion(options),
      this.installVersion(dirname(path)),
      run,
      answers.join(),
    )
  }
}
