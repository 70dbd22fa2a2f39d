import { defineRule } from '../../define-rule'
import {
  designSystem,
  designSystemOptions,
  isPartOf,
  soleDeclaration,
  utilityKey,
} from '../../indexes/design-system'
import { keys } from '../../schemas'

export default defineRule({
  name: 'tokens/prefer-utilities',
  description: 'Finds rules that only repeat a utility class of the design system.',
  options: keys(designSystemOptions),
  messages: {
    repeated: (selector: string, utility: string) =>
      `"${selector}" does only what "${utility}" does. Use that class.`,
  },
  check({ rules, project, options, messages, report }) {
    const system = designSystem(project, 'tokens/prefer-utilities', options)
    for (const rule of rules) {
      const declaration = soleDeclaration(rule)
      if (!declaration) continue
      const utility = system.utilities.get(utilityKey(declaration))
      if (!utility || isPartOf(system, rule)) continue
      report(declaration.range, messages.repeated(rule.selectors[0].text, `.${utility}`))
    }
  },
})
