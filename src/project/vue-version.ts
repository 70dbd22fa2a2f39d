import { join } from 'node:path'
import type { View } from '../workspace/view'
import { manifestIn, parentOf } from './folders'

const MAJOR_AND_MINOR = /(\d+)(?:\.(\d+))?/

/** The installed `[major, minor]` of Vue, or else the lowest version that package.json allows. */
function vueVersionAt(view: View, folder: string | undefined): [number, number] | undefined {
  if (!folder) return undefined
  const { dependencies, devDependencies, peerDependencies } = manifestIn(view, folder)
  const asked = { ...devDependencies, ...dependencies, ...peerDependencies }
  const installed = manifestIn(view, join(folder, 'node_modules/vue')).version
  const isNuxt2 = MAJOR_AND_MINOR.exec(asked.nuxt ?? '')?.[1] === '2'
  const match = MAJOR_AND_MINOR.exec(installed ?? asked.vue ?? (isNuxt2 ? '2.7' : ''))
  return match ? [Number(match[1]), Number(match[2] ?? 0)] : vueVersionAt(view, parentOf(folder))
}

export const hasVue2 = (view: View, folder: string): boolean =>
  view.shared(['has Vue 2', folder], view => vueVersionAt(view, folder)?.[0] === 2)

/** Whether a folder's Vue is older than the versions that we support. */
export function hasTooOldVue(view: View, folder: string): boolean {
  const [major, minor] = vueVersionAt(view, folder) ?? [3, 3]
  return major === 2 ? minor < 7 : major === 3 && minor < 3
}
