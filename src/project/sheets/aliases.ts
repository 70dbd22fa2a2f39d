// The paths that a request may stand for, by the project's config files.
import { dirname, join } from 'node:path'
import type * as Tsconfig from 'get-tsconfig'
import { memoize } from '../../source/memoize'
import { lazy } from '../../source/require'
import { configIn, optionOf } from '../nuxt/config'
import { namesIn, parentOf } from '../nuxt/disk'
import { resolvePath, srcDirOf } from '../nuxt/layer'
import { isObject } from '../nuxt/static-value'
import { versionsOf } from '../nuxt/version'

type Matcher = (request: string) => string[]

const tsconfig = lazy<typeof Tsconfig>(() => require('get-tsconfig'))

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']
/** Nuxt 2 also takes `~assets/a.scss`. */
const NUXT_FOLDER = /^~?(assets|static|public)\//

/** An alias covers its own name and all below it: `@` covers `@/a`, and not `@scope/a`. */
export function applyAliases(aliases: Record<string, string>, request: string): string[] {
  return Object.entries(aliases).flatMap(([key, target]) => {
    const name = key.replace(/\/$/, '')
    const applies = request === name || request.startsWith(`${name}/`)
    return applies ? join(target, request.slice(name.length)) : []
  })
}

/** Those of a config file, and of the files that it refers to, where create-vue keeps `paths`. */
function matchersOf(path: string, followsReferences: boolean): Matcher[] {
  try {
    const config = tsconfig().parseTsconfig(path)
    const own = tsconfig().createPathsMatcher({ path, config }) ?? []
    const references = followsReferences ? (config.references ?? []) : []
    const referred = references
      .map(reference => join(dirname(path), reference.path))
      .map(target => (target.endsWith('.json') ? target : join(target, 'tsconfig.json')))
    return [own, ...referred.map(target => matchersOf(target, false))].flat()
  } catch {
    // It is missing, or extends a file that Nuxt has yet to write.
    return []
  }
}

function nuxtMatcher(folder: string): Matcher[] {
  const config = configIn(folder)
  if (!config) return []
  const { root } = config
  const srcDirs = new Set(versionsOf(config).map(version => srcDirOf(config, version) ?? root))
  const given = optionOf(config, 'alias')

  return [...srcDirs].map(srcDir => {
    const aliases: Record<string, string> = { '~~': root, '@@': root, '~': srcDir, '@': srcDir }
    for (const [name, target] of Object.entries(isObject(given) ? given : {})) {
      const path = resolvePath(target, root, { root, srcDir })
      if (path) aliases[name] = path
    }
    return request => applyAliases(aliases, request.replace(NUXT_FOLDER, '~/$1/'))
  })
}

/** Gives a function that remembers each folder's config files, so keep it only for one run. */
export function createConfigAliases(): (request: string, folder: string) => string[] {
  const matchersFor: (folder: string) => Matcher[] = memoize(folder => {
    const parent = parentOf(folder)
    const names = new Set(namesIn(folder))
    const configs = CONFIG_NAMES.filter(name => names.has(name)).map(name => join(folder, name))
    const own = configs.flatMap(path => matchersOf(path, true))
    return [...own, ...nuxtMatcher(folder), ...(parent ? matchersFor(parent) : [])]
  })
  return (request, folder) => matchersFor(folder).flatMap(match => match(request))
}
