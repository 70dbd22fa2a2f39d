import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import { propertiesIn } from '../../../stylesheet/values/tokens'
import { variablesIn } from '../../../stylesheet/values/variable-uses'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'tokens/no-restricted-vars',
  description: 'Keeps scale tokens for the definitions of other tokens.',
  options: keys({ variables: v.optional(patterns(), ['--color-scale-*', '--scale-*']) }),
  messages: {
    restricted: (name: string, property: string) =>
      `"${name}" is only for defining other tokens. ` +
      `Use one that says what it is for in "${property}".`,
  },
  check({ declarations, options, messages, report }) {
    for (const declaration of propertiesIn(declarations)) {
      for (const { name, range } of variablesIn(declaration)) {
        if (!matchesAny(options.variables, name)) continue
        report(range, messages.restricted(name, declaration.property))
      }
    }
  },
})
