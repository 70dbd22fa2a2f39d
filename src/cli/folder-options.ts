import { dirname } from 'node:path'
import { configIn, loadConfig, type ConfigFile } from '../options/config-file'
import type { Preset } from '../options/presets'
import { resolveOptions, type ResolvedOptions } from '../options/resolve'
import { memoize } from '../source/memoize'
import type { Host } from '../workspace/host'
import { Workspace } from '../workspace/workspace'

export type OptionsFor = (folder: string) => ResolvedOptions

/** `--preset` is the command line's only inline option. A config file decides the others. */
export function optionsOf(config: ConfigFile | undefined, preset?: Preset): ResolvedOptions {
  const inline = preset ? { check: { preset } } : {}
  return resolveOptions(inline, { config, root: process.cwd(), scope: 'all' })
}

/**
 * Each file uses its nearest config file, or else the config of the current folder.
 *
 * @param given The file of `--config`, which replaces all other config files.
 * @param preset The value of `--preset`, which overrides the preset of each config file.
 * @param planned A config file that is not written yet, for the files that have none.
 */
export function optionsByFolder(
  given: ConfigFile | undefined,
  preset?: Preset,
  planned?: ConfigFile,
): OptionsFor {
  const optionsByConfig = memoize((path: string | undefined) =>
    optionsOf(path ? loadConfig(path) : (given ?? planned), preset),
  )
  if (given) return () => optionsByConfig(undefined)
  const nearestConfig = memoize((folder: string): string | undefined => {
    const parent = dirname(folder)
    return configIn(folder) ?? (parent === folder ? undefined : nearestConfig(parent))
  })
  return folder => optionsByConfig(nearestConfig(folder) ?? nearestConfig(process.cwd()))
}

export function workspaceFor(optionsFor: OptionsFor, host: Pick<Host, 'isEditor'> = {}): Workspace {
  return new Workspace({
    ...host,
    settingsIn(folder) {
      try {
        return optionsFor(folder)
      } catch {
        // This config is invalid, but its package is only read and not checked.
        return optionsOf(undefined)
      }
    },
  })
}
