import type { ViteDevServer } from 'vite'
import { filesOfConfig } from '../../options/config-file'
import { inRealFolder, pathFrom } from '../../source/paths'
import type { BuildConfig } from '../config'

/** The options are in every compiled component, so a change to them takes a new server. */
export function restartOnConfigChange(server: ViteDevServer, config: BuildConfig): void {
  const paths = config.configPaths().map(inRealFolder)
  // They may be above the root, which is watched already. Paths with no file are not added, as the
  // watcher would then miss the other new files of their folder.
  server.watcher.add(filesOfConfig(config.options.config))

  const restart = (path: string): void => {
    if (!paths.includes(inRealFolder(path))) return
    const { logger } = server.config
    const name = pathFrom(config.root, path)
    logger.info(`${name} changed, restarting server...`, { timestamp: true })
    server.restart().catch((error: Error) => logger.error(error.message, { timestamp: true }))
  }
  for (const event of ['add', 'change', 'unlink']) server.watcher.on(event, restart)
}
