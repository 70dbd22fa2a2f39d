import { dirname } from 'node:path'
import { promisify } from 'node:util'
import { cacheVersion } from '../cache-version'
import { compilerOptionsOfRules } from '../compiler-options'
import type { BuildConfig } from '../config'
import type { Bundler } from '../first-pass'
import { PACKAGE } from '../package'
import { endBuild, startWatching, stopWatching, type Pipeline } from '../pipeline'
import { discardSignals } from '../signals'
import { webpackStyleSetup } from '../style-setup'
import type { Hook } from './bypassed-loaders'
import { foldConventions, toError, withoutRepeats } from './warnings'

type WebpackCache = boolean | { type?: string; version?: string }

interface AsyncHook {
  tapPromise: (name: string, task: () => Promise<void>) => void
}

interface Compilation {
  warnings: Error[]
  hooks: { processWarnings?: Hook<(warnings: Error[]) => Error[]> }
}

type ResolveCallback = (error: Error | null, path: string) => void

interface WebpackResolver {
  resolve: (
    info: object,
    folder: string,
    request: string,
    log: object,
    done: ResolveCallback,
  ) => void
}

/** What the compilers of webpack and Rspack have in common. */
export interface Compiler {
  context: string
  options: {
    mode?: string
    cache?: WebpackCache
    experiments?: object
    module?: { rules?: unknown[] }
  }
  resolverFactory: { get: (type: 'normal', options: object) => WebpackResolver }
  hooks: {
    run: AsyncHook
    watchRun: AsyncHook & Hook<() => void>
    watchClose: Hook<() => void>
    done: Hook<() => void>
    afterCompile: Hook<(compilation: Compilation) => void>
    thisCompilation: Hook<(compilation: Compilation) => void>
  }
}

/** What the loader contexts of webpack 4, webpack 5 and Rspack have in common. */
export interface LoaderContext {
  emitWarning: (warning: Error) => void
  emitError: (error: Error) => void
  addDependency: (path: string) => void
  cacheable: (isCacheable: boolean) => void
  resolve: (folder: string, request: string, done: ResolveCallback) => void
}

export function setUpCompiler(compiler: Compiler, pipeline: Pipeline): void {
  const { context, options, hooks } = compiler
  const { config } = pipeline
  const { merged } = config.configure(context, options.mode === 'development')
  // webpack and Rspack do not invalidate their persistent cache when a plugin's options change.
  const version = cacheVersion(merged)
  // Rspack 1 keeps its cache under `experiments`.
  const experiments = options.experiments as { cache?: WebpackCache } | undefined
  for (const cache of [options.cache, experiments?.cache]) {
    const isPersistent = typeof cache === 'object' && cache.type !== 'memory'
    if (!isPersistent) continue
    cache.version = `${cache.version ?? ''}${version}`
    discardSignals(config.root)
  }

  readLoaderOptions(config, () => options.module?.rules ?? [], context)
  followBuilds(compiler, pipeline)
  hooks.watchRun.tap(PACKAGE, () => startWatching(pipeline))
  hooks.watchClose.tap(PACKAGE, () => stopWatching(pipeline))
  hooks.thisCompilation.tap(PACKAGE, compilation => {
    compilation.hooks.processWarnings?.tap(PACKAGE, withoutRepeats)
  })
}

/** Takes the options of the style loaders and of vue-loader from the `module.rules` of webpack. */
export function readLoaderOptions(config: BuildConfig, rules: () => unknown[], root: string): void {
  config.workspace.host.languageSetup = webpackStyleSetup(rules, root)
  config.compilerOptions = compilerOptionsOfRules(rules())
}

/** What has to happen before and after each build, in webpack 4 too. */
export function followBuilds(compiler: Compiler, pipeline: Pipeline): void {
  const { hooks } = compiler
  refreshScannersIn(compiler, pipeline)
  hooks.afterCompile.tap(PACKAGE, compilation => foldConventions(compilation, pipeline))
  hooks.done.tap(PACKAGE, () => endBuild(pipeline))
}

function refreshScannersIn(compiler: Compiler, pipeline: Pipeline): void {
  const { hooks } = compiler
  const resolve: LoaderContext['resolve'] = (folder, request, done) =>
    compiler.resolverFactory.get('normal', {}).resolve({}, folder, request, {}, done)
  for (const hook of [hooks.run, hooks.watchRun]) {
    hook.tapPromise(PACKAGE, () => {
      pipeline.config.lookAgain()
      pipeline.scanners.resolve = (source, importer) => resolveSource({ resolve }, source, importer)
      return pipeline.scanners.refresh()
    })
  }
}

export function loaderBundler(loader: LoaderContext): Bundler {
  return {
    sectionsHoldSfc: true,
    collectsWarnings: true,
    warn: log => loader.emitWarning(toError(log)),
    error: log => loader.emitError(toError(log)),
    watch: path => loader.addDependency(path),
    skipCache: () => loader.cacheable(false),
    resolve: (source, importer) => resolveSource(loader, source, importer),
  }
}

function resolveSource(
  loader: Pick<LoaderContext, 'resolve'>,
  source: string,
  importer: string,
): Promise<string | undefined> {
  const resolve = promisify(loader.resolve.bind(loader))
  // The `~` in `~theme/card.css` marks a package or an alias, and is not part of the name.
  const request = source.replace(/^~/, '')
  return resolve(dirname(importer), request).catch(() => undefined)
}
