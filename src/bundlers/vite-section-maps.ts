import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { Plugin } from 'vite'
import type { Pipeline } from './pipeline'
import { parseRequest } from './request'

type Load = (
  this: unknown,
  ...args: unknown[]
) => Promise<{ code: string; map?: SourceMapInput } | undefined>

/**
 * A build loads `<script setup lang="ts">` as a module of its own, with the template inside, and Vue's map for it
 * ends in the SFC as we rewrote it. This loads it through Vue's plugin and leads the map on to the user's file.
 */
export function sectionLoader(
  pipeline: Pipeline,
  plugins: () => readonly Plugin[],
): Plugin['load'] {
  return async function (id, ...rest) {
    const { path, block } = parseRequest(id)
    const ours = block === 'script' ? pipeline.maps.get(path) : undefined
    const hook =
      ours && plugins().find(({ name }) => /^(?:vite:vue2?|unplugin-vue)$/.test(name))?.load
    if (!hook) return undefined
    const loaded = await (('handler' in hook ? hook.handler : hook) as Load).call(this, id, ...rest)
    return (
      loaded?.map && {
        ...loaded,
        map: remapping([loaded.map, ours as SourceMapInput], () => null).toString(),
      }
    )
  }
}
