import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

const CONFIG_FILES = ['nuxt.config.ts', 'nuxt.config.js', 'nuxt.config.mjs']
const IN_COMPONENTS_OR_PAGES = /[\\/](?:components|pages)[\\/]/

export function isNuxtApp(folder: string): boolean {
  return CONFIG_FILES.some(name => existsSync(join(folder, name)))
}

/** Nuxt names components and pages by their folders too: `components/user/Card.vue` is UserCard. */
export function nuxtMayRename(path: string): boolean {
  return IN_COMPONENTS_OR_PAGES.test(resolve(path))
}
