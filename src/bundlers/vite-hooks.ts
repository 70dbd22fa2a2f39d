import { resolve as resolvePath } from 'node:path'
import type { HmrContext, Plugin } from 'vite'
import { readSourceFile, SourceFile } from '../source/source-file'
import { hash, PACKAGE, type Pipeline } from './pipeline'
import { sectionLoader } from './vite-section-maps'

/** A style-only edit does not run the SFC's transform again, so its checks run here. */
async function checkEdit(
  pipeline: Pipeline,
  { file, read, server, modules }: HmrContext,
): Promise<void> {
  const isSfc = modules.length > 0 && pipeline.rewrites(file)
  const dependents = pipeline.dependentsOf(file)
  if (!isSfc && !dependents.length) return
  // The event may come while the file is still empty, which `read` waits out, for the dependents too.
  const text = await read()
  pipeline.options.project.invalidate()
  const edited = isSfc ? [new SourceFile(file, text)] : []
  const resolve = async (source: string, importer: string): Promise<string | undefined> =>
    (await server.pluginContainer.resolveId(source, importer))?.id
  for (const sfc of [...edited, ...dependents.flatMap(readIfPresent)]) {
    const { warnings, error } = await pipeline.check(sfc, resolve)
    for (const { message } of warnings)
      server.config.logger.warn(`warning: ${message}`, { timestamp: true })
    if (!error) continue
    server.config.logger.error(error.message, { timestamp: true })
    // An update closes the overlay, and throwing here would lose the edit, so the error follows the update.
    setTimeout(
      () => server.ws.send({ type: 'error', err: { ...error, stack: '', plugin: PACKAGE } }),
      100,
    )
  }
}

function readIfPresent(path: string): SourceFile | [] {
  try {
    return readSourceFile(path)
  } catch {
    return []
  }
}

export function viteHooks(pipeline: Pipeline): Partial<Plugin> {
  let allPlugins: readonly Plugin[] = []
  return {
    config({ root = '.' }, { command }) {
      const { settings } = pipeline.configure(resolvePath(root), command === 'serve')
      return {
        // The runtime gets the build's settings in our transform, which pre-bundled and external code never meets.
        // The second name is no package: it changes the hash under which browsers cache the runtime for ever.
        optimizeDeps: { exclude: [PACKAGE, `${PACKAGE}-${hash(JSON.stringify(settings))}`] },
        ssr: { noExternal: [PACKAGE] },
      }
    },
    configResolved({ command, build, plugins }) {
      allPlugins = plugins
      // Nuxt shares the plugin between builds that differ in this.
      pipeline.skipsMaps =
        command === 'build' &&
        !build.sourcemap &&
        !plugins.some(({ name }) => name.startsWith('nuxt:'))
    },
    configureServer({ watcher }) {
      // These do not reach the hot-update hook.
      for (const event of ['add', 'unlink'])
        watcher.on(event, () => pipeline.options.project.invalidate())
    },
    load: sectionLoader(pipeline, () => allPlugins),
    handleHotUpdate: context => checkEdit(pipeline, context),
  }
}
