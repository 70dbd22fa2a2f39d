import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import { codeOf } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

/** They decide whether and where rules are written, and leave no at-rule around them. */
const CONTROL = /^(?:if|else|elseif|unless|at-root)$/

export default defineRule({
  name: 'css/no-selectors-in-at-rules',
  description: 'Asks for at-rules inside selectors, so that each selector is written once.',
  options: keys({ ignore: v.optional(v.record(v.string(), patterns()), {}) }),
  messages: {
    unexpected: (selector: string, atRule: string) =>
      `"${selector}" stands inside @${atRule}. Move the @${atRule} into the selector's own rule.`,
  },
  check({ rules, options, messages, report }) {
    const ignored = new Map(
      Object.entries(options.ignore).map(([name, params]) => [
        name.replace(/^@/, '').toLowerCase(),
        params,
      ]),
    )
    for (const { parent, range, style, unknown } of rules) {
      for (let outer = parent; !unknown && outer?.type === 'at-rule'; outer = outer.parent) {
        if (CONTROL.test(outer.name) || matchesAny(ignored.get(outer.name) ?? [], outer.params))
          continue
        report(range, messages.unexpected(codeOf(style, range).replace(/\s+/g, ' '), outer.name))
        break
      }
    }
  },
})
