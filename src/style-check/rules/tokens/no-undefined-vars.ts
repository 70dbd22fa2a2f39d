import * as v from 'valibot'
import { didYouMean, nearest } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { isExact, mightBe } from '../../../source/unknown'
import { variablesIn } from '../../../stylesheet/values/variable-uses'
import { defineRule } from '../../define-rule'
import { projectVariables, variableOptions } from '../../indexes/variables'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'tokens/no-undefined-vars',
  description: 'Finds custom properties that no file of the project defines.',
  options: keys({ ...variableOptions, ignore: v.optional(patterns(), []) }),
  messages: {
    undefined: (name: string, suggestion: string | undefined) =>
      `"${name}" is not defined in this project.${didYouMean(suggestion)}`,
  },
  check(context) {
    const { declarations, options, messages, report } = context
    const variables = projectVariables(context, 'tokens/no-undefined-vars')
    let declared: string[] | undefined
    for (const { name, range, hasFallback } of declarations.flatMap(variablesIn)) {
      // A fallback says that the variable may well be missing.
      if (
        !name.startsWith('--') ||
        hasFallback ||
        variables.has('declared', name) ||
        matchesAny(options.ignore, name)
      )
        continue
      declared ??= variables.declared().filter(other => /^--\p{L}/u.test(other))
      if (!declared.some(other => !isExact(other) && mightBe(other, name)))
        report(range, messages.undefined(name, nearest(name, declared.filter(isExact), 2)))
    }
  },
})
