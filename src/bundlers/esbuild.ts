// esbuild gives each file to only one plugin. So our plugin runs unplugin-vue itself, between its
// two passes.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Metafile, OnEndResult, PartialMessage } from 'esbuild'
import {
  createEsbuildPlugin,
  type EsbuildPlugin,
  type UnpluginInstance,
  type UnpluginOptions,
} from 'unplugin'
import { mightHaveDirective } from '../component/sfc/mentions'
import type { Options } from '../options/types'
import { savedText } from '../source/disk'
import type { VuePluginOptions } from './compiler-options'
import { rewrite, shouldCheckSheet, shouldRewrite, type Bundler } from './first-pass'
import type { Log } from './format'
import { PACKAGE, resolveVuePlugin, SECOND_PASS_NAME } from './package'
import {
  createPipeline,
  endBuild,
  startBuild,
  startWatching,
  stopWatching,
  type Pipeline,
} from './pipeline'
import { link, shouldLink } from './second-pass'

const HOW_TO_SET_UP =
  'esbuild gives each file to one plugin, so this one runs unplugin-vue itself. ' +
  'Remove the Vue plugin, and pass its options as bem(options, vueOptions).'

/** The names of the esbuild plugins that compile Vue files. */
const VUE_PLUGIN_NAME = /^(?:unplugin-vue|vue|vue-?[23]|esbuild-(?:plugin-)?vue.*)$/

/**
 * The namespace and the query in `sfc-script:src/Card.vue?type=script`. `C:` is not a namespace.
 */
const NAMESPACE_OR_QUERY = /^[\w-]{2,}:|\?.*$/g

/** @param vueOptions The options of unplugin-vue. */
export function esbuildPlugin(options?: Options, vueOptions?: object): EsbuildPlugin {
  const pipeline = createPipeline(options)
  // unplugin would paste source maps into the code between transforms. Our passes keep every line
  // in place, so they need no maps.
  pipeline.config.skipsMaps = true
  pipeline.config.compilerOptions = (vueOptions as VuePluginOptions)?.template?.compilerOptions
  /** The paths that reached the first pass. */
  const seen = new Set<string>()

  return {
    name: PACKAGE,
    async setup(build) {
      const { absWorkingDir: root = process.cwd(), plugins = [] } = build.initialOptions
      pipeline.config.configure(root, false)
      // esbuild does not tell a plugin whether it watches.
      startWatching(pipeline)
      build.onDispose(() => stopWatching(pipeline))
      const vue = await loadVuePlugin(root)
      const createChain = createEsbuildPlugin((_, meta) => [
        firstPass(pipeline, seen),
        vue.raw({ root, sourceMap: false, ...vueOptions }, meta),
        secondPass(pipeline),
      ])
      await createChain().setup(build)

      const rival = plugins.find(({ name }) => VUE_PLUGIN_NAME.test(name))
      build.initialOptions.metafile = true
      build.onEnd(({ metafile }) => checkSheets(pipeline, inputPaths(metafile, root)))
      build.onEnd(() => endBuild(pipeline))
      build.onEnd(({ metafile }) => {
        const missed = inputPaths(metafile, root).find(path => wasMissed(pipeline, seen, path))
        return reportSetUp(missed, rival?.name)
      })
    },
  }
}

async function loadVuePlugin(root: string): Promise<UnpluginInstance<object, false>> {
  const path = resolveVuePlugin('unplugin-vue', root, 'In esbuild')
  return (await import(pathToFileURL(path).href)).default
}

function firstPass(pipeline: Pipeline, seen: Set<string>): UnpluginOptions {
  return {
    name: PACKAGE,
    buildStart() {
      startBuild(pipeline)
      return pipeline.scanners.refresh()
    },
    transformInclude: id => shouldRewrite(pipeline, id),
    async transform(code, id) {
      seen.add(resolve(id))
      const bundler: Bundler = { warn: this.warn, error: this.error, watch: this.addWatchFile }
      const output = await rewrite(pipeline, code, id, bundler)
      return output?.code
    },
  }
}

function secondPass(pipeline: Pipeline): UnpluginOptions {
  return {
    name: SECOND_PASS_NAME,
    transformInclude: id => shouldLink(pipeline, id),
    transform(code, id) {
      return link(pipeline, code, id, this)?.code
    },
  }
}

/** Another plugin may have loaded a sheet before we were asked, so we go by the build's inputs. */
async function checkSheets(pipeline: Pipeline, paths: string[]): Promise<OnEndResult> {
  const warnings: PartialMessage[] = []
  const errors: PartialMessage[] = []
  const bundler: Bundler = {
    warn: ({ message }) => warnings.push({ text: message }),
    error: ({ message }) => errors.push({ text: message }),
    watch: () => undefined,
  }
  for (const path of new Set(paths)) {
    if (shouldCheckSheet(pipeline, path)) await rewrite(pipeline, '', path, bundler)
  }
  warnings.push(...pipeline.conventions.release().map(toMessage))
  return { warnings, errors }
}

const toMessage = ({ message, loc }: Log): PartialMessage => ({ text: message, location: loc })

function inputPaths(metafile: Metafile | undefined, root: string): string[] {
  const inputs = Object.keys(metafile?.inputs ?? {})
  return inputs.map(input => resolve(root, input.replace(NAMESPACE_OR_QUERY, '')))
}

/** Whether a file with directives got into the bundle without going through the first pass. */
function wasMissed(pipeline: Pipeline, seen: Set<string>, path: string): boolean {
  if (seen.has(path)) return false
  if (!shouldRewrite(pipeline, path)) return false
  return mightHaveDirective(savedText(path), pipeline.config.options)
}

/** Another Vue plugin is an error when it took a file from us, and a warning otherwise. */
function reportSetUp(missedPath: string | undefined, rivalName: string | undefined): OnEndResult {
  if (missedPath) {
    const cause = `Another plugin compiled ${missedPath}, so its directives were left in.`
    return { errors: [{ text: `${cause} ${HOW_TO_SET_UP}` }] }
  }
  if (!rivalName) return { warnings: [] }
  return { warnings: [{ text: `The plugin "${rivalName}" is not needed. ${HOW_TO_SET_UP}` }] }
}
