// Keeps the reports of a watching host true while the project's other files change.
import type { ReadHooks } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import type { Analysis } from '../core/analyse-sfc'
import type { ClassIndex } from '../project/class-index/class-index'
import { EVERY_CHANGE_KEY } from '../project/class-index/keys'
import { IndexWatcher } from '../project/class-index/watch'
import { problemKey } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import type { BuildConfig } from './config'
import { Signals } from './signals'

type Resolve = ReadHooks['resolve']

/** What a dev server does about an SFC whose problems are no longer those that it has shown. */
export type Revisit = (path: string, hadError: boolean) => Promise<void>

/** An SFC whose last check asked the class index. */
interface Asker {
  file: SourceFile
  keys: Set<string>
  /** Its problems, as one text. */
  outcome: string
  hasError: boolean
  /** What the host's resolver answered. It cannot be asked between two builds. */
  resolved: Map<string, string | undefined>
}

const requestKey = (source: string, importer: string): string => `${importer}\0${source}`

const outcomeOf = ({ problems }: Analysis): string => problems.map(problemKey).join('\n')

function isConcerned({ keys }: Asker, changed: Set<string>): boolean {
  return keys.has(EVERY_CHANGE_KEY) || [...keys].some(key => changed.has(key))
}

/** Lasts from a host's first build until it closes. It is idle until an SFC asks the class index. */
export class Watch {
  /** By path. */
  private readonly askers = new Map<string, Asker>()
  private readonly signals: Signals
  private watcher?: IndexWatcher
  /** Counts the changes to the class index. */
  private generation = 0
  private isClosed = false

  /** @param revisit Absent for a host that builds the SFC again, on its signal. */
  constructor(
    private readonly config: BuildConfig,
    private readonly revisit?: Revisit,
  ) {
    this.signals = new Signals(config.root)
  }

  /** Analyses an SFC, and from then on watches what the result depends on. */
  async analyse(file: SourceFile, resolve: Resolve): Promise<Analysis> {
    const resolved: Asker['resolved'] = new Map()
    const analysis = await this.analyseSettled(file, async (source, importer) => {
      const path = await resolve?.(source, importer)
      resolved.set(requestKey(source, importer), path)
      return path
    })
    this.remember(file, analysis, resolved)
    return analysis
  }

  /** The file that an SFC which has asked the class index should depend on, if any. */
  signalOf(path: string): string | undefined {
    return this.revisit || this.isClosed ? undefined : this.signals.of(toPosix(path))
  }

  /** Takes in an event of the host's own watcher. */
  notice(path: string): void {
    this.watcher?.notice(path)
  }

  close(): void {
    this.isClosed = true
    this.askers.clear()
    this.watcher?.close()
    this.signals.close()
  }

  /** A report waits for a save that is under way, as the saved file may be about to excuse it. */
  private async analyseSettled(file: SourceFile, resolve: Resolve): Promise<Analysis> {
    const { options, framework, developing, languageSetup } = this.config
    const hooks = { nameOf: framework?.nameOf, resolve, languageSetup }
    const { generation } = this
    const analysis = await analyse(file, options, hooks)
    if (!analysis.askedKeys?.size) return analysis
    if (developing && analysis.problems.length) await this.watcher?.settle(file.path)
    return generation === this.generation ? analysis : analyse(file, options, hooks)
  }

  private remember(file: SourceFile, analysis: Analysis, resolved: Asker['resolved']): void {
    const path = toPosix(file.path)
    const { askedKeys: keys, problems } = analysis
    if (!keys?.size || this.isClosed) {
      this.askers.delete(path)
      return
    }
    const hasError = problems.some(({ severity }) => severity === 'error')
    this.askers.set(path, { file, keys, outcome: outcomeOf(analysis), hasError, resolved })
    this.watcherOf(this.config.options.project.classes).follow()
  }

  /** The index is a new one when the host has had the options read again. */
  private watcherOf(index: ClassIndex): IndexWatcher {
    if (this.watcher?.index === index) return this.watcher
    this.watcher?.close()
    this.watcher = new IndexWatcher(index, keys => void this.takeChange(keys))
    return this.watcher
  }

  private async takeChange(keys: Set<string>): Promise<void> {
    this.generation++
    const concerned = [...this.askers].filter(([, asker]) => isConcerned(asker, keys))
    for (const [path] of concerned) {
      // A check that throws here, in a custom rule say, has no build to fail. Its next one will.
      await this.recheck(path).catch(() => this.signals.send(path))
    }
  }

  /**
   * The host only hears of an SFC whose problems have changed. Otherwise a build that writes into
   * the project would start the next, for ever.
   */
  private async recheck(path: string): Promise<void> {
    const asker = this.askers.get(path)
    if (!asker) return
    const { file, resolved } = asker
    let needsResolver = false
    const analysis = await this.analyseSettled(file, async (source, importer) => {
      needsResolver ||= !resolved.has(requestKey(source, importer))
      return resolved.get(requestKey(source, importer))
    })
    // The host has checked it in the meantime, or has closed.
    if (this.askers.get(path) !== asker) return

    this.remember(file, analysis, resolved)
    if (!needsResolver && outcomeOf(analysis) === asker.outcome) return
    if (this.revisit) await this.revisit(path, asker.hasError)
    else this.signals.send(path)
  }
}
