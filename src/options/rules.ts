import * as v from 'valibot'
import { toArray } from '../source/lists'
import { expectedOneOf, nearest } from '../source/nearest'
import { invalidOption } from '../source/option-error'
import type { Messages, Rule } from '../style-check/define-rule'
import { RULES } from '../style-check/rules'
import type { ActiveRule } from '../style-check/run-rule'
import { callback, keys, oneOf } from '../style-check/schemas'
import { PRESETS } from './presets'
import type { CheckOptions } from './types'
import { validate } from './validate'

export const BUILT_IN_RULES: Rule[] = Object.values(RULES).flat()

const NO_AUTOFIX = 'no-autofix/'
const MAX_EDITS_OF_A_TYPO = 3

/** The indentation of each line that is not blank. */
const INDENTATION = /^[ \t]*(?=\S)/gm

type CustomMessages = Record<string, ((...args: unknown[]) => unknown) | undefined>

export const ruleNameOf = (key: string): string =>
  key.startsWith(NO_AUTOFIX) ? key.slice(NO_AUTOFIX.length) : key

/** Lets a message be an indented template literal. */
function stripIndent(text: string): string {
  const widths = text.match(INDENTATION)?.map(space => space.length) ?? [0]
  const indent = Math.min(...widths)
  return text
    .split('\n')
    .map(line => line.slice(indent))
    .join('\n')
    .trim()
}

/** The rule's messages, with the user's overrides. An override must return a string to count. */
function withCustomMessages(rule: Rule, custom: CustomMessages): Messages {
  const messages: Messages = {}
  for (const [name, builtIn] of Object.entries<Messages[string]>(rule.messages ?? {})) {
    messages[name] = (...args: unknown[]): string => {
      const message = custom[name]?.(...args)
      return typeof message === 'string' ? stripIndent(message) : builtIn(...args)
    }
  }
  return messages
}

/** The options that every rule takes, `disableFix` and `messages`. Other keys pass through. */
function commonOptionsOf(rule: Rule) {
  const names = Object.keys(rule.messages ?? {})
  const messages = keys(Object.fromEntries(names.map(name => [name, v.optional(callback())])))
  return v.looseObject(
    { disableFix: v.optional(v.boolean()), messages: v.optional(messages, {}) },
    "a rule's options must be an object.",
  )
}

/** Without a schema, a built-in rule takes no options, and a custom rule takes any. */
function validateOwnOptions(rule: Rule, given: object, path: string[]): unknown {
  if (!rule.options && !BUILT_IN_RULES.includes(rule)) return given
  return validate(rule.options ?? keys({}), given, path)
}

/** The rule's key and setting in `check.rules`, or else the setting from the preset. */
function entryFor(
  rule: Rule,
  { rules = {}, preset = 'recommended' }: CheckOptions,
): [string, unknown] {
  const given = Object.entries(rules).findLast(
    ([key, setting]) => ruleNameOf(key) === rule.name && setting !== undefined,
  )
  return given ?? [rule.name, PRESETS[preset].includes(rule) ? 'warn' : 'off']
}

/** Returns `undefined` if the rule is off. */
function activate(rule: Rule, check: CheckOptions): ActiveRule | undefined {
  const [key, setting] = entryFor(rule, check)
  const path = ['check', 'rules', key]
  const [level, given = {}] = toArray(setting)
  const severity = validate(oneOf(['off', 'warn', 'error']), level, path)
  if (severity === 'off') return undefined

  const { disableFix, messages, ...own } = validate(commonOptionsOf(rule), given, path)
  const hasNoAutofixPrefix = key !== rule.name
  return {
    rule,
    severity,
    options: validateOwnOptions(rule, own, path),
    messages: withCustomMessages(rule, messages),
    disableFix: !!disableFix || hasNoAutofixPrefix,
  }
}

/** The built-in rules and then the custom ones, whether they are on or off. */
export function allRules({ customRules = [] }: CheckOptions): Rule[] {
  const rules = [...BUILT_IN_RULES, ...new Set(customRules)]
  const names = rules.map(rule => rule.name)
  const repeated = names.find((name, index) => names.indexOf(name) < index)
  if (!repeated) return rules
  const reason = `there already is a rule named "${repeated}". Give this one another name.`
  throw invalidOption('check.customRules', reason)
}

function refuseUnknownRules(check: CheckOptions, rules: Rule[], onlyTypos: boolean): void {
  const names = rules.map(rule => rule.name)
  for (const key of Object.keys(check.rules ?? {})) {
    const name = ruleNameOf(key)
    if (names.includes(name)) continue
    if (onlyTypos && !nearest(name, names, MAX_EDITS_OF_A_TYPO)) continue
    // A user who writes `block-name` means `bem/block-name`.
    const withNamespace = names.find(other => other.endsWith(`/${name}`))
    const advice = expectedOneOf(withNamespace ?? name, names)
    throw invalidOption(`check.rules.${key}`, `there is no such rule.${advice}`)
  }
}

/**
 * The rules that are on, with their options validated. With `moreRulesMayCome`, a config file may
 * still add custom rules, so an unknown name is an error only if it looks like a typo.
 */
export function activeRules(
  check: CheckOptions,
  { moreRulesMayCome }: { moreRulesMayCome: boolean },
): ActiveRule[] {
  const rules = allRules(check)
  refuseUnknownRules(check, rules, moreRulesMayCome)
  return rules.flatMap(rule => activate(rule, check) ?? [])
}
