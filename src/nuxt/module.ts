import { PACKAGE, packageFile } from '../bundlers/package'
import { createPipeline } from '../bundlers/pipeline'
import { mergeOptions, validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import { trackNames } from './names'
import type { Nuxt } from './nuxt'
import { setUpNuxt2 } from './nuxt2'

export async function setUp(
  nuxt: Nuxt & { _version?: string },
  inline: Options = {},
): Promise<void> {
  const { rootDir, dev, build, vBemTransformer = {}, vueBem = {} } = nuxt.options
  const options = [vBemTransformer, vueBem, inline].map(validateInline).reduce(mergeOptions)
  const pipeline = createPipeline(options, {
    root: rootDir,
    developing: dev,
    nameOf: trackNames(nuxt),
  })

  // So that the runtime is bundled on the server too, and gets the build's settings.
  build.transpile.push(PACKAGE)
  nuxt.hook('imports:extend', (imports: unknown[]) =>
    imports.push({
      name: 'useBem',
      as: pipeline.config.options.composableName,
      from: packageFile('dist/runtime/vue'),
    }),
  )

  const version = nuxt._version ?? (nuxt.constructor as { version?: string }).version ?? ''
  if (/^v?2\./.test(version)) setUpNuxt2(nuxt, pipeline)
  // Imported here, as unplugin crashes Nuxt 2.
  else (await import('./nuxt3')).setUpNuxt3(nuxt, pipeline)
}
