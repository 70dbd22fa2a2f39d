import * as v from 'valibot'
import { toArray } from '../source/lists'
import { expectedOneOf, nearest } from '../source/nearest'
import { invalidOption } from '../source/option-error'
import type { Messages, Rule } from '../style-check/define-rule'
import type { ActiveRule } from '../style-check/engine'
import { RULES } from '../style-check/rules'
import { callback, keys, oneOf } from '../style-check/schemas'
import type { CheckOptions } from './types'
import { validate } from './validate'

export const BUILT_IN_RULES: Rule[] = Object.values(RULES).flat()

const PRESETS: Record<string, readonly Rule[]> = {
  recommended: RULES.recommended,
  strict: [...RULES.recommended, ...RULES.strict],
  none: [],
}
const NO_AUTOFIX = 'no-autofix/'

export const ruleNameOf = (key: string): string =>
  key.startsWith(NO_AUTOFIX) ? key.slice(NO_AUTOFIX.length) : key

/** Lets a message be an indented template literal. */
function stripIndent(text: string): string {
  const indent = Math.min(...(text.match(/^[ \t]*(?=\S)/gm)?.map(space => space.length) ?? [0]))
  return text
    .split('\n')
    .map(line => line.slice(indent))
    .join('\n')
    .trim()
}

function activate(rule: Rule, key: string, setting: unknown): ActiveRule | undefined {
  const path = ['check', 'rules', key]
  const [level, given = {}] = toArray(setting)
  const severity = validate(oneOf(['off', 'warn', 'error']), level, path)
  if (severity === 'off') return undefined

  const builtIn: Messages = rule.messages ?? {}
  const overrides = keys(
    Object.fromEntries(Object.keys(builtIn).map(name => [name, v.optional(callback())])),
  )
  const common = v.looseObject(
    { disableFix: v.optional(v.boolean()), messages: v.optional(overrides, {}) },
    "a rule's options must be an object.",
  )
  const { disableFix, messages: custom, ...own } = validate(common, given, path)
  const messages = Object.fromEntries(
    Object.entries(builtIn).map(([name, fallback]) => [
      name,
      (...args: unknown[]) => {
        const message = custom[name]?.(...args)
        return typeof message === 'string' ? stripIndent(message) : fallback(...args)
      },
    ]),
  )
  const options =
    rule.options || BUILT_IN_RULES.includes(rule)
      ? validate(rule.options ?? keys({}), own, path)
      : own
  return { rule, severity, options, messages, disableFix: !!disableFix || key !== rule.name }
}

export function allRules({ customRules = [] }: CheckOptions): Rule[] {
  const rules = [...BUILT_IN_RULES, ...new Set(customRules)]
  const twice = rules.find(
    (rule, index) => rules.findIndex(other => other.name === rule.name) < index,
  )
  if (twice)
    throw invalidOption(
      'check.customRules',
      `there already is a rule named "${twice.name}". Give this one another name.`,
    )
  return rules
}

/** @param partial More custom rules may come, so only a name that looks like a misspelt built-in one is refused. */
export function activeRules(check: CheckOptions, partial: boolean): ActiveRule[] {
  const rules = allRules(check)
  const names = rules.map(rule => rule.name)
  const settings = new Map<string, [key: string, setting: unknown]>(
    PRESETS[check.preset ?? 'recommended'].map(({ name }) => [name, [name, 'warn']]),
  )
  for (const [key, setting] of Object.entries(check.rules ?? {})) {
    const name = ruleNameOf(key)
    if (!names.includes(name) && (!partial || nearest(name, names, 3)))
      throw invalidOption(
        `check.rules.${key}`,
        `there is no such rule.${expectedOneOf(names.find(other => other.endsWith(`/${name}`)) ?? name, names)}`,
      )
    if (setting !== undefined) settings.set(name, [key, setting])
  }
  return rules.flatMap(
    rule => (settings.has(rule.name) && activate(rule, ...settings.get(rule.name)!)) || [],
  )
}
