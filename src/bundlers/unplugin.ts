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
import { compilerOptionsOfPlugins } from './compiler-options'
import { esbuildPlugin } from './esbuild'
import { needsFirstPass, rewrite, type Bundler } from './first-pass'
import type { Log } from './format'
import { isOfUnknownKind } from './guard'
import { libraryHooks } from './library'
import { PACKAGE, SECOND_PASS_NAME } from './package'
import {
  createPipeline,
  endBuild,
  startBuild,
  startWatching,
  stopWatching,
  type Pipeline,
} from './pipeline'
import { parseRequest } from './request'
import { stylePass } from './scanners/styles'
import { link, shouldLink } from './second-pass'
import { viteHooks } from './vite/hooks'
import { mainModuleHooks } from './vite/main-module'
import {
  bypassInRspack,
  bypassInWebpack,
  type RspackCompiler,
  type WebpackCompiler,
} from './webpack/bypassed-loaders'
import { loaderBundler, setUpCompiler, type Compiler } from './webpack/hooks'

type BundlerName = UnpluginContextMeta['framework']

/** The `this` of a transform hook. Only Vite, Rollup and Rolldown have `resolve`. */
type TransformContext = UnpluginBuildContext &
  UnpluginContext & {
    resolve?: (source: string, importer: string) => Promise<{ id: string } | null>
  }

/** The `this` of any hook. Only Vite, Rollup and Rolldown have `meta`. */
type RollupContext = { meta?: { watchMode?: boolean }; environment?: { name: string } }

/** A script or data, with no query. The runtime's settings are the one exception. */
const PLAIN_SCRIPT = /^[^?]*(?<!vue-bem-settings)\.(?:[cm]?[jt]s|json)$/
const PLAIN_SHEET = /^[^?]*\.(?:css|s[ac]ss|less|styl)$/
const STYLE_SECTION = /\?(?:.*&)?vue&type=style&/

// These leave out the requests that a pass does not need. Rolldown tests a filter in Rust, which
// saves a call to JavaScript for each script and style.
const FIRST_PASS_FILTER = { id: { exclude: [PLAIN_SCRIPT, STYLE_SECTION] } }
const SECOND_PASS_FILTER = { id: { exclude: [PLAIN_SCRIPT, PLAIN_SHEET, STYLE_SECTION] } }

const hasLoaders = (name: BundlerName): boolean => name === 'webpack' || name === 'rspack'

/** A plugin for each pass. Vue's plugin runs between the two. */
export function createPlugins(pipeline: Pipeline, bundlerName: BundlerName): UnpluginOptions[] {
  const passes = [
    firstPass(pipeline, bundlerName),
    secondPass(pipeline, bundlerName),
    stylePass(pipeline, hasLoaders(bundlerName)),
  ]
  if (bundlerName !== 'vite') return passes
  return [...passes, { name: `${PACKAGE}-hot-update`, vite: mainModuleHooks(pipeline) }]
}

function firstPass(pipeline: Pipeline, bundlerName: BundlerName): UnpluginOptions {
  const closeWatcher = (): void => stopWatching(pipeline)
  const readPlugins = ({ plugins }: { plugins?: unknown }): void => {
    pipeline.config.compilerOptions = compilerOptionsOfPlugins(plugins)
  }
  // If a signal changes during a build, Rollup starts another build but keeps the cached module.
  const shouldTransformCachedModule = ({ id }: { id: string }): true | null =>
    pipeline.watch?.takeSignal(parseRequest(id).path) || null
  // Rollup and Rolldown ignore `enforce`, and use the `order` of a hook.
  const order: object = { order: 'pre' }
  let buildContext: Partial<UnpluginContext> | undefined
  return {
    name: PACKAGE,
    enforce: 'pre',
    async buildStart() {
      buildContext = this as Partial<UnpluginContext>
      startBuild(pipeline, (this as RollupContext).environment?.name)
      // For Vite's dev server, vite/hooks.ts starts the watch.
      const isWatching = (this as RollupContext).meta?.watchMode
      if (isWatching && !pipeline.config.developing) startWatching(pipeline)
      // In webpack and Rspack this hook runs too late, so they use `refreshScannersIn`.
      if (hasLoaders(bundlerName)) return
      pipeline.scanners.resolve = resolverOf(this as TransformContext)
      await pipeline.scanners.refresh()
    },
    buildEnd() {
      for (const log of pipeline.conventions.release()) buildContext?.warn?.(log)
      if (!hasLoaders(bundlerName)) endBuild(pipeline)
    },
    watchChange: path => pipeline.watch?.notice(path),
    transformInclude: id => needsFirstPass(pipeline, id),
    transform: {
      ...order,
      filter: hasLoaders(bundlerName) ? undefined : FIRST_PASS_FILTER,
      handler(code, id) {
        const bundler = bundlerOf(this, pipeline)
        const namesModule = !hasLoaders(bundlerName) && !pipeline.config.developing
        const reporter = namesModule && reporterFor(parseRequest(id).path, bundler, buildContext)
        return rewrite(pipeline, code, id, { ...bundler, ...reporter })
      },
    },
    vite: { ...viteHooks(pipeline), closeWatcher },
    rollup: { closeWatcher, options: readPlugins, shouldTransformCachedModule },
    rolldown: { closeWatcher, options: readPlugins },
    webpack(compiler: Compiler & WebpackCompiler) {
      setUpCompiler(compiler, pipeline)
      bypassInWebpack(compiler)
    },
    rspack(compiler: Compiler & RspackCompiler) {
      setUpCompiler(compiler, pipeline)
      bypassInRspack(compiler)
    },
  }
}

function secondPass(pipeline: Pipeline, bundlerName: BundlerName): UnpluginOptions {
  // In Vite, `order: 'post'` would come after the imports are resolved, too late for ours.
  const order: object = bundlerName === 'vite' ? {} : { order: 'post' }
  // In webpack and Rspack a template is a separate request, so other files need no guard. Adding
  // our loader to them could break another plugin.
  const guardsAnyFile = !hasLoaders(bundlerName)
  return {
    name: SECOND_PASS_NAME,
    enforce: 'post',
    ...libraryHooks(pipeline),
    transformInclude: id => shouldLink(pipeline, id) || (guardsAnyFile && isOfUnknownKind(id)),
    transform: {
      ...order,
      filter: hasLoaders(bundlerName) ? undefined : SECOND_PASS_FILTER,
      handler(code, id) {
        return link(pipeline, code, id, bundlerOf(this, pipeline))
      },
    },
  }
}

function bundlerOf(context: TransformContext, { config }: Pipeline): Bundler {
  const native = context.getNativeBuildContext?.()
  if (native && 'loaderContext' in native) {
    // A framework's client and server builds cannot remove each other's duplicate warnings.
    return { ...loaderBundler(native.loaderContext as never), dropsRepeats: !config.framework }
  }
  return {
    warn: log => context.warn(log),
    error: log => context.error(log),
    watch(path) {
      // In Vite's dev server, a watched file would reload its component and lose the state. The
      // hot-update hook sees the edit anyway.
      if (!config.developing) context.addWatchFile(path)
    },
    resolve: resolverOf(context),
  }
}

function resolverOf(context: TransformContext): Bundler['resolve'] {
  return async (source, importer) => (await context.resolve?.(source, importer))?.id
}

/**
 * Rollup and Rolldown print the module's name before a log's line and column, even if the position
 * is in another file, such as an imported stylesheet. So a warning about another file is sent
 * through the build's context, and an error keeps its position only in its message.
 */
function reporterFor(
  modulePath: string,
  bundler: Bundler,
  buildContext: Partial<UnpluginContext> | undefined,
): Pick<Bundler, 'warn' | 'error'> {
  const isElsewhere = ({ id }: Log): boolean => id !== modulePath
  return {
    warn: log =>
      isElsewhere(log) && buildContext?.warn ? buildContext.warn(log) : bundler.warn(log),
    error: log => bundler.error(isElsewhere(log) ? { ...log, loc: undefined } : log),
  }
}

/**
 * unplugin makes webpack's plugins only once there is a compiler, but bad options should throw
 * where they are written.
 */
function validatingAtOnce<Plugin>(
  create: (options?: Options) => Plugin,
): (options?: Options) => Plugin {
  return options => {
    validateInline(options ?? {})
    return create(options)
  }
}

const standard = createUnplugin<Options | undefined, true>((options, { framework }) =>
  createPlugins(createPipeline(options), framework),
)

/** unplugin's own factory for each bundler, with three of them replaced. */
export const unplugin: UnpluginInstance<Options | undefined, true> = Object.create(standard, {
  webpack: { value: validatingAtOnce(standard.webpack) },
  rspack: { value: validatingAtOnce(standard.rspack) },
  esbuild: { value: esbuildPlugin },
})
