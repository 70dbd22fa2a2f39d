import { join } from 'node:path'
import { toArray } from '../source/lists'
import { escapeRegExp } from '../source/text'
import type { View } from '../workspace/view'
import { foldersInRepository } from './folders'
import { configPathIn as nuxtConfigPathIn } from './nuxt/config'

/** In order of priority: a Nuxt app may also have a `vite.config.js`. */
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
const PLUGIN_IMPORT =
  /([\w$]+)\s*(?:from|=\s*require\()\s*["']unplugin-vue-bem\/(?:vite|webpack|rspack|rollup|rolldown)["']/
const STYLE_DATA_OPTION = /\b(?:additionalData|prependData|modifyVars)\b/

/** The config file of a bundler or a framework. It is read as text, and never run. */
export interface HostConfig {
  host: (typeof HOSTS)[number]
  path: string
  hasPlugin: boolean
  /** It gives our plugin an option that changes class names. The CLI does not see that option. */
  hasNamingOption: boolean
  /** It adds code or variables to each style, as `additionalData` does. */
  addsToStyles: boolean
}

/** The group is a string, which may hold the `//` of a URL or the `/*` of a glob. `#` is YAML's. */
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*'|`[^`]*`)|\/\/.*|\/\*[^]*?(?:\*\/|$)|(?<!\S)#.*/g

/** A config file in JavaScript, JSON or YAML, without its comments. */
export const codeOfConfig = (text: string): string => text.replace(STRING_OR_COMMENT, '$1')

/** The name that a config imports our plugin under. */
export const importedPluginName = (code: string): string | undefined =>
  PLUGIN_IMPORT.exec(code)?.[1]

/** An import alone, beside a `bem()` that is commented out, does not count. */
export function usesPlugin(code: string): boolean {
  const name = importedPluginName(code)
  if (!name) return code.includes('unplugin-vue-bem')
  return code.split(new RegExp(`(?<![\\w$-])${escapeRegExp(name)}(?![\\w$-])`)).length > 2
}

function readConfig(view: View, host: HostConfig['host'], path: string): HostConfig {
  const text = codeOfConfig(view.textAt(path))
  const hasPlugin = usesPlugin(text)
  const hasNamingOption = hasPlugin && NAMING_OPTION.test(text)
  return { host, path, hasPlugin, hasNamingOption, addsToStyles: STYLE_DATA_OPTION.test(text) }
}

function configsIn(view: View, folder: string): HostConfig[] {
  const scripts = view.namesIn(folder, /\.config\..*[jt]s$/)
  function pathsOf(host: HostConfig['host']): string[] {
    if (host === 'nuxt') return toArray(nuxtConfigPathIn(view, folder) ?? [])
    const names = scripts.filter(name => name.startsWith(`${host}.config.`))
    return names.map(name => join(folder, name))
  }
  return HOSTS.flatMap(host => pathsOf(host).map(path => readConfig(view, host, path)))
}

/** Looks in the nearest folder that has a config. A config that has our plugin is preferred. */
export function hostConfigFor(view: View, start: string): HostConfig | undefined {
  for (const folder of foldersInRepository(view, start)) {
    const configs = view.shared(['host configs', folder], view => configsIn(view, folder))
    if (configs.length) return configs.find(({ hasPlugin }) => hasPlugin) ?? configs[0]
  }
}
