import { dirname } from 'node:path'
import type { PostcssResult } from 'stylelint'
import { type ConfigFile, configFor } from '../options/config-file'
import { PRESETS } from '../options/presets'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { allRules, BUILT_IN_RULES, ruleNameOf } from '../options/rules'
import type { CheckOptions } from '../options/types'
import { toArray } from '../source/lists'
import type { SourceFile } from '../source/source-file'
import type { Rule } from '../style-check/define-rule'

/** The rules that Stylelint is given: ours, and the custom ones of the current folder's config. */
export const RULES: Rule[] = allRules(configFor('.')?.options.check || {})

const CUSTOM_RULES = RULES.filter(rule => !BUILT_IN_RULES.includes(rule))

/**
 * A rule setting for Stylelint, which leaves it to vue-bem.config to enable the rule and set its
 * severity.
 */
export const AUTO = 'auto'

/** Options that Stylelint takes for any rule, and acts on by itself. */
const STYLELINT_OPTIONS = ['severity', 'url', 'reportDisables', 'message']

/** A rule's primary and secondary option in Stylelint's config. */
function settingOf(
  name: string,
  { stylelint }: PostcssResult,
): [unknown, { severity?: unknown }?] | [] {
  return stylelint.config?.rules?.[name] ?? []
}

/** Whether we set the severity: for an `auto` rule, and for reports such as `vue-bem/syntax`. */
export function hasOwnSeverity(name: string, result: PostcssResult): boolean {
  const [primary, secondary] = settingOf(name, result)
  return !primary || (primary === AUTO && !secondary?.severity)
}

/** The options that Stylelint's config gives to one of our rules. Absent when the rule is off. */
function takeRuleOptions(name: string, result: PostcssResult): object | undefined {
  const [primary, secondary] = settingOf(name, result)
  if (!primary) return undefined
  const options: Record<string, unknown> = { ...(primary === AUTO ? {} : primary), ...secondary }
  const { message } = options
  for (const key of STYLELINT_OPTIONS) delete options[key]
  // This rule fills in a `message` itself, so Stylelint must not replace what it reports.
  if (name === 'css/strict-value' && message) {
    options.message = message
    delete result.stylelint.customMessages[name]
  }
  return options
}

function levelInPreset(name: string, config: ConfigFile | undefined): 'warn' | 'off' {
  const { check = {} } = config?.options ?? {}
  const preset = check ? (check.preset ?? 'recommended') : 'none'
  return PRESETS[preset].some(rule => rule.name === name) ? 'warn' : 'off'
}

/** The `check.rules` option, in which only the rules of Stylelint's config are on. */
function ruleSettings(
  config: ConfigFile | undefined,
  result: PostcssResult,
): CheckOptions['rules'] {
  const check = config?.options.check || {}
  const configured = Object.entries(check.rules ?? {})
  const settings: Record<string, unknown> = Object.fromEntries(
    configured.map(([key]) => [ruleNameOf(key), 'off']),
  )
  for (const { name } of RULES) {
    const stylelintOptions = takeRuleOptions(name, result)
    if (!stylelintOptions) continue
    // Keep the config's key, because it may have the prefix `no-autofix/`.
    const [key = name, setting] = configured.find(([other]) => ruleNameOf(other) === name) ?? []
    const [configLevel = levelInPreset(name, config), configOptions] = toArray(setting)
    const level = settingOf(name, result)[0] === AUTO ? configLevel : 'warn'
    delete settings[name]
    settings[key] = [level, { ...(configOptions as object), ...stylelintOptions }]
  }
  return settings as CheckOptions['rules']
}

/** Stylelint's config decides which rules run, and its rule options override vue-bem.config. */
export function optionsFor(file: SourceFile, result: PostcssResult): ResolvedOptions {
  const config = configFor(dirname(file.path))
  const rules = ruleSettings(config, result)
  return resolveOptions(
    { check: { preset: 'none', rules, customRules: CUSTOM_RULES } },
    { config, root: process.cwd(), scope: 'all' },
  )
}
