import { dirname } from 'node:path'
import type { PostcssResult } from 'stylelint'
import { type ConfigFile, configFor } from '../options/config-file'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { allRules, BUILT_IN_RULES, ruleNameOf } from '../options/rules'
import type { CheckOptions } from '../options/types'
import { toArray } from '../source/lists'
import type { SourceFile } from '../source/source-file'
import type { Rule } from '../style-check/define-rule'
import { sharedProject } from './shared-project'

/** The rules that Stylelint is given: ours, and the custom ones of the current folder's config. */
export const RULES: Rule[] = allRules(configFor('.')?.options.check || {})

const CUSTOM_RULES = RULES.filter(rule => !BUILT_IN_RULES.includes(rule))

/** Options that Stylelint takes for any rule, and acts on by itself. */
const STYLELINT_OPTIONS = ['severity', 'url', 'reportDisables', 'message']

/** The options that Stylelint's config gives to one of our rules. Absent when the rule is off. */
function takeRuleOptions(name: string, { stylelint }: PostcssResult): object | undefined {
  const [primary, secondary] = stylelint.config?.rules?.[name] ?? []
  if (!primary) return undefined
  const options = { ...primary, ...secondary }
  const { message } = options
  for (const key of STYLELINT_OPTIONS) delete options[key]
  // This rule fills in a `message` itself, so Stylelint must not replace what it reports.
  if (name === 'css/strict-value' && message) {
    options.message = message
    delete stylelint.customMessages[name]
  }
  return options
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
    // The config's key is kept, as it may be `no-autofix/` and the name.
    const [key = name, setting] = configured.find(([other]) => ruleNameOf(other) === name) ?? []
    const [, configOptions] = toArray(setting)
    delete settings[name]
    settings[key] = ['warn', { ...(configOptions as object), ...stylelintOptions }]
  }
  return settings as CheckOptions['rules']
}

/**
 * Stylelint decides which rules run. Their options are those of vue-bem.config, with Stylelint's
 * own laid over them.
 */
export function optionsFor(file: SourceFile, result: PostcssResult): ResolvedOptions {
  const config = configFor(dirname(file.path))
  const rules = ruleSettings(config, result)
  const options = resolveOptions(
    { check: { preset: 'none', rules, customRules: CUSTOM_RULES } },
    { config, root: process.cwd(), scope: 'all' },
  )
  return { ...options, project: sharedProject(file.path, options) }
}
