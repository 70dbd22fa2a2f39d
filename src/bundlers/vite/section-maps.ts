import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { Plugin } from 'vite'
import type { Pipeline } from '../pipeline'
import { parseRequest } from '../request'

type LoadHook = (
  this: unknown,
  id: string,
  ...rest: unknown[]
) => Promise<{ code: string; map?: SourceMapInput } | undefined>

const VUE_PLUGIN_NAME = /^(?:vite:vue2?|unplugin-vue)$/

/**
 * A build loads `<script setup lang="ts">` as a separate module, with the template inside. Vue's
 * source map for it points to our rewritten SFC. This hook loads the module through Vue's plugin,
 * and combines the two maps so that they point to the user's file.
 */
export function sectionLoader(
  { maps }: Pipeline,
  plugins: () => readonly Plugin[],
): Plugin['load'] {
  const handler: LoadHook = async function (id, ...rest) {
    const { path, section } = parseRequest(id)
    if (section !== 'script') return undefined
    const ourMap = maps.get(path)
    if (!ourMap) return undefined

    const loaded = await findVueLoadHook(plugins())?.call(this, id, ...rest)
    if (!loaded?.map) return undefined
    const map = remapping([loaded.map, ourMap as SourceMapInput], () => null)
    return { ...loaded, map: map.toString() }
  }
  return { filter: { id: /type=script/ }, handler } as Plugin['load']
}

function findVueLoadHook(plugins: readonly Plugin[]): LoadHook | undefined {
  const hook = plugins.find(({ name }) => VUE_PLUGIN_NAME.test(name))?.load
  if (!hook) return undefined
  return ('handler' in hook ? hook.handler : hook) as LoadHook
}
