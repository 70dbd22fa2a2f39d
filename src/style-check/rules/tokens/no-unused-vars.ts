import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import { defineRule } from '../../define-rule'
import { projectVariables, variableOptions } from '../../indexes/variables'
import { keys, patterns, regexp } from '../../schemas'

/**
 * `$a` or `@a`. A custom property may be there for a library to read, so it is checked only when
 * the user's `variablePattern` matches it.
 */
const PREPROCESSOR_VARIABLE = /^[$@][^{]+$/

export default defineRule({
  name: 'tokens/no-unused-vars',
  description: 'Finds variables that no file of the project uses.',
  options: keys({
    ...variableOptions,
    variablePattern: v.optional(regexp),
    ignore: v.optional(patterns(), []),
  }),
  messages: {
    unused: (name: string) => `"${name}" is not used in this project. Remove it.`,
  },
  check(context) {
    const { declarations, options, messages, report } = context
    const variables = projectVariables(context, 'tokens/no-unused-vars', options.variablePattern)
    const pattern = options.variablePattern ?? PREPROCESSOR_VARIABLE
    for (const { property, propertyRange } of declarations) {
      const name = pattern.exec(property)?.[0]
      if (!name) continue
      if (variables.isUsed(name)) continue
      if (matchesAny(options.ignore, property)) continue
      report(propertyRange, messages.unused(property))
    }
  },
})
