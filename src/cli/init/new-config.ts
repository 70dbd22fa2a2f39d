// The config file that fits the code as it is.
import { dirname, resolve } from 'node:path'
import { mightUseBem } from '../../component/sfc/mentions'
import { unaskedConvention } from '../../core/conventions'
import { migrateFile, type MigratedFile } from '../../core/migrate'
import type { ConfigFile } from '../../options/config-file'
import type { ResolvedOptions } from '../../options/resolve'
import type { Options } from '../../options/types'
import { hostConfigFor } from '../../project/host-config'
import { withOptions } from '../../runtime/settings'
import type { BemOptions } from '../../runtime/types'
import { addTo } from '../../source/lists'
import type { Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { View } from '../../workspace/view'
import { betterOptions } from '../migrate/better-config'

const CONFIG_NAME = 'vue-bem.config.json'

/** A convention is plainly not followed if this many files, and this share of those with styles, break it. */
const MIN_BREAKING_FILES = 3
const MIN_BREAKING_SHARE = 0.3

export interface DroppedRule {
  name: string
  warnings: number
  files: number
}

/** It is JSON, which loads faster than a script and fits any project's module format and linter. */
export function configWith(options: Options): ConfigFile {
  const text = `${JSON.stringify(options, null, 2)}\n`
  return { path: resolve(CONFIG_NAME), text, options: JSON.parse(text), imports: new Map() }
}

/** The naming options of the hand-written classes. The defaults are written out too. */
export async function namingOfCode(
  sfcs: SourceFile[],
  options: ResolvedOptions,
  view: View,
): Promise<BemOptions> {
  // Other options would change the classes of the directives that are there.
  const isInUse = sfcs.some(({ path, text }) =>
    hostConfigFor(view, dirname(path))?.hasPlugin
      ? mightUseBem(text, options)
      : /v-bem|useBem/.test(text),
  )
  const results: MigratedFile[] = []
  for (const file of isInUse ? [] : sfcs) {
    const result = await migrateFile(file, { options, view, isConfigGiven: true })
    if ('changes' in result) results.push(result)
  }
  const better = await betterOptions(
    { options, paths: sfcs.map(({ path }) => path), results },
    view,
  )
  const { namespace, hyphenate, element, modifier, modifierValue } = withOptions(options.settings, {
    bemOptions: better,
  })
  return { namespace, hyphenate, delimiters: { element, modifier, modifierValue } }
}

/** @param styledFiles How many of the checked files have styles. */
export function rulesToDrop(
  problems: Problem[],
  styledFiles: number,
  options: ResolvedOptions,
): DroppedRule[] {
  const byRule = new Map<string, string[]>()
  for (const problem of problems) {
    if (unaskedConvention(problem, options)) addTo(byRule, problem.rule, problem.range.file.path)
  }
  const minFiles = Math.max(MIN_BREAKING_FILES, styledFiles * MIN_BREAKING_SHARE)
  return [...byRule]
    .map(([name, paths]) => ({ name, warnings: paths.length, files: new Set(paths).size }))
    .filter(({ files }) => files >= minFiles)
    .sort((a, b) => b.warnings - a.warnings)
}
