import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import { defineRule } from '../../define-rule'
import { projectVariables, variableOptions } from '../../indexes/variables'
import { keys, patterns, regexp } from '../../schemas'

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
    const {
      declarations,
      options: { variablePattern, ignore },
      messages,
      report,
    } = context
    const variables = projectVariables(context, 'tokens/no-unused-vars', variablePattern)
    for (const { property, propertyRange } of declarations) {
      // A custom property may be there for a library to read, so only a pattern of the user's takes it in.
      const name = (variablePattern ?? /^[$@][^{]+$/).exec(property)?.[0]
      if (name && !variables.has('used', name) && !matchesAny(ignore, property))
        report(propertyRange, messages.unused(property))
    }
  },
})
