import { dirname } from 'node:path'
import { ResultStore } from '../../core/cache/result-store'
import { createInstallVersions } from '../../core/cache/versions'
import type { Options } from '../../options/types'
import { hasLostBytes } from '../../source/disk'
import { hash } from '../../source/hash'
import { memoize } from '../../source/memoize'
import { lazy } from '../../source/require'
import type { BuildConfig } from '../config'
import type { Findings, FirstPassJob } from '../examine'
import { optionsVersion, stylesVersion } from './build-version'
import { BundlerAnswers } from './bundler-answers'
import { cacheFileOf, removeLeftovers } from './location'
import { restoreFindings, type StoredFindings, storeFindings } from './stored-findings'

/** A save takes time in proportion to the project, so a host that watches saves this rarely. */
const SAVE_PAUSE_MS = 30_000

/** The findings of earlier builds, for one set of options. It opens its file at the first question. */
export class BuildCache {
  private results?: ResultStore<StoredFindings>
  private readonly answers: BundlerAnswers
  private readonly optionsVersion = lazy(() => optionsVersion(this.config.options, this.inline))
  private readonly stylesVersion = memoize(stylesVersion)
  /** After an install, the packages that are loaded stay until the host restarts. */
  private readonly installVersion = createInstallVersions()
  private pause?: NodeJS.Timeout
  private isSaveDue = false

  constructor(
    private readonly config: BuildConfig,
    private readonly inline: Options,
  ) {
    this.answers = new BundlerAnswers(config.workspace)
  }

  /** Gives a job's findings from the cache, or else from `examine`. */
  async through(job: FirstPassJob, examine: () => Promise<Findings>): Promise<Findings> {
    const { config } = this
    const { file, task, resolve } = job
    const setup = this.setupOf(job)
    if (!setup) return examine()

    this.results ??= new ResultStore(cacheFileOf(config), config.workspace)
    // One build may ask about a file in several ways, and each has its own entry.
    const key = [file.path, task, !!resolve, config.skipsMaps].join('\0')
    const entry = this.results.recall(key, setup)
    const holds = entry && (!resolve || (await this.answers.areAsIn(entry.log, resolve)))
    const recalled = holds && restoreFindings(config, file, entry.result, entry.log)
    if (recalled) return recalled

    const findings = await examine()
    const result = storeFindings(config, file, findings)
    this.results.replace(key, result && { path: file.path, setup, log: findings.log, result })
    return findings
  }

  save(): void {
    clearTimeout(this.pause)
    this.pause = undefined
    this.isSaveDue = false
    if (!this.results) return
    this.results.save()
    removeLeftovers(this.results.path)
  }

  /** Saves now, or at the end of the pause that follows a save. */
  saveSoon(): void {
    this.isSaveDue = true
    if (this.pause) return
    this.save()
    this.pause = setTimeout(() => {
      this.pause = undefined
      if (this.isSaveDue) this.saveSoon()
    }, SAVE_PAUSE_MS).unref()
  }

  /** A hash of what the findings depend on beside their log. Absent if they cannot be cached. */
  private setupOf({ file, task }: FirstPassJob): string | undefined {
    const { workspace, framework } = this.config
    const options = this.optionsVersion()
    const styles = task === 'rewrite' ? 'unused' : this.stylesVersion(workspace.host.languageSetup)
    if (!options || !styles || hasLostBytes(file)) return undefined
    const installed = this.installVersion(dirname(file.path))
    const name = framework?.nameOf?.(file.path) ?? ''
    const layers = String(framework?.layers)
    return hash(options, styles, installed, process.cwd(), layers, name, file.encoding, file.text)
  }
}
