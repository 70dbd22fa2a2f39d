// Keeps the reports of a watching host true while the project's other files change.
import { basename, dirname } from 'node:path'
import { analyseLoaded } from '../core/analyse-loaded'
import type { Analysis } from '../core/analyse-sfc'
import { suppressionsFor } from '../core/suppressions/suppress'
import { projectRootOf } from '../project/folders'
import { identityOf } from '../source/paths'
import { problemKey } from '../source/problem'
import { lazy } from '../source/require'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import type { ActiveRule } from '../style-check/run-rule'
import { SUPPRESSIONS_FILE } from '../workspace/file-kinds'
import type { Resolve } from '../workspace/host'
import type { ReadLog } from '../workspace/read-log'
import { Watcher, type ExtraWatches } from '../workspace/watcher'
import type { BuildConfig } from './config'
import { Signals } from './signals'

/** What a dev server does about an SFC whose problems are no longer those that it has shown. */
export type Revisit = (path: string, hadError: boolean) => Promise<void>

export interface LoggedAnalysis extends Analysis {
  log: ReadLog
  /**
   * A file that the bundler does not watch may change the result: any file if the check has asked
   * the table, and a new file of suppressions if it has found a problem.
   */
  needsWatcher: boolean
}

/** What we keep of an SFC's last check. */
interface LastCheck {
  file: SourceFile
  log: ReadLog
  /** Its problems, as one text. */
  outcome: string
  hasError: boolean
  needsWatcher: boolean
  /** What the host's resolver answered. It cannot be asked between two builds. */
  resolved: Map<string, string | undefined>
}

const requestKey = (source: string, importer: string): string => `${importer}\0${source}`

const outcomeOf = ({ problems }: Analysis): string => problems.map(problemKey).join('\n')

/** @param rules They take the place of those in the options. */
export async function analyseLogged(
  config: BuildConfig,
  file: SourceFile,
  resolve?: Resolve,
  rules?: ActiveRule[],
): Promise<LoggedAnalysis> {
  const view = config.view(resolve)
  const options = rules ? { ...config.options, rules } : config.options
  const analysis = await analyseLoaded(file, { options, view })
  const hasFound = analysis.problems.length > 0 || !!analysis.suppressed?.length
  return { ...analysis, log: view.log, needsWatcher: hasFound || view.log.asksTable }
}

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

  /** Analyses an SFC, and from then on watches what the result depends on. */
  async analyse(file: SourceFile, resolve: Resolve | undefined): Promise<LoggedAnalysis> {
    const resolved: LastCheck['resolved'] = new Map()
    const resolveAndKeep: Resolve = async (source, importer) => {
      const path = await resolve!(source, importer)
      resolved.set(requestKey(source, importer), path)
      return path
    }
    const analysis = await this.analyseSettled(file, resolve && resolveAndKeep)
    this.remember(file, analysis, resolved)
    return analysis
  }

  /** The other SFCs that import an edited file, or read it through `src` or an index. */
  dependentsOf(path: string): string[] {
    const identity = identityOf(path)
    const dependents = this.outdated().filter(([, { log }]) => log.files().has(identity))
    return dependents.map(([sfc]) => sfc).filter(sfc => sfc !== toPosix(path))
  }

  /** The file that an SFC which needs our watcher should depend on, if any. */
  signalOf(path: string): string | undefined {
    return this.revisit || this.isClosed ? undefined : this.signals.of(toPosix(path))
  }

  /** Takes in an event of the host's own watcher. */
  notice(path: string): void {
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
  private async analyseSettled(file: SourceFile, resolve?: Resolve): Promise<LoggedAnalysis> {
    const { config } = this
    const analysis = await analyseLogged(config, file, resolve)
    if (!analysis.log.asksTable) return analysis
    if (config.developing && analysis.problems.length) await this.watcher.settle(file.path)
    const { hasChanged } = config.workspace.compare(analysis.log)
    return hasChanged ? analyseLogged(config, file, resolve) : analysis
  }

  private remember(
    file: SourceFile,
    analysis: LoggedAnalysis,
    resolved: LastCheck['resolved'],
  ): void {
    if (this.isClosed) return
    const { log, problems, needsWatcher } = analysis
    const hasError = problems.some(({ severity }) => severity === 'error')
    const outcome = outcomeOf(analysis)
    this.checks.set(toPosix(file.path), { file, log, outcome, hasError, needsWatcher, resolved })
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
    const { file, resolved } = last
    let needsResolver = false
    const analysis = await this.analyseSettled(file, async (source, importer) => {
      needsResolver ||= !resolved.has(requestKey(source, importer))
      return resolved.get(requestKey(source, importer))
    })
    // What was worked out without the resolver's answer must not be used again.
    if (needsResolver) this.config.workspace.forgetAnswers()
    // The host has checked it in the meantime, or has closed.
    if (this.checks.get(path) !== last) return

    this.remember(file, analysis, resolved)
    if (!needsResolver && outcomeOf(analysis) === last.outcome) return
    if (this.revisit) await this.revisit(path, last.hasError)
    else this.signals.send(path)
  }
}
