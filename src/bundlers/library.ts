// A library runs in an app that has other options, on a machine that has other paths.
import type { UnpluginOptions } from 'unplugin'
import type { ResolvedConfig } from 'vite'
import type { Pipeline } from './pipeline'
import { runtimeImportHooks } from './runtime-imports'

/** The hooks by which each host says what it builds, and gets the runtime in a fit form. */
export function libraryHooks(pipeline: Pipeline): Partial<UnpluginOptions> {
  if (pipeline.config.framework) return {}
  const readOutput = ({ options }: { options: { output: { library?: unknown } } }): void => {
    pipeline.mayBeLibrary = !!options.output.library
  }
  const configResolved = (config: ResolvedConfig): void => {
    pipeline.mayBeLibrary = buildsLibrary(config)
  }
  const imports = runtimeImportHooks(pipeline)
  return {
    vite: { ...imports, configResolved },
    rollup: imports,
    rolldown: imports,
    webpack: readOutput,
    rspack: readOutput,
  }
}

/** Without `lib`, Vite drops an entry's exports unless it is told to preserve them. */
function buildsLibrary(config: ResolvedConfig): boolean {
  if (config.command !== 'build') return false
  const builds = [config, ...Object.values(config.environments ?? {})].map(({ build }) => build)
  return builds.some(({ lib, rollupOptions }) => lib || rollupOptions.preserveEntrySignatures)
}
