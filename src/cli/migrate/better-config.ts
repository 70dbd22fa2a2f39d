// Finds naming options under which clearly more classes would be converted, by trying them.
import { migrateFile, type MigratedFile } from '../../core/migrate'
import { fittingOptions } from '../../migrate/fitting-config'
import { resolveOptions, type ResolvedOptions } from '../../options/resolve'
import type { BemOptions } from '../../runtime/types'
import type { View } from '../../workspace/view'

/** Each suggestion costs the user a config file, so it has to gain this many tags and this share. */
const MIN_GAIN = 2
const MIN_GAIN_SHARE = 0.05

/** The files that share one config, and the migration of each. */
export interface ConfigGroup {
  options: ResolvedOptions
  paths: string[]
  results: MigratedFile[]
}

/** How many tags would get a directive, with these options laid over the group's. */
async function convertedWith(
  bemOptions: BemOptions,
  { options, paths }: ConfigGroup,
  view: View,
): Promise<number> {
  const tried = resolveOptions(
    { bemOptions },
    { config: options.config, root: options.root, scope: 'all' },
  )
  let converted = 0
  for (const file of paths.flatMap(path => view.read(path) ?? [])) {
    const result = await migrateFile(file, { options: tried, view, isConfigGiven: true })
    if ('changes' in result) converted += result.converted
  }
  return converted
}

export async function betterOptions(
  group: ConfigGroup,
  view: View,
): Promise<BemOptions | undefined> {
  const { settings } = group.options
  const voted = fittingOptions(
    group.results.map(({ vote }) => vote),
    settings,
  )
  const hasNamingLeft = group.results.some(({ left }) =>
    left.some(({ reason }) => reason === 'naming' || reason === 'value'),
  )
  if (!voted && !(hasNamingLeft && settings.hyphenate)) return undefined

  let best: BemOptions = {}
  let bestCount = await convertedWith(best, group, view)
  async function keepIfBetter(change: BemOptions, hasToGain: boolean): Promise<void> {
    const count = await convertedWith({ ...best, ...change }, group, view)
    const needed = hasToGain ? Math.max(MIN_GAIN, bestCount * MIN_GAIN_SHARE) : 0
    if (count - bestCount < needed) return
    best = { ...best, ...change }
    bestCount = count
  }

  // A namespace or a modifier's delimiter need not convert more tags. They make the directives shorter.
  if (voted?.namespace !== undefined) await keepIfBetter({ namespace: voted.namespace }, false)
  if (voted?.delimiters) await keepIfBetter({ delimiters: voted.delimiters }, false)
  if (settings.hyphenate) await keepIfBetter({ hyphenate: false }, true)

  const { namespace, hyphenate, delimiters } = best
  return Object.keys(best).length ? { namespace, hyphenate, delimiters } : undefined
}
