import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import { filesOfConfig } from '../../options/config-file'
import type { Settings } from '../../runtime/types'
import { hash } from '../../source/hash'
import { inRealFolder, pathFrom } from '../../source/paths'
import { sourceKindOf } from '../../workspace/file-kinds'
import { compilerOptionsOfPlugins } from '../compiler-options'
import type { BuildConfig } from '../config'
import { PACKAGE, SECOND_PASS_NAME } from '../package'
import { startWatching, stopWatching, type Pipeline } from '../pipeline'
import { connectUnoCss } from '../scanners/unocss'
import { viteStyleSetup } from '../style-setup'
import { DevChecks } from './dev-checks'
import { checkEdit } from './hot-update'
import { addMarkdownPlugin } from './markdown'
import { sectionLoader } from './section-maps'

export function viteHooks(pipeline: Pipeline): Partial<Plugin> {
  const { config } = pipeline
  let allPlugins: readonly Plugin[] = []
  let checks: DevChecks | undefined
  return {
    // Our second pass writes the settings into the runtime, so the runtime must not be pre-bundled
    // or external. `config` is for Vite 5, and `configEnvironment` for later versions.
    config: () => ({ optimizeDeps: { exclude: [PACKAGE] }, ssr: { noExternal: [PACKAGE] } }),
    configEnvironment: (_, { resolve }) => ({
      optimizeDeps: { exclude: [PACKAGE] },
      resolve: resolve?.noExternal === true ? {} : { noExternal: [PACKAGE] },
    }),
    configResolved(viteConfig) {
      checkQuasarSetUp(viteConfig.plugins)
      // Until now, another plugin could change the root.
      const { settings } = config.configure(viteConfig.root, viteConfig.command === 'serve')
      viteConfig.optimizeDeps.exclude?.push(cacheBuster(settings))
      addMarkdownPlugin(pipeline, viteConfig.plugins as Plugin[])
      config.viteBuild = sideOf(viteConfig)
      // A host may build with the plugins of a server that it has not closed.
      if (config.viteBuild) pipeline.checkLater = undefined
      allPlugins = viteConfig.plugins
      config.skipsMaps = makesNoMaps(viteConfig)
      config.workspace.host.languageSetup = viteStyleSetup(viteConfig)
      config.compilerOptions = compilerOptionsOfPlugins(viteConfig.plugins)
      return connectUnoCss(viteConfig.plugins, pipeline.scanners)
    },
    configureServer(server) {
      // Nuxt starts a second server for its SSR, to which no browser is connected.
      if (!checks || !server.config.build.ssr) {
        checks?.close()
        checks = new DevChecks(pipeline, server)
      }
      pipeline.conventions.onQuiet = warnings => checks!.reporter.warn(warnings)
      // These events do not reach the hot-update hook.
      for (const event of ['add', 'unlink']) {
        server.watcher.on(event, (path: string) => {
          config.lookAgain()
          // The code that awaits `scanners.findings` gets the error.
          if (sourceKindOf(path)) pipeline.scanners.refresh().catch(() => undefined)
        })
      }
      // `vitest run` has a server that does not watch.
      if (server.config.server.watch === null) return
      // A framework restarts itself.
      if (!config.framework) restartOnConfigChange(server, config)
      startWatching(pipeline, path => checks!.addSaved(path, true))
      // Vitest has no overlay, so an error has to fail its module.
      const isVitest = server.config.plugins.some(({ name }) => name.startsWith('vitest'))
      pipeline.checkLater = isVitest ? undefined : file => checks!.add(file)
    },
    closeBundle() {
      // In a restart, the old server closes after the new one has started.
      const environments: unknown[] = Object.values(checks?.server.environments ?? {})
      const isReplaced = environments.length > 0 && !environments.includes(this.environment)
      if (!checks || isReplaced) return
      checks.close()
      stopWatching(pipeline)
    },
    load: sectionLoader(pipeline, () => allPlugins),
    hotUpdate(update) {
      // Vite calls this for each environment, and there is always a client environment.
      const isFirstCall = this.environment.name === 'client'
      return isFirstCall && update.type === 'update'
        ? checkEdit(pipeline, checks!, update)
        : undefined
    },
    // For Vite 5. Later versions ignore this hook when there is a `hotUpdate`.
    handleHotUpdate: update => checkEdit(pipeline, checks!, update),
  }
}

/**
 * Browsers cache the runtime under a hash that includes `optimizeDeps.exclude`. This fake package
 * name makes the hash change with the settings.
 */
function cacheBuster(settings: Settings): string {
  return `${PACKAGE}-${hash(JSON.stringify(settings))}`
}

function sideOf({ command, build }: ResolvedConfig): BuildConfig['viteBuild'] {
  if (command !== 'build') return undefined
  return build.ssr ? 'ssr' : 'client'
}

function makesNoMaps({ command, build, plugins }: ResolvedConfig): boolean {
  if (command !== 'build' || build.sourcemap) return false
  // Nuxt shares the plugin between builds, of which another may want maps.
  const isNuxt = plugins.some(({ name }) => name.startsWith('nuxt:'))
  return !isNuxt
}

/**
 * Quasar reads an array in `vitePlugins` as `[plugin, options]`, so it keeps only our first plugin.
 * The build would succeed, and each component with a dynamic class would throw.
 */
function checkQuasarSetUp(plugins: readonly { name?: string }[]): void {
  const isQuasar = plugins.some(({ name }) => name?.startsWith('vite:quasar'))
  const hasSecondPass = plugins.some(({ name }) => name === SECOND_PASS_NAME)
  if (!isQuasar || hasSecondPass) return
  throw new Error(
    `[${PACKAGE}] Quasar has dropped half of this plugin, as bem() gives an array. ` +
      `In quasar.config, write vitePlugins: [['${PACKAGE}/vite', options]].`,
  )
}

/** The options are compiled into every component, so the server must restart when they change. */
function restartOnConfigChange(server: ViteDevServer, config: BuildConfig): void {
  const paths = config.configPaths().map(inRealFolder)
  // Vite already watches the root, but these files may be above it. Add only existing files: with a
  // missing path, the watcher would miss other new files in that folder.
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
