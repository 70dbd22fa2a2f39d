import * as v from 'valibot'
import { matchesAny, type Pattern } from '../../../source/patterns'
import { CONDITIONS } from '../../../stylesheet/at-rule-names'
import { type AtRule, codeOf, type StyleRule } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

/** The user may write `@Media` for `media`. */
const plainName = (name: string): string => name.replace(/^@/, '').toLowerCase()

export default defineRule({
  name: 'css/no-selectors-in-at-rules',
  description: 'Asks for at-rules inside selectors, so that each selector is written once.',
  options: keys({ ignore: v.optional(v.record(v.string(), patterns()), {}) }),
  messages: {
    unexpected: (selector: string, atRule: string) =>
      `"${selector}" stands inside @${atRule}. Move the @${atRule} into the selector's own rule.`,
  },
  check({ rules, options, messages, report }) {
    const entries = Object.entries(options.ignore)
    const ignored = new Map(entries.map(([name, params]) => [plainName(name), params]))
    for (const rule of rules) {
      if (rule.unknown) continue
      const atRule = forbiddenAtRuleAround(rule, ignored)
      if (!atRule) continue
      const selector = codeOf(rule.style, rule.range).replace(/\s+/g, ' ')
      report(rule.range, messages.unexpected(selector, atRule.name))
    }
  },
})

/** Stops at the nearest parent rule, because that rule gets its own warning. */
function forbiddenAtRuleAround(
  rule: StyleRule,
  ignored: Map<string, Pattern[]>,
): AtRule | undefined {
  for (let outer = rule.parent; outer?.type === 'at-rule'; outer = outer.parent) {
    // `@if` and `@at-root` are not in the compiled CSS.
    if (CONDITIONS.has(outer.name) || outer.name === 'at-root') continue
    if (matchesAny(ignored.get(outer.name) ?? [], outer.params)) continue
    return outer
  }
  return undefined
}
