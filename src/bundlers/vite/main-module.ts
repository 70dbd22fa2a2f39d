// After an edit of a template, Vue's plugin updates as little as it can. But that edit may also
// change what we write into the SFC's main module: the template's note, and the stamp.
import type { HmrContext, Plugin } from 'vite'
import { mightUseBem } from '../../component/sfc/mentions'
import { shouldRewrite } from '../first-pass'
import type { Pipeline } from '../pipeline'
import { parseRequest } from '../request'
import { plannedStamp } from '../stamps'

/** With this export, Vue only replaces the render function of mounted instances. */
const RERENDER_ONLY = /\bexport(?= const _rerender_only\b)/

/** By path, the block name in each component's `Stamp` when the browser last loaded it. */
type ServedBlocks = Map<string, string | undefined>

/** What the module graphs of Vite 5 and of an environment have in common. */
interface ModuleGraph<Module> {
  getModulesByFile: (file: string) => Set<Module> | undefined
  invalidateModule: (module: Module, seen: Set<Module>, timestamp: number, isHmr: boolean) => void
}

interface ModuleNode {
  id: string | null
}

export function mainModuleHooks(pipeline: Pipeline): Partial<Plugin> {
  const served: ServedBlocks = new Map()
  return {
    apply: 'serve',
    enforce: 'post',
    hotUpdate(update) {
      if (update.type !== 'update') return undefined
      return updateThroughMain(pipeline, update, this.environment.moduleGraph)
    },
    // For Vite 5, which has no environments.
    handleHotUpdate: update => updateThroughMain(pipeline, update, update.server.moduleGraph),
    transform(code, id, options) {
      const { environment } = this
      const isForServer = environment ? environment.config.consumer === 'server' : options?.ssr
      if (isForServer || !takeNewStamp(pipeline, served, id)) return undefined
      // Replace `export` with spaces, so that the source map stays valid.
      return { code: code.replace(RERENDER_ONLY, word => ' '.repeat(word.length)), map: null }
    },
  }
}

function isMain({ id }: ModuleNode): boolean {
  const request = parseRequest(id ?? '')
  return request.isMain && !request.isAsset && !!id
}

const isTemplate = ({ id }: ModuleNode): boolean => parseRequest(id ?? '').section === 'template'

/**
 * A Pug template is a separate module, whose URL still has the old `lang` and `TemplateNote`. So
 * update the main module instead, as Vue does for HTML. The component keeps its state.
 */
async function updateThroughMain<Module extends ModuleNode>(
  pipeline: Pipeline,
  { file, modules, read, timestamp }: Omit<HmrContext, 'modules'> & { modules: Module[] },
  graph: ModuleGraph<Module>,
): Promise<Module[] | undefined> {
  if (!modules.some(isTemplate) || !shouldRewrite(pipeline, file)) return undefined
  if (!mightUseBem(await read(), pipeline.config.options)) return undefined

  const all = [...(graph.getModulesByFile(file) ?? [])]
  // A new timestamp in its URL makes the browser fetch the template again.
  for (const template of all.filter(isTemplate)) {
    graph.invalidateModule(template, new Set(), timestamp, true)
  }
  const others = modules.filter(module => !isTemplate(module) && !isMain(module))
  return [...all.filter(isMain), ...others]
}

/** Whether the block name in a component's `Stamp` changed, so that Vue must mount it again. */
function takeNewStamp(pipeline: Pipeline, served: ServedBlocks, id: string): boolean {
  const { path, isMain: asksForComponent } = parseRequest(id)
  if (!asksForComponent || !shouldRewrite(pipeline, id)) return false
  const block = plannedStamp(pipeline.stamps, path)?.block
  const isNew = !!block && served.has(path) && served.get(path) !== block
  served.set(path, block)
  return isNew
}
