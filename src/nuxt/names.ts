import { spellingsOf } from '../source/paths'
import { toPosix } from '../source/text'
import type { Nuxt } from './nuxt'

interface Route {
  name?: string
  /** The page's path in Nuxt 3 and 4. */
  file?: string
  /** The page's path in Nuxt 2. */
  component?: unknown
  children?: Route[]
}

type NamesByPath = Map<string, string>

/** The `___en` that the i18n module adds to the name of a route. */
const LOCALE_SUFFIX = /___.*/

/** Nuxt 2 doubles the backslashes of a Windows path. A leading `//` starts a network path. */
const DOUBLED_SLASH = /(?!^)\/\//g

/**
 * Returns a function that gives Nuxt's name for a file: its route's, or else its auto-import name.
 * Both are known before any transform.
 */
export function trackNames(nuxt: Nuxt): (path: string) => string | undefined {
  const components: NamesByPath = new Map()
  const pages: NamesByPath = new Map()

  nuxt.hook('components:extend', (list: { filePath: string; pascalName: string }[]) => {
    components.clear()
    for (const { filePath, pascalName } of list) addName(components, filePath, pascalName)
  })
  // The second hook is Nuxt 2's.
  for (const hook of ['pages:extend', 'build:extendRoutes']) {
    nuxt.hook(hook, (routes: Route[]) => {
      pages.clear()
      addRoutes(pages, routes)
    })
  }
  return path => pages.get(toPosix(path)) ?? components.get(toPosix(path))
}

function addRoutes(pages: NamesByPath, routes: Route[]): void {
  for (const { name, file, component, children = [] } of routes) {
    addName(pages, file ?? component, name?.replace(LOCALE_SUFFIX, ''))
    addRoutes(pages, children)
  }
}

/** A file keeps the first name that it is given. */
function addName(names: NamesByPath, path: unknown, name: string | undefined): void {
  if (typeof path !== 'string' || !path || !name) return
  for (const spelling of spellingsOf(path)) {
    const key = toPosix(spelling).replace(DOUBLED_SLASH, '/')
    if (!names.has(key)) names.set(key, name)
  }
}
