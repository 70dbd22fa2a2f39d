import { resolve } from 'node:path'
import type { Plugin, ResolvedConfig, UserConfig, ViteDevServer } from 'vite'
import type { Settings } from '../runtime/types'
import { compilerOptionsOfPlugins } from './compiler-options'
import { hash } from './hash'
import { PACKAGE } from './package'
import { type Pipeline, startWatching, stopWatching } from './pipeline'
import { checkQuasarSetUp } from './quasar'
import { viteStyleSetup } from './style-setup'
import { checkEdit, revisit } from './vite-hot-update'
import { sectionLoader } from './vite-section-maps'

export function viteHooks(pipeline: Pipeline): Partial<Plugin> {
  const { config } = pipeline
  let allPlugins: readonly Plugin[] = []
  let devServer: ViteDevServer | undefined
  return {
    config({ root = '.' }, { command }) {
      const { settings } = config.configure(resolve(root), command === 'serve')
      return keepRuntimeInBuild(settings)
    },
    configResolved(viteConfig) {
      checkQuasarSetUp(viteConfig.plugins)
      allPlugins = viteConfig.plugins
      config.skipsMaps = makesNoMaps(viteConfig)
      config.languageSetup = viteStyleSetup(viteConfig)
      config.compilerOptions = compilerOptionsOfPlugins(viteConfig.plugins)
    },
    configureServer(server) {
      devServer = server
      // These events do not reach the hot-update hook.
      for (const event of ['add', 'unlink']) {
        server.watcher.on(event, () => config.options.project.invalidate())
      }
      // `vitest run` has a server that does not watch.
      if (server.config.server.watch === null) return
      startWatching(pipeline, (path, hadError) => revisit(pipeline, devServer!, path, hadError))
    },
    closeBundle() {
      // In a restart, the old server closes after the new one has started.
      const environments: unknown[] = Object.values(devServer?.environments ?? {})
      const isReplaced = environments.length > 0 && !environments.includes(this.environment)
      if (devServer && !isReplaced) stopWatching(pipeline)
    },
    load: sectionLoader(pipeline, () => allPlugins),
    handleHotUpdate: context => checkEdit(pipeline, context),
  }
}

/**
 * The runtime gets the build's settings in our second pass, which pre-bundled and external code
 * never meets.
 */
function keepRuntimeInBuild(settings: Settings): UserConfig {
  // Browsers cache the runtime for ever, under a hash that covers `exclude`. This name is no
  // package: it only makes that hash change with the settings.
  const cacheBuster = `${PACKAGE}-${hash(JSON.stringify(settings))}`
  return {
    optimizeDeps: { exclude: [PACKAGE, cacheBuster] },
    ssr: { noExternal: [PACKAGE] },
  }
}

function makesNoMaps({ command, build, plugins }: ResolvedConfig): boolean {
  if (command !== 'build' || build.sourcemap) return false
  // Nuxt shares the plugin between builds, of which another may want maps.
  const isNuxt = plugins.some(({ name }) => name.startsWith('nuxt:'))
  return !isNuxt
}
