import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import type { Part } from '../../../stylesheet/model'
import { lineage } from '../../../stylesheet/selectors/query'
import { defineRule, type Names } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { describePlace, suggestionText } from '../../support/suggestions'
import { findUnusedClasses } from '../../support/unused-classes'

export default defineRule({
  name: 'bem/no-unused-selector',
  seesCompiled: true,
  kind: 'defect',
  description: "Finds selectors of the component's blocks that nothing in the project can match.",
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unused: (selector: string, suggestion: string | undefined, place: string | undefined) =>
      `"${selector}" matches nothing in the template.${suggestionText(suggestion, place)}`,
  },
  async check(context) {
    const { component, options, messages, parseName, report } = context
    if (!component?.complete) return

    // A pattern may name a class with or without its dot.
    const isIgnored = (name: string): boolean =>
      matchesAny(options.ignore, name) || matchesAny(options.ignore, `.${name}`)
    const findings = await findUnusedClasses(context, component, isIgnored)

    const missingBases = new Set<string>()
    for (const { part, meant, meantPlace } of findings.values()) {
      // The modifiers of a misspelt element are the same mistake.
      if (basesOf(part, parseName).some(base => findings.has(base))) continue
      const { base, block } = parseName(part.value)
      if (missingBases.has(base)) continue
      if (base !== block && !component.mightWrite(base)) missingBases.add(base)

      const misspelt = component.elements.find(({ classes }) =>
        classes.some(({ name }) => name === meant),
      )
      if (misspelt) context.explains(misspelt.classes.flatMap(({ range }) => range ?? []))
      const place = describePlace(meantPlace, part.range)
      report(part.range, messages.unused(`.${part.value}`, meant && `.${meant}`, place))
      if (meant) context.suggest({ isClass: true, written: part.value, meant })
    }
  },
})

/**
 * The classes that a class extends: `card__title` for `card__title--big`, or the parent of a `&-a`.
 */
function basesOf(part: Part, parseName: Names['parseName']): string[] {
  const [, ...extended] = lineage(part)
  const { base, block } = parseName(part.value)
  const bases = [base, ...extended.map(({ value }) => value)]
  // A root that lacks the block's class says nothing about the elements.
  return bases.filter(name => name !== part.value && (name !== block || base === block))
}
