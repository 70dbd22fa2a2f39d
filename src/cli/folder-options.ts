import { dirname } from 'node:path'
import { type ConfigFile, configIn, loadConfig } from '../options/config-file'
import type { Preset } from '../options/presets'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { memoize } from '../source/memoize'
import { Workspace } from '../workspace/workspace'

export type OptionsFor = (folder: string) => ResolvedOptions

/** `--preset` is the command line's only inline option. A config file decides the others. */
export function optionsOf(config: ConfigFile | undefined, preset?: Preset): ResolvedOptions {
  const inline = preset ? { check: { preset } } : {}
  return resolveOptions(inline, { config, root: process.cwd(), scope: 'all' })
}

/**
 * Each file follows the config file that is nearest to it, as it does in its own bundler, or else
 * that of the current folder.
 *
 * @param given The file of `--config`, which takes the place of all others.
 * @param preset That of `--preset`, which takes the place of each config file's.
 */
export function optionsByFolder(given: ConfigFile | undefined, preset?: Preset): OptionsFor {
  const optionsByConfig = memoize((path: string | undefined) =>
    optionsOf(path ? loadConfig(path) : given, preset),
  )
  if (given) return () => optionsByConfig(undefined)
  const nearestConfig = memoize((folder: string): string | undefined => {
    const parent = dirname(folder)
    return configIn(folder) ?? (parent === folder ? undefined : nearestConfig(parent))
  })
  return folder => optionsByConfig(nearestConfig(folder) ?? nearestConfig(process.cwd()))
}

export function workspaceFor(optionsFor: OptionsFor): Workspace {
  return new Workspace({
    settingsIn(folder) {
      try {
        return optionsFor(folder)
      } catch {
        // The config of a package that is not being checked is wrong.
        return optionsOf(undefined)
      }
    },
  })
}
