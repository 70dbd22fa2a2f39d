// thread-loader runs the loaders after it in other processes, and cache-loader replays their output
// without running them. Both break our passes, which share state in memory. So we skip these two
// loaders in any request where they come before ours.
import { PACKAGE } from '../package'

const BYPASSED_PATH = /[\\/](?:thread|cache)-loader[\\/]/

export interface Hook<Listener> {
  tap: (name: string, listener: Listener) => void
}

interface WebpackLoader {
  loader: string
  ident?: string
}

interface RspackLoader {
  path: string
  ident?: string | null
  pitchExecuted: boolean
  normalExecuted: boolean
}

/** webpack 5 has the loaders in `createData`, and webpack 4 on the request itself. */
interface ResolvedRequest {
  createData?: { loaders?: WebpackLoader[] }
  loaders?: WebpackLoader[]
}

export interface WebpackCompiler {
  hooks: {
    normalModuleFactory: Hook<
      (factory: { hooks: { afterResolve: Hook<(request: ResolvedRequest) => void> } }) => void
    >
  }
}

export interface RspackCompiler {
  hooks: { compilation: Hook<(compilation: object) => void> }
  rspack: {
    NormalModule: {
      getCompilationHooks: (compilation: object) => {
        loader: Hook<(context: { loaders: RspackLoader[] }) => void>
      }
    }
  }
}

function aheadOfOurs<Loader extends { ident?: string | null }>(loaders: Loader[]): Loader[] {
  const index = loaders.findLastIndex(({ ident }) => ident?.startsWith(PACKAGE))
  return index === -1 ? [] : loaders.slice(0, index)
}

export function bypassInWebpack({ hooks }: WebpackCompiler): void {
  hooks.normalModuleFactory.tap(PACKAGE, factory => {
    factory.hooks.afterResolve.tap(PACKAGE, request => {
      const { loaders = [] } = request.createData ?? request
      const bypassed = aheadOfOurs(loaders).filter(({ loader }) => BYPASSED_PATH.test(loader))
      for (const loader of bypassed) loaders.splice(loaders.indexOf(loader), 1)
    })
  })
}

/** Rspack lets no plugin remove a loader, but it skips one that is marked as done. */
export function bypassInRspack({ hooks, rspack }: RspackCompiler): void {
  hooks.compilation.tap(PACKAGE, compilation => {
    rspack.NormalModule.getCompilationHooks(compilation).loader.tap(PACKAGE, ({ loaders }) => {
      const bypassed = aheadOfOurs(loaders).filter(({ path }) => BYPASSED_PATH.test(path))
      for (const loader of bypassed) {
        loader.pitchExecuted = true
        loader.normalExecuted = true
      }
    })
  })
}
