// A library must not depend on the options of the app that uses it, or on paths of this machine.
import { join, posix } from 'node:path'
import type { UnpluginOptions } from 'unplugin'
import type { ResolvedConfig } from 'vite'
import { savedText } from '../source/disk'
import { toArray } from '../source/lists'
import { PACKAGE, packageFile, RUNTIME_FILE } from './package'
import type { Pipeline } from './pipeline'

type ExternalTest = (id: string, importer: string, isResolved: boolean) => unknown
type External = ExternalTest | string | RegExp | (string | RegExp)[]
type RollupOutput = { preserveModules?: boolean }

/** The options of Rollup and Rolldown. Only their config files and Vite's give `output` here. */
interface RollupOptions {
  external?: External
  output?: RollupOutput | RollupOutput[]
}

interface ResolveContext {
  resolve: (id: string, importer?: string) => Promise<{ external: unknown } | null>
}

type ResolvedId = { id: string; external?: true; moduleSideEffects?: false } | undefined

/**
 * `external`: the user keeps this package out of the bundle, so import it by name. `virtual`:
 * `preserveModules` would copy the path of our files to the output, so use virtual ids.
 */
type RuntimeImportMode = 'bundled' | 'external' | 'virtual'

const RUNTIME_ENTRY = `${PACKAGE}/runtime`
const ENTRY = /^unplugin-vue-bem\/(runtime|vue|use-bem-factory)$/
const VIRTUAL_FOLDER = `\0${PACKAGE}/`
const VIRTUAL_FILE = new RegExp(`^\\x00${PACKAGE}/`)
/** An entry of this package, the helpers' path, or an import between the runtime's files. */
const MAY_BE_RUNTIME = /^unplugin-vue-bem\/|\/runtime\.js$|^\.\/[\w-]+\.js$/

/** Hooks that detect a library build, and choose how the runtime is imported. */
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

/**
 * Hooks for Vite, Rollup and Rolldown. Templates import the helpers by absolute path, so that they
 * are bundled. These hooks use another import in the two modes where the path would be published.
 */
function runtimeImportHooks(pipeline: Pipeline): object {
  let mode: RuntimeImportMode = 'bundled'
  return {
    options(options: RollupOptions): void {
      const { developing, root } = pipeline.config
      mode = developing ? 'bundled' : modeOf(options, root)
      pipeline.runtimePath = mode === 'external' ? RUNTIME_ENTRY : packageFile(RUNTIME_FILE)
    },
    resolveId: {
      order: 'pre',
      filter: { id: MAY_BE_RUNTIME },
      handler(
        this: ResolveContext,
        id: string,
        importer?: string,
      ): Promise<ResolvedId> | ResolvedId {
        if (mode === 'external') return resolveExternal(this, id, importer)
        return mode === 'virtual' ? resolveVirtual(id, importer) : undefined
      },
    },
    load: { filter: { id: VIRTUAL_FILE }, handler: loadVirtual },
  }
}

function modeOf({ external = [], output = [] }: RollupOptions, root: string): RuntimeImportMode {
  if (keepsPackageOut(external, join(root, 'Component.vue'))) return 'external'
  return toArray(output).some(({ preserveModules }) => preserveModules) ? 'virtual' : 'bundled'
}

function keepsPackageOut(external: External, importer: string): boolean {
  const isExternal = (id: string, isResolved: boolean): boolean => {
    if (typeof external === 'function') return !!external(id, importer, isResolved)
    return toArray(external).some(item =>
      typeof item === 'string' ? item === id : id.search(item) >= 0,
    )
  }

  const path = packageFile(RUNTIME_FILE)
  if (isExternal(path, false) || isExternal(path, true)) return true
  // Ignore a rule that makes every package external: the library may not depend on our package.
  return isExternal(RUNTIME_ENTRY, false) && !isExternal('any-other-package', false)
}

async function resolveExternal(
  host: ResolveContext,
  id: string,
  importer?: string,
): Promise<ResolvedId> {
  if (!ENTRY.test(id)) return undefined
  const isExternal = id === RUNTIME_ENTRY || (await host.resolve(id, importer))?.external
  return isExternal ? { id, external: true } : undefined
}

function resolveVirtual(id: string, importer = ''): ResolvedId {
  const [, entry] = ENTRY.exec(id) ?? []
  const isSibling = importer.startsWith(VIRTUAL_FOLDER) && id.startsWith('./')
  if (!entry && !isSibling && id !== packageFile(RUNTIME_FILE)) return undefined
  const name = entry ? `${entry}.js` : posix.basename(id)
  return { id: VIRTUAL_FOLDER + name, moduleSideEffects: false }
}

function loadVirtual(id: string): string | undefined {
  if (!id.startsWith(VIRTUAL_FOLDER)) return undefined
  return savedText(packageFile(posix.dirname(RUNTIME_FILE), posix.basename(id)))
}
