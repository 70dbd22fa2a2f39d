// The options that a host gives to Vue's template compiler, read from the host's own config.
import type { CompilerOptions } from '../component/sfc/settings'
import { loadersFor } from './webpack/loader-rules'

/** The options of @vitejs/plugin-vue and of unplugin-vue. */
export interface VuePluginOptions {
  template?: { compilerOptions?: CompilerOptions }
}

interface PluginWithApi {
  name?: string
  api?: { options?: VuePluginOptions }
}

const VUE_PLUGINS = new Set(['vite:vue', 'unplugin-vue'])

export function compilerOptionsOfPlugins(plugins: unknown): CompilerOptions | undefined {
  const all = [plugins].flat(Infinity) as (PluginWithApi | undefined)[]
  const vue = all.find(plugin => VUE_PLUGINS.has(plugin?.name ?? ''))
  return vue?.api?.options?.template?.compilerOptions
}

export function compilerOptionsOfRules(rules: unknown[]): CompilerOptions | undefined {
  const loaders = loadersFor<{ compilerOptions?: CompilerOptions }>('Card.vue', rules)
  const vue = loaders.find(
    ({ loader, options }) => loader!.includes('vue-loader') && options?.compilerOptions,
  )
  return vue?.options?.compilerOptions
}
