import { resolve } from 'node:path'
import { defineRule } from '../../define-rule'
import {
  designSystem,
  designSystemOptions,
  soleDeclaration,
  utilityKeys,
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
    const { utilities, paths } = designSystem(project, 'tokens/prefer-utilities', options)
    for (const rule of rules) {
      const declaration = soleDeclaration(rule)
      const utility = declaration && utilities.get(utilityKeys(declaration)[0])
      if (utility && !paths.has(resolve(rule.range.file.path)))
        report(declaration.range, messages.repeated(rule.selectors[0].text, `.${utility}`))
    }
  },
})
