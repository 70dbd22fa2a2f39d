import * as v from 'valibot'
import { didYouMean, nearest } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { isExact, mightBe } from '../../../source/unknown'
import { variablesIn } from '../../../stylesheet/values/variable-uses'
import { defineRule } from '../../define-rule'
import { projectVariables, variableOptions } from '../../indexes/variables'
import { keys, patterns } from '../../schemas'

const MAX_TYPOS = 2
/** Leaves out `--#{$name}`, which might be any name and would silence the rule. */
const STARTS_WITH_LETTER = /^--\p{L}/u

export default defineRule({
  name: 'tokens/no-undefined-vars',
  kind: 'defect',
  description: 'Finds custom properties that no file of the project defines.',
  options: keys({ ...variableOptions, ignore: v.optional(patterns(), []) }),
  messages: {
    undefined: (name: string, suggestion: string | undefined) =>
      `"${name}" is not defined in this project.${didYouMean(suggestion)}`,
  },
  check(context) {
    const { declarations, options, messages, report } = context
    const variables = projectVariables(context, 'tokens/no-undefined-vars')
    // Listed only once a name is missing, as a project may have thousands.
    let declared: string[] | undefined

    for (const { name, range, hasFallback } of declarations.flatMap(variablesIn)) {
      if (!name.startsWith('--')) continue
      // `var(--a, red)` has a fallback, so `--a` is allowed to be missing.
      if (hasFallback) continue
      if (variables.isDeclared(name)) continue
      if (matchesAny(options.ignore, name)) continue

      declared ??= variables.declaredNames().filter(other => STARTS_WITH_LETTER.test(other))
      if (mayBeBuilt(name, declared)) continue
      const suggestion = nearest(name, declared.filter(isExact), MAX_TYPOS)
      report(range, messages.undefined(name, suggestion))
      if (suggestion) context.suggest({ isClass: false, written: name, meant: suggestion })
    }
  },
})

/** `--size-#{$step}` may declare `--size-2`. */
function mayBeBuilt(name: string, declared: string[]): boolean {
  return declared.some(other => !isExact(other) && mightBe(other, name))
}
