import { resolve } from 'node:path'
import type { Plugin, ResolvedConfig, UserConfig } from 'vite'
import type { Settings } from '../runtime/types'
import { hash } from './hash'
import { PACKAGE } from './package'
import type { Pipeline } from './pipeline'
import { checkEdit } from './vite-hot-update'
import { sectionLoader } from './vite-section-maps'

export function viteHooks(pipeline: Pipeline): Partial<Plugin> {
  const { config } = pipeline
  let allPlugins: readonly Plugin[] = []
  return {
    config({ root = '.' }, { command }) {
      const { settings } = config.configure(resolve(root), command === 'serve')
      return keepRuntimeInBuild(settings)
    },
    configResolved(viteConfig) {
      allPlugins = viteConfig.plugins
      config.skipsMaps = makesNoMaps(viteConfig)
    },
    configureServer({ watcher }) {
      // These events do not reach the hot-update hook.
      for (const event of ['add', 'unlink']) {
        watcher.on(event, () => config.options.project.invalidate())
      }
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
