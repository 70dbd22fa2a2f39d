import { dirname } from 'node:path'
import { defaultSettings, withOptions } from '../runtime/settings'
import type { Settings } from '../runtime/types'
import { invalidOption } from '../source/option-error'
import type { CheckSettings } from '../style-check/engine'
import type { TransformSettings } from '../transform/transform'
import type { ReadSettings } from '../workspace/host'
import type { ConfigFile } from './config-file'
import { createFilter, type Filter } from './filter'
import { activeRules, allRules, ruleNameOf } from './rules'
import { styleSetupOf } from './style-setup'
import type { CheckOptions, Options } from './types'
import { validateOptions } from './validate'

export interface ResolvedOptions extends TransformSettings, CheckSettings, ReadSettings, Filter {
  /** The config file that these options come from, if any. */
  config?: ConfigFile
  /** The options as given, merged. */
  merged: Options
}

/** What a host knows beside the inline options. */
export interface OptionSources {
  config?: ConfigFile
  /** The project's folder, when no config file marks it. */
  root: string
  /** The default of `check.scope`. */
  scope: 'directive' | 'all'
  /** The folders of Nuxt's layers. */
  layers?: string[]
}

/** Drops the keys that are `undefined`, which would overwrite values when the object is spread. */
function defined<T extends object>(object: T | undefined): Partial<T> {
  const entries = Object.entries(object ?? {}).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<T>
}

/** `no-autofix/x` and `x` set the same rule, so either replaces the other. */
function mergeRules(base: CheckOptions, over: CheckOptions): CheckOptions['rules'] {
  const given = defined(over.rules)
  const replaced = Object.keys(given).map(ruleNameOf)
  const kept = Object.entries(base.rules ?? {}).filter(
    ([key]) => !replaced.includes(ruleNameOf(key)),
  )
  return { ...Object.fromEntries(kept), ...given } as CheckOptions['rules']
}

function mergeCustomRules(base: CheckOptions, over: CheckOptions): CheckOptions['customRules'] {
  const given = over.customRules ?? []
  const replaced = given.map(({ name }) => name)
  const kept = (base.customRules ?? []).filter(({ name }) => !replaced.includes(name))
  return [...kept, ...given]
}

function mergeCheck(base: Options['check'], over: Options['check']): Options['check'] {
  if (!base || !over) return over ?? base
  return {
    ...base,
    ...defined(over),
    rules: mergeRules(base, over),
    customRules: mergeCustomRules(base, over),
  }
}

/** `over` overrides `base`. `bemOptions`, delimiters, `check` and rules are merged key by key. */
export function mergeOptions(base: Options, over: Options): Options {
  const delimiters = { ...base.bemOptions?.delimiters, ...defined(over.bemOptions?.delimiters) }
  return {
    ...base,
    ...defined(over),
    bemOptions: { ...base.bemOptions, ...defined(over.bemOptions), delimiters },
    check: mergeCheck(base.check, over.check),
  }
}

/** Throws early, before the config file is known, for the mistakes that no config could mend. */
export function validateInline(options: unknown): Options {
  const valid = validateOptions(options)
  if (valid.check) activeRules(valid.check, { moreRulesMayCome: true })
  return valid
}

function namingSettings(options: Options): Settings {
  const settings = withOptions(defaultSettings, options)
  if (options.compat === 'v-bem-transformer') settings.legacyCase = true
  if (options.compat === 'vue-simple-bem') settings.flagsOnly = true
  if (settings.element === settings.modifier) {
    throw invalidOption('bemOptions.delimiters', 'element and modifier must differ.')
  }
  return settings
}

/** @param root The project's folder. */
export function readSettingsOf(merged: Options, root: string): ReadSettings {
  return {
    settings: namingSettings(merged),
    directiveName: merged.directiveName ?? 'v-bem',
    composableName: merged.composableName ?? 'useBem',
    compilerOptions: { ...merged.compilerOptions },
    root,
    styleSetup: styleSetupOf(merged.check || {}, root),
  }
}

/** Inline options override those of the config file, and defaults fill in the rest. */
export function resolveOptions(
  inline: Options,
  { config, root, scope, layers }: OptionSources,
): ResolvedOptions {
  const merged = mergeOptions(config?.options ?? {}, validateOptions(inline))
  const { compat, check = {} } = merged
  const projectFolder = config ? dirname(config.path) : root
  const rules = check ? activeRules(check, { moreRulesMayCome: false }) : []
  const offRules = allRules(check || {}).filter(rule => !rules.some(active => active.rule === rule))
  return {
    ...readSettingsOf(merged, projectFolder),
    precompute: merged.precompute ?? compat !== 'v-bem-transformer',
    ...createFilter(merged, [root, projectFolder], layers),
    config,
    rules,
    offRules: offRules.map(({ name }) => name),
    scope: check && check.scope ? check.scope : scope,
    merged,
  }
}
