import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginContextMeta,
  type UnpluginInstance,
  type UnpluginOptions,
} from 'unplugin'
import { validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import { esbuildPlugin } from './esbuild'
import { PACKAGE, type Bundler, Pipeline } from './pipeline'
import { viteHooks } from './vite-hooks'
import { type Compiler, loaderBundler, setUpCompiler } from './webpack-hooks'

type Context = UnpluginBuildContext &
  UnpluginContext & {
    resolve?: (source: string, importer: string) => Promise<{ id: string } | null>
  }

export function createPlugins(
  pipeline: Pipeline,
  framework: UnpluginContextMeta['framework'],
): UnpluginOptions[] {
  const hostOf = (context: Context): Bundler => {
    const native = context.getNativeBuildContext?.()
    if (native && 'loaderContext' in native) return loaderBundler(native.loaderContext as never)
    return {
      warn: log => context.warn(log),
      error: log => context.error(log),
      // In Vite's dev server, a watched file would reload its component and lose the state. The hot-update hook sees it anyway.
      watch: path => pipeline.developing || context.addWatchFile(path),
      resolve: async (source, importer) => (await context.resolve?.(source, importer))?.id,
    }
  }
  // Rollup and Rolldown ignore `enforce`. In Vite, `order: 'post'` would come after the imports are resolved.
  const order = (value: 'pre' | 'post'): object =>
    framework === 'vite' && value === 'post' ? {} : { order: value }
  const setUp = (compiler: Compiler): void => setUpCompiler(compiler, pipeline)

  return [
    {
      name: PACKAGE,
      enforce: 'pre',
      buildStart: () => pipeline.startBuild(),
      transformInclude: id => pipeline.rewrites(id),
      transform: {
        ...order('pre'),
        handler(code, id) {
          return pipeline.rewrite(code, id, hostOf(this))
        },
      },
      vite: viteHooks(pipeline),
      webpack: setUp,
      rspack: setUp,
    },
    {
      name: `${PACKAGE}-link`,
      enforce: 'post',
      transformInclude: id => pipeline.links(id),
      transform: { ...order('post'), handler: (code, id) => pipeline.link(code, id) },
    },
  ]
}

const hosts = createUnplugin<Options | undefined, true>((options, { framework }) =>
  createPlugins(new Pipeline(options), framework),
)

/** unplugin makes webpack's plugins only once there is a compiler, and bad options should throw where they are written. */
const eager =
  <Plugin>(create: (options?: Options) => Plugin) =>
  (options?: Options): Plugin => {
    validateInline(options ?? {})
    return create(options)
  }

export const unplugin: UnpluginInstance<Options | undefined, true> = Object.create(hosts, {
  webpack: { value: eager(hosts.webpack) },
  rspack: { value: eager(hosts.rspack) },
  esbuild: { value: esbuildPlugin },
})
