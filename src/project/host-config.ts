import { join } from 'node:path'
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

function configsIn(folder: string): HostConfig[] {
  const names = namesIn(folder).filter(name => /\.[cm]?[jt]s$/.test(name))
  return HOSTS.flatMap(host =>
    names
      .filter(name => name.startsWith(`${host}.config.`))
      .map(name => {
        const path = join(folder, name)
        const text = textAt(path)
        const hasPlugin = text.includes('unplugin-vue-bem')
        return { host, path, hasPlugin, hasNamingOption: hasPlugin && NAMING_OPTION.test(text) }
      }),
  )
}

/** Of the nearest folder that has any, the config with our plugin, or else the likeliest one. */
export function hostConfigFor(start: string): HostConfig | undefined {
  for (const folder of foldersFrom(start)) {
    const configs = configsIn(folder)
    if (configs.length) return configs.find(({ hasPlugin }) => hasPlugin) ?? configs[0]
  }
}
