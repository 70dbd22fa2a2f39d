// Keeps the reports of a watching host true while the project's other files change.
import { basename, dirname } from 'node:path'
import { suppressionsFor } from '../core/suppressions/suppress'
import { projectRootOf } from '../project/folders'
import { identityOf } from '../source/paths'
import { problemKey } from '../source/problem'
import { lazy } from '../source/require'
import { toPosix } from '../source/text'
import { SUPPRESSIONS_FILE } from '../workspace/file-kinds'
import type { Resolve } from '../workspace/host'
import { ReadLog } from '../workspace/read-log'
import { Watcher, type ExtraWatches } from '../workspace/watcher'
import type { BuildConfig } from './config'
import { examine, type Findings, type FirstPassJob } from './examine'
import { Signals } from './signals'

/** What a dev server does about an SFC whose problems are no longer those that it has shown. */
export type Revisit = (path: string) => void

/** What we keep of an SFC's last check. */
interface LastCheck extends Pick<FirstPassJob, 'file' | 'task'> {
  log: ReadLog
  /** Its problems, as one text. */
  outcome: string
  needsWatcher: boolean
  /** What the host's resolver answered. It cannot be asked between two builds. */
  resolved: Map<string, string | undefined>
}

const requestKey = (source: string, importer: string): string => `${importer}\0${source}`

const outcomeOf = ({ problems }: Findings): string => problems.map(problemKey).join('\n')

/** Lasts from a host's first build until it closes. It watches nothing until a check needs that. */
export class Watch {
  /** By path. */
  private readonly checks = new Map<string, LastCheck>()
  private readonly signals: Signals
  private readonly watcher: Watcher
  private isClosed = false

  /** @param revisit Absent for a host that builds the SFC again, on its signal. */
  constructor(
    private readonly config: BuildConfig,
    private readonly revisit?: Revisit,
  ) {
    this.signals = new Signals(config.root)
    this.watcher = new Watcher(config.workspace, () => void this.recheckOutdated())
  }

  /** Examines an SFC, and from then on watches what the result depends on. */
  async examine(job: FirstPassJob): Promise<Findings> {
    this.takeSignal(job.file.path)
    const { resolve } = job
    const resolved: LastCheck['resolved'] = new Map()
    const resolveAndKeep: Resolve = async (source, importer) => {
      const path = await resolve!(source, importer)
      resolved.set(requestKey(source, importer), path)
      return path
    }
    const findings = await this.examineSettled({ ...job, resolve: resolve && resolveAndKeep })
    this.remember(job, findings, resolved)
    return findings
  }

  /** The other SFCs that import an edited file, or read it through `src` or an index. */
  dependentsOf(path: string): string[] {
    const hasFile = ReadLog.testForFile(identityOf(path))
    // A hot update waits for this, so only the logs that have read the file are compared.
    const dependents = [...this.checks].filter(
      ([, { log }]) => hasFile(log) && this.config.workspace.compare(log).hasChanged,
    )
    return dependents.map(([sfc]) => sfc).filter(sfc => sfc !== toPosix(path))
  }

  /** The file that an SFC which needs our watcher should depend on, if any. */
  signalOf(path: string): string | undefined {
    return this.revisit || this.isClosed ? undefined : this.signals.of(toPosix(path))
  }

  /** Whether the host has heard an SFC's signal, and has not yet had the SFC examined again. */
  takeSignal(path: string): boolean {
    return this.signals.take(toPosix(path))
  }

  /** Takes in an event of the host's own watcher. */
  notice(path: string): void {
    this.signals.notice(path)
    this.watcher.notice(path)
  }

  close(): void {
    this.isClosed = true
    this.checks.clear()
    this.watcher.close()
    this.signals.close()
  }

  private outdated(): [string, LastCheck][] {
    return [...this.checks].filter(([, { log }]) => this.config.workspace.compare(log).hasChanged)
  }

  /** A report waits for a save that is under way, as the saved file may be about to excuse it. */
  private async examineSettled(job: FirstPassJob): Promise<Findings> {
    const { config } = this
    const findings = await examine(config, job)
    if (!findings.log.asksTable) return findings
    if (config.developing && findings.problems.length) await this.watcher.settle(job.file.path)
    const { hasChanged } = config.workspace.compare(findings.log)
    return hasChanged ? examine(config, job) : findings
  }

  private remember(
    { file, task }: FirstPassJob,
    findings: Findings,
    resolved: LastCheck['resolved'],
  ): void {
    if (this.isClosed) return
    const { log, needsWatcher } = findings
    const outcome = outcomeOf(findings)
    this.checks.set(toPosix(file.path), { file, task, log, outcome, needsWatcher, resolved })
    if (needsWatcher) this.watcher.follow(this.suppressionWatches())
  }

  private readonly suppressionWatches = lazy((): ExtraWatches => {
    const view = this.config.view()
    const root = identityOf(this.config.root)
    const existing = suppressionsFor(view, root)?.file.path
    const folders = [root, projectRootOf(view, root, root), existing ? dirname(existing) : root]
    return { roots: [], folders, matters: path => basename(path) === SUPPRESSIONS_FILE }
  })

  /** The host watches the files that an SFC imports, so this is only for the other causes. */
  private async recheckOutdated(): Promise<void> {
    for (const [path, check] of this.outdated().filter(([, { needsWatcher }]) => needsWatcher)) {
      // A check that throws here, in a custom rule say, has no build to fail. Its next build will.
      await this.recheck(path, check).catch(() => this.signals.send(path))
    }
  }

  /**
   * The host only hears of an SFC whose problems have changed. Otherwise a build that writes into
   * the project would start the next, for ever.
   */
  private async recheck(path: string, last: LastCheck): Promise<void> {
    const { file, task, resolved } = last
    let needsResolver = false
    const resolve: Resolve = async (source, importer) => {
      needsResolver ||= !resolved.has(requestKey(source, importer))
      return resolved.get(requestKey(source, importer))
    }
    const findings = await this.examineSettled({ file, task, resolve })
    // What was worked out without the resolver's answer must not be used again.
    if (needsResolver) this.config.workspace.forgetAnswers()
    // The host has checked it in the meantime, or has closed.
    if (this.checks.get(path) !== last) return

    this.remember(last, findings, resolved)
    if (!needsResolver && outcomeOf(findings) === last.outcome) return
    if (this.revisit) this.revisit(path)
    else this.signals.send(path)
  }
}
