import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import type { Part, Selector, StyleRule } from '../../../stylesheet/model'
import { subjectOf } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { designSystem, designSystemOptions, isPartOf } from '../../indexes/design-system'
import { keys, patterns } from '../../schemas'

/** A class inside `:not()` or `:has()` is not on the element that the selector styles. */
const CONDITION_PSEUDOS = new Set([':not', ':has'])

export default defineRule({
  name: 'tokens/no-override',
  description: "Finds selectors that restyle a design system's classes.",
  options: keys({ ...designSystemOptions, ignoreSelectors: v.optional(patterns(), []) }),
  messages: {
    overridden: (selector: string) =>
      `"${selector}" belongs to the design system. Style a class of your own.`,
  },
  check({ rules, project, options, messages, report }) {
    const { ignoreSelectors } = options
    const system = designSystem(project, 'tokens/no-override', options)
    for (const rule of rules) {
      if (!canOverride(rule) || isPartOf(system, rule)) continue
      const selectors = rule.selectors.filter(({ text }) => !matchesAny(ignoreSelectors, text))
      for (const { value, range } of selectors.flatMap(styledClasses)) {
        if (!system.classes.has(value)) continue
        if (matchesAny(ignoreSelectors, `.${value}`)) continue
        report(range, messages.overridden(`.${value}`))
      }
    }
  },
})

/** CSS Modules rename their classes, so they cannot override the design system. */
function canOverride({ emits, unknown, style }: StyleRule): boolean {
  return emits && !unknown && !style.module
}

/** The classes of the element that is styled, also where `:deep()` or `:is()` wraps it. */
function styledClasses(selector: Selector): Part[] {
  return subjectOf(selector).flatMap(part => {
    if (part.kind === 'class') return [part]
    if (!part.inner || CONDITION_PSEUDOS.has(part.value)) return []
    return part.inner.flatMap(styledClasses)
  })
}
