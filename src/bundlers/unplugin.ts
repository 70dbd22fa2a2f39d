import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginContextMeta, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import type { Options } from '../options/types'
import { PACKAGE, type PassHost, Pipeline } from './pipeline'
import { viteHooks } from './vite-hooks'

type Context = UnpluginBuildContext & UnpluginContext & {
  resolve?: (source: string, importer: string) => Promise<{ id: string } | null>
}

export function createPlugins(pipeline: Pipeline, { framework }: UnpluginContextMeta): UnpluginOptions[] {
  let serving = false
  const hostOf = (context: Context): PassHost => ({
    warn: log => context.warn(log),
    error: log => context.error(log),
    // In Vite's dev server, a watched file would reload its component and lose the state. The hot-update hook sees it anyway.
    watch: path => serving || context.addWatchFile(path),
    resolve: async (source, importer) => (await context.resolve?.(source, importer))?.id,
  })
  // Rollup and Rolldown ignore `enforce`. In Vite, `order: 'post'` would come after the imports are resolved.
  const order = (value: 'pre' | 'post'): object => framework === 'vite' && value === 'post' ? {} : { order: value }

  return [
    {
      name: PACKAGE,
      enforce: 'pre',
      buildStart: () => void (serving || pipeline.forgetWarnings()),
      transformInclude: id => pipeline.rewrites(id),
      transform: { ...order('pre'), handler(code, id) { return pipeline.rewrite(code, id, hostOf(this)) } },
      vite: { ...viteHooks(pipeline), configureServer: () => void (serving = true) },
    },
    {
      name: `${PACKAGE}:link`,
      enforce: 'post',
      transformInclude: id => pipeline.links(id),
      transform: { ...order('post'), handler: (code, id) => pipeline.link(code, id) },
    },
  ]
}

export const unplugin: UnpluginInstance<Options | undefined, true> = /* @__PURE__ */ createUnplugin((options, meta) => createPlugins(new Pipeline(options), meta))
