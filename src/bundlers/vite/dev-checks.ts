// The dev server serves its modules first. Their checks run when it has nothing else to do.
import { setImmediate as yieldToServer } from 'node:timers/promises'
import type { ViteDevServer } from 'vite'
import { savedFileAt } from '../../source/disk'
import { messageOf } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { Resolve } from '../../workspace/host'
import { checkModule } from '../check'
import { PACKAGE } from '../package'
import type { Pipeline } from '../pipeline'
import { forgetWarnings } from '../warnings'
import { DevReporter } from './dev-reporter'

/** A browser asks for a page's modules in waves. A pause this long counts as their end. */
const QUIET_MS = 100

interface WaitingCheck {
  file: SourceFile
  /** No update of a module comes with it, so it has to close the overlay itself. */
  isRevisit?: boolean
}

export class DevChecks {
  readonly reporter: DevReporter
  /** By path. */
  private readonly waiting = new Map<string, WaitingCheck>()
  /** Present from a request until the quiet after it. */
  private timer?: NodeJS.Timeout
  private isRunning = false

  constructor(
    private readonly pipeline: Pipeline,
    readonly server: ViteDevServer,
  ) {
    this.reporter = new DevReporter(server)
  }

  add(file: SourceFile, isRevisit?: boolean): void {
    this.waiting.set(file.path, { file, isRevisit })
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.timer = undefined
      void this.run()
    }, QUIET_MS).unref()
  }

  /** Checks a file as it is on the disk. Its module stays, and so a component's state. */
  addSaved(path: string, isRevisit?: boolean): void {
    const file = savedFileAt(path)
    if (file) return this.add(file, isRevisit)
    // The SFC is gone, so another SFC now has to give the warnings of the sheets that they shared.
    forgetWarnings(this.pipeline.warned, path)
  }

  close(): void {
    this.waiting.clear()
  }

  private async run(): Promise<void> {
    if (this.isRunning) return
    this.isRunning = true
    // The loop also meets the checks that are added while it runs.
    for (const [path, check] of this.waiting) {
      if (this.timer) break
      this.waiting.delete(path)
      await this.check(check).catch(error => {
        this.server.config.logger.error(`[${PACKAGE}] ${path} was not checked: ${messageOf(error)}`)
      })
      await yieldToServer()
    }
    this.isRunning = false
    if (!this.waiting.size) this.pipeline.config.openCache?.saveSoon()
  }

  private async check({ file, isRevisit }: WaitingCheck): Promise<void> {
    const { server, pipeline, reporter } = this
    const { pluginContainer } = server.environments?.client ?? server
    const resolve: Resolve = async (source, importer) =>
      (await pluginContainer.resolveId(source, importer))?.id
    const { warnings, error } = await checkModule(pipeline, { file, task: 'check' }, { resolve })
    reporter.warn(warnings)
    if (error) reporter.showError(file.path, error)
    else reporter.clearError(file.path, !!isRevisit)
  }
}
