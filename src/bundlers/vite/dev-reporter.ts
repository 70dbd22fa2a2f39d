import type { DevEnvironment, ViteDevServer } from 'vite'
import { statOf } from '../../source/disk'
import { SUPPRESSIONS_FILE } from '../../workspace/file-kinds'
import type { Log } from '../format'
import { PACKAGE } from '../package'

/** Vite 5 has no environments, and the server itself has the module graph and the plugins. */
export function environmentsOf(server: ViteDevServer): (DevEnvironment | ViteDevServer)[] {
  return server.environments ? Object.values(server.environments) : [server]
}

function isImported(path: string, server: ViteDevServer): boolean {
  return environmentsOf(server).some(({ moduleGraph }) =>
    [...(moduleGraph.getModulesByFile(path) ?? [])].some(({ importers }) => importers.size > 0),
  )
}

/** Shows what a check has found after its module was served: in the log, and in the overlay. */
export class DevReporter {
  /** By the path of the checked file. */
  private readonly errors = new Map<string, Log>()

  constructor(private readonly server: ViteDevServer) {
    // A page that is loaded again gets its modules from Vite's memory, so nothing is checked.
    server.ws.on('connection', () => this.showRemaining())
  }

  warn(warnings: Log[]): void {
    const { logger } = this.server.config
    for (const { message } of warnings) logger.warn(`warning: ${message}`, { timestamp: true })
  }

  showError(path: string, error: Log): void {
    // Every component with a warning finds the same damaged file of suppressions.
    const isRepeat =
      error.id?.endsWith(SUPPRESSIONS_FILE) &&
      [...this.errors.values()].some(({ message }) => message === error.message)
    if (!isRepeat) this.server.config.logger.error(error.message, { timestamp: true })
    this.errors.set(path, error)
    this.openOverlay(error)
  }

  /** @param closesOverlay False if an update of the file's module has done so. */
  clearError(path: string, closesOverlay: boolean): void {
    if (!this.errors.delete(path)) return
    // An empty update closes the overlay, and reloads a page that an error kept from loading.
    if (closesOverlay) this.server.ws.send({ type: 'update', updates: [] })
    this.showRemaining()
  }

  private showRemaining(): void {
    const isInApp = (path: string): boolean => !!statOf(path) && isImported(path, this.server)
    const [, error] = [...this.errors].find(([path]) => isInApp(path)) ?? []
    if (error) this.openOverlay(error)
  }

  private openOverlay(error: Log): void {
    this.server.ws.send({ type: 'error', err: { ...error, stack: '', plugin: PACKAGE } })
  }
}
