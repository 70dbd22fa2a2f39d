import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  createEsbuildPlugin,
  type EsbuildPlugin,
  type UnpluginInstance,
  type UnpluginOptions,
} from 'unplugin'
import { mightHaveDirective } from '../component/sfc/mentions'
import type { Options } from '../options/types'
import { load } from '../source/require'
import { PACKAGE, Pipeline } from './pipeline'

// esbuild runs one loader for a file, so separate plugins cannot follow each other. Ours holds unplugin-vue between its two passes.

const SET_UP =
  'esbuild gives each file to one plugin, so this one runs unplugin-vue itself. Remove the Vue plugin, and pass its options as bem(options, vueOptions).'

async function loadVuePlugin(root: string): Promise<UnpluginInstance<object, false>> {
  let path: string
  try {
    path = load.resolve('unplugin-vue', { paths: [root, import.meta.dirname] })
  } catch {
    throw new Error(
      'In esbuild, Vue files are compiled through unplugin-vue, which is missing. Install it with "npm install -D unplugin-vue".',
    )
  }
  return (await import(pathToFileURL(path).href)).default
}

/** @param vueOptions The options of unplugin-vue. */
export function esbuildPlugin(options?: Options, vueOptions?: object): EsbuildPlugin {
  const pipeline = new Pipeline(options)
  pipeline.skipsMaps = true
  const seen = new Set<string>()

  // Between transforms, unplugin would paste source maps into the text. Neither pass moves a line, so they give none.
  const passes = (vue: UnpluginOptions): UnpluginOptions[] => [
    {
      name: PACKAGE,
      buildStart: () => pipeline.startBuild(),
      transformInclude: id => pipeline.rewrites(id),
      async transform(code, id) {
        seen.add(resolve(id))
        return (
          await pipeline.rewrite(code, id, {
            warn: this.warn,
            error: this.error,
            watch: this.addWatchFile,
          })
        )?.code
      },
    },
    vue,
    {
      name: `${PACKAGE}-link`,
      transformInclude: id => pipeline.links(id),
      transform: (code, id) => pipeline.link(code, id)?.code,
    },
  ]

  return {
    name: PACKAGE,
    async setup(build) {
      const { absWorkingDir: root = process.cwd(), plugins = [] } = build.initialOptions
      pipeline.configure(root, false)
      const { raw } = await loadVuePlugin(root)
      await createEsbuildPlugin((_, meta) =>
        passes(raw({ root, sourceMap: false, ...vueOptions }, meta)),
      )().setup(build)

      const rival = plugins.find(({ name }) =>
        /^(?:unplugin-vue|vue|vue-?[23]|esbuild-(?:plugin-)?vue.*)$/.test(name),
      )
      build.initialOptions.metafile = true
      build.onEnd(({ metafile }) => {
        const missed = Object.keys(metafile?.inputs ?? {})
          .map(input => resolve(root, input.replace(/^[\w-]{2,}:|\?.*$/g, '')))
          .find(
            path =>
              !seen.has(path) &&
              pipeline.rewrites(path) &&
              mightHaveDirective(readFileSync(path, 'utf8'), pipeline.options),
          )
        if (missed)
          return {
            errors: [
              {
                text: `Another plugin compiled ${missed}, so its directives were left in. ${SET_UP}`,
              },
            ],
          }
        return {
          warnings: rival ? [{ text: `The plugin "${rival.name}" is not needed. ${SET_UP}` }] : [],
        }
      })
    },
  }
}
