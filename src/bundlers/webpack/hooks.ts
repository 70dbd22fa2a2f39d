import { dirname } from 'node:path'
import { promisify } from 'node:util'
import { cacheVersion } from '../cache-version'
import { compilerOptionsOfRules } from '../compiler-options'
import type { BuildConfig } from '../config'
import type { Bundler } from '../first-pass'
import type { Log } from '../format'
import { PACKAGE } from '../package'
import { type Pipeline, startWatching, stopWatching } from '../pipeline'
import { discardSignals } from '../signals'
import { webpackStyleSetup } from '../style-setup'
import type { Hook } from './bypassed-loaders'

type WebpackCache = boolean | { type?: string; version?: string }

interface AsyncHook {
  tapPromise: (name: string, task: () => Promise<void>) => void
}

interface Compilation {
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

/** The line of a warning that we wrote: `src/card.css:3:1  The message.  (bem/block-name)`. */
export const OUR_WARNING = /^.*:\d+:\d+ {2}.* {2}\(\S+\)$/m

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
  refreshScannersIn(compiler, pipeline)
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

export function refreshScannersIn(compiler: Compiler, pipeline: Pipeline): void {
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

/** All SFCs that share a `<style src>` report its warnings. Keep the first copy of each. */
function withoutRepeats(warnings: Error[]): Error[] {
  const seen = new Set<string>()
  return warnings.filter(({ message }) => {
    const [line] = OUR_WARNING.exec(message) ?? []
    if (!line) return true
    const isNew = !seen.has(line)
    seen.add(line)
    return isNew
  })
}

export function loaderBundler(loader: LoaderContext): Bundler {
  return {
    sectionsHoldSfc: true,
    warn: log => loader.emitWarning(toError(log)),
    error: log => loader.emitError(toError(log)),
    watch: path => loader.addDependency(path),
    skipCache: () => loader.cacheable(false),
    resolve: (source, importer) => resolveSource(loader, source, importer),
  }
}

/** The stack is empty, because a stack trace of our code would only hide the message. */
function toError({ message }: Log): Error {
  return Object.assign(new Error(message), { stack: '' })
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
