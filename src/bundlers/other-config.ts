// A build has one set of options, while the CLI takes the config file nearest to each SFC. So a
// package with a config file of its own may pass its checks, and get other classes in an app.
import { basename, dirname } from 'node:path'
import { mightUseBem } from '../component/sfc/mentions'
import { configIn, loadConfig } from '../options/config-file'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { readSavedFile } from '../source/disk'
import { isSameFile } from '../source/paths'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'

interface OtherConfig {
  file: SourceFile
  options: ResolvedOptions
  /** How it differs from the build's options, in words. */
  differences: string[]
}

/** For each folder, its nearest config file, if that gives other class names than the build. */
export type OtherConfigs = Map<string, OtherConfig | undefined>

/** The options that decide a component's classes. */
function namingOf({ settings, directiveName, merged }: ResolvedOptions): Record<string, unknown> {
  // Users know these two settings as the `compat` option.
  const { legacyCase: _, flagsOnly: __, ...named } = settings
  return { ...named, directiveName, compat: merged.compat ?? '' }
}

function differencesOf(own: ResolvedOptions, build: ResolvedOptions): string[] {
  const built = namingOf(build)
  return Object.entries(namingOf(own))
    .filter(([key, value]) => value !== built[key])
    .map(([key, value]) => {
      const [here, there] = [value, built[key]].map(item => JSON.stringify(item))
      return `${key} is ${here} here and ${there} in the build`
    })
}

function compare(path: string, build: ResolvedOptions): OtherConfig | undefined {
  const isBuildsOwn = !!build.config && isSameFile(build.config.path, path)
  if (isBuildsOwn) return undefined
  try {
    const options = resolveOptions({}, { config: loadConfig(path), root: build.root, scope: 'all' })
    const differences = differencesOf(options, build)
    return differences.length ? { file: readSavedFile(path), options, differences } : undefined
  } catch {
    // The build does not need this file, and so must not fail on it. The CLI says what is wrong.
    return undefined
  }
}

function otherConfigOf(
  known: OtherConfigs,
  folder: string,
  build: ResolvedOptions,
): OtherConfig | undefined {
  const isTop = dirname(folder) === folder || basename(folder) === 'node_modules'
  if (isTop) return undefined
  if (!known.has(folder)) {
    const path = configIn(folder)
    known.set(folder, path ? compare(path, build) : otherConfigOf(known, dirname(folder), build))
  }
  return known.get(folder)
}

/** The warning for the config file nearest to an SFC, if that would give it other classes. */
export function otherConfigWarnings(
  known: OtherConfigs,
  sfc: SourceFile,
  build: ResolvedOptions,
): Problem[] {
  const other = otherConfigOf(known, dirname(sfc.path), build)
  if (!other) return []
  if (!mightUseBem(sfc.text, build) && !mightUseBem(sfc.text, other.options)) return []
  const message =
    `The build does not follow this file, though the CLI does: ${other.differences.join(', ')}. ` +
    "Its components get the build's classes. Make the two agree, or build the package by itself."
  return [{ rule: 'vue-bem/config', severity: 'warn', message, range: other.file.range(0, 0) }]
}
