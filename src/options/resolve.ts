import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Project } from '../project/project'
import { defaultSettings, withOptions } from '../runtime/settings'
import { invalidOption } from '../source/option-error'
import type { CheckSettings } from '../style-check/engine'
import type { TransformSettings } from '../transform/transform'
import type { ConfigFile } from './config-file'
import { createFilter } from './filter'
import { activeRules, ruleNameOf } from './rules'
import type { CheckOptions, Options } from './types'
import { validateOptions } from './validate'

export interface ResolvedOptions extends TransformSettings, CheckSettings {
  /** Whether a path is an SFC that we handle. */
  includes: (path: string) => boolean
  /** The project is a Nuxt app, whose names only our module knows. */
  isNuxt: boolean
  /** The options as given, merged. */
  merged: Options
}

const defined = <T extends object>(object: T | undefined): Partial<T> =>
  Object.fromEntries(
    Object.entries(object ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<T>

function mergeCheck(base: CheckOptions, over: CheckOptions): CheckOptions {
  const replaced = Object.keys(defined(over.rules)).map(ruleNameOf)
  const kept = Object.entries(base.rules ?? {}).filter(
    ([key]) => !replaced.includes(ruleNameOf(key)),
  )
  const customRules = [
    ...(base.customRules?.filter(
      rule => !over.customRules?.some(({ name }) => name === rule.name),
    ) ?? []),
    ...(over.customRules ?? []),
  ]
  return {
    ...base,
    ...defined(over),
    rules: { ...Object.fromEntries(kept), ...defined(over.rules) } as CheckOptions['rules'],
    customRules,
  }
}

export function mergeOptions(base: Options, over: Options): Options {
  const delimiters = { ...base.bemOptions?.delimiters, ...defined(over.bemOptions?.delimiters) }
  return {
    ...base,
    ...defined(over),
    bemOptions: { ...base.bemOptions, ...defined(over.bemOptions), delimiters },
    check:
      base.check && over.check ? mergeCheck(base.check, over.check) : (over.check ?? base.check),
  }
}

/** Refuses what is wrong with inline options whatever a config file may add. */
export function validateInline(options: unknown): Options {
  const valid = validateOptions(options)
  if (valid.check) activeRules(valid.check, true)
  return valid
}

export interface Surroundings {
  config?: ConfigFile
  /** The project's folder, when no config file marks it. */
  root: string
  scope: 'directive' | 'all'
}

export function resolveOptions(
  inline: Options,
  { config, root, scope }: Surroundings,
): ResolvedOptions {
  const merged = mergeOptions(config?.options ?? {}, validateOptions(inline))
  const { compat, check = {} } = merged
  const settings = withOptions(defaultSettings, merged)
  if (compat) settings[compat === 'v-bem-transformer' ? 'legacyCase' : 'flagsOnly'] = true
  if (settings.element === settings.modifier)
    throw invalidOption('bemOptions.delimiters', 'element and modifier must differ.')
  const folder = config ? dirname(config.path) : root
  return {
    settings,
    directiveName: merged.directiveName ?? 'v-bem',
    composableName: merged.composableName ?? 'useBem',
    precompute: merged.precompute ?? compat !== 'v-bem-transformer',
    includes: createFilter(merged, [root, folder]),
    rules: check ? activeRules(check, false) : [],
    scope: (check && check.scope) || scope,
    root: folder,
    project: new Project(folder),
    isNuxt: ['ts', 'js', 'mjs'].some(extension =>
      existsSync(join(folder, `nuxt.config.${extension}`)),
    ),
    merged,
  }
}
