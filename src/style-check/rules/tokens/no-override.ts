import { resolve } from 'node:path'
import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import type { Part } from '../../../stylesheet/model'
import { subjectOf } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { designSystem, designSystemOptions } from '../../indexes/design-system'
import { keys, patterns } from '../../schemas'

/** The classes of the element that is styled, also where `:deep()` or `:is()` wraps it. */
const styledClasses = (subject: Part[]): Part[] =>
  subject.flatMap(part =>
    part.kind === 'class'
      ? [part]
      : /^:(?:not|has)$/.test(part.value)
        ? []
        : (part.inner?.flatMap(selector => styledClasses(subjectOf(selector))) ?? []),
  )

export default defineRule({
  name: 'tokens/no-override',
  description: "Finds selectors that restyle a design system's classes.",
  options: keys({ ...designSystemOptions, ignoreSelectors: v.optional(patterns(), []) }),
  messages: {
    overridden: (selector: string) =>
      `"${selector}" belongs to the design system. Style a class of your own.`,
  },
  check({ rules, project, options, messages, report }) {
    const { classes, paths } = designSystem(project, 'tokens/no-override', options)
    for (const { selectors, range, style, emits, unknown } of rules) {
      if (!emits || unknown || style.module || paths.has(resolve(range.file.path))) continue
      for (const selector of selectors.filter(
        ({ text }) => !matchesAny(options.ignoreSelectors, text),
      )) {
        for (const { value, range } of styledClasses(subjectOf(selector)))
          if (classes.has(value) && !matchesAny(options.ignoreSelectors, `.${value}`))
            report(range, messages.overridden(`.${value}`))
      }
    }
  },
})
