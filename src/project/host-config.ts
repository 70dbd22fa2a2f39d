import { join } from 'node:path'
import { toArray } from '../source/lists'
import { configPathIn as nuxtConfigPathIn } from './nuxt/config'
import { namesIn, parentOf, textAt } from './nuxt/disk'

/** A framework comes before its bundler. */
const HOSTS = [
  'nuxt',
  'quasar',
  'astro',
  'vue',
  'vite',
  'rspack',
  'webpack',
  'rollup',
  'rolldown',
] as const
const NAMING_OPTION =
  /\b(?:bemOptions|directiveName|priorityBlockName|blockName)\b|\bcompat\s*:\s*["']v/

/** The config file of a bundler or a framework. It is read as text, and never run. */
export interface HostConfig {
  host: (typeof HOSTS)[number]
  path: string
  hasPlugin: boolean
  /** It gives our plugin an option that decides the classes, which only the build sees. */
  hasNamingOption: boolean
}

/** A folder and those above it, up to the root of its repository. */
export function foldersFrom(folder: string | undefined): string[] {
  if (!folder) return []
  return namesIn(folder).includes('.git') ? [folder] : [folder, ...foldersFrom(parentOf(folder))]
}

function readConfig(host: HostConfig['host'], path: string): HostConfig {
  const text = textAt(path)
  const hasPlugin = text.includes('unplugin-vue-bem')
  return { host, path, hasPlugin, hasNamingOption: hasPlugin && NAMING_OPTION.test(text) }
}

function configsIn(folder: string): HostConfig[] {
  const scripts = namesIn(folder).filter(name => /\.[cm]?[jt]s$/.test(name))
  function pathsOf(host: HostConfig['host']): string[] {
    if (host === 'nuxt') return toArray(nuxtConfigPathIn(folder) ?? [])
    const names = scripts.filter(name => name.startsWith(`${host}.config.`))
    return names.map(name => join(folder, name))
  }
  return HOSTS.flatMap(host => pathsOf(host).map(path => readConfig(host, path)))
}

/** Of the nearest folder that has any, the config with our plugin, or else the likeliest one. */
export function hostConfigFor(start: string): HostConfig | undefined {
  for (const folder of foldersFrom(start)) {
    const configs = configsIn(folder)
    if (configs.length) return configs.find(({ hasPlugin }) => hasPlugin) ?? configs[0]
  }
}
