import { PACKAGE, packageFile } from '../bundlers/package'
import { createPipeline, stopWatching } from '../bundlers/pipeline'
import { mergeOptions, validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import { spellingsOf } from '../source/paths'
import { toPosix } from '../source/text'
import { trackNames } from './names'
import type { Nuxt } from './nuxt'
import { setUpNuxt2 } from './nuxt2'

const VERSION_2 = /^v?2\./

export async function setUp(nuxt: Nuxt, inline: Options = {}): Promise<void> {
  const { rootDir, dev, build, vBemTransformer = {}, vueBem = {} } = nuxt.options
  // Later options override earlier ones.
  const options = [vBemTransformer, vueBem, inline].map(validateInline).reduce(mergeOptions)
  const pipeline = createPipeline(options, {
    root: rootDir,
    developing: dev,
    nameOf: trackNames(nuxt),
    layers: layerFolders(nuxt),
  })

  if (dev) nuxt.options.watch.push(...pipeline.config.configPaths().map(toPosix))
  nuxt.hook('close', () => stopWatching(pipeline))

  // So that the runtime is bundled on the server too, and gets the build's settings.
  build.transpile.push(PACKAGE)
  nuxt.hook('imports:extend', (imports: unknown[]) =>
    imports.push({
      name: 'useBem',
      as: pipeline.config.options.composableName,
      from: packageFile('dist/runtime/vue'),
    }),
  )

  if (isNuxt2(nuxt)) {
    setUpNuxt2(nuxt, pipeline)
  } else {
    // Imported only here, as it loads unplugin, which crashes Nuxt 2.
    const { setUpNuxt3 } = await import('./nuxt3')
    setUpNuxt3(nuxt, pipeline)
  }
}

function layerFolders({ options }: Nuxt): string[] {
  const layers = options._layers ?? []
  return layers.flatMap(({ config }) => spellingsOf(config.rootDir))
}

function isNuxt2(nuxt: Nuxt): boolean {
  // Nuxt 2 keeps its version on its class.
  const classVersion = (nuxt.constructor as { version?: string }).version
  const version = nuxt._version ?? classVersion
  return !!version && VERSION_2.test(version)
}
