import * as v from 'valibot'
import { matchesAny, type Pattern } from '../../../source/patterns'
import { type AtRule, codeOf, type StyleRule } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

/** They decide whether and where rules are written, and leave no at-rule around them. */
const CONTROL_AT_RULES = new Set(['if', 'else', 'elseif', 'unless', 'at-root'])

/** For an at-rule's name, the parameters with which it may hold selectors. */
type IgnoredParams = Map<string, Pattern[]>

export default defineRule({
  name: 'css/no-selectors-in-at-rules',
  description: 'Asks for at-rules inside selectors, so that each selector is written once.',
  options: keys({ ignore: v.optional(v.record(v.string(), patterns()), {}) }),
  messages: {
    unexpected: (selector: string, atRule: string) =>
      `"${selector}" stands inside @${atRule}. Move the @${atRule} into the selector's own rule.`,
  },
  check({ rules, options, messages, report }) {
    const ignored = byAtRuleName(options.ignore)
    for (const rule of rules) {
      if (rule.unknown) continue
      const atRule = forbiddenAtRuleAround(rule, ignored)
      if (!atRule) continue
      const selector = codeOf(rule.style, rule.range).replace(/\s+/g, ' ')
      report(rule.range, messages.unexpected(selector, atRule.name))
    }
  },
})

/** The user may write `@Media` for `media`. */
function byAtRuleName(ignore: Record<string, Pattern[]>): IgnoredParams {
  const ignored: IgnoredParams = new Map()
  for (const [name, params] of Object.entries(ignore)) {
    ignored.set(name.replace(/^@/, '').toLowerCase(), params)
  }
  return ignored
}

/** Looks outwards only as far as the next rule, which gets a report of its own. */
function forbiddenAtRuleAround(rule: StyleRule, ignored: IgnoredParams): AtRule | undefined {
  for (let outer = rule.parent; outer?.type === 'at-rule'; outer = outer.parent) {
    if (CONTROL_AT_RULES.has(outer.name)) continue
    if (matchesAny(ignored.get(outer.name) ?? [], outer.params)) continue
    return outer
  }
  return undefined
}
