import { toPosix } from '../source/text'
import type { Nuxt } from './nuxt'

interface Route {
  name?: string
  /** Nuxt 3 and 4. */
  file?: string
  /** Nuxt 2. */
  component?: unknown
  children?: Route[]
}

/** Gives the name that Nuxt has for a file: its auto-import name, or its route's. Both are known before any transform. */
export function trackNames(nuxt: Nuxt): (path: string) => string | undefined {
  const components = new Map<string, string>()
  const pages = new Map<string, string>()
  const add = (names: Map<string, string>, path: unknown, name: string | undefined): void => {
    // Nuxt 2 doubles the backslashes of a Windows path.
    const key = typeof path === 'string' && toPosix(path).replace(/(?!^)\/\//g, '/')
    if (key && name && !names.has(key)) names.set(key, name)
  }
  const addRoutes = (routes: Route[]): void =>
    routes.forEach(({ name, file, component, children = [] }) => {
      // The i18n module adds `___en`.
      add(pages, file ?? component, name?.replace(/___.*/, ''))
      addRoutes(children)
    })

  nuxt.hook('components:extend', (list: { filePath: string; pascalName: string }[]) => {
    components.clear()
    for (const { filePath, pascalName } of list) add(components, filePath, pascalName)
  })
  for (const hook of ['pages:extend', 'build:extendRoutes']) {
    nuxt.hook(hook, (routes: Route[]) => {
      pages.clear()
      addRoutes(routes)
    })
  }
  return path => pages.get(toPosix(path)) ?? components.get(toPosix(path))
}
