import * as v from 'valibot'
import { looksLikeTransition } from '../../../component/classes/possible-classes'
import { textOf } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { Part } from '../../../stylesheet/model'
import { bemRules, classesIn, lineage } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { delimiters, keys } from '../../schemas'

type Entity = 'block' | 'element' | 'modifierName' | 'modifierValue'

const split =
  (kind: string) =>
  (actual: string, expected: string): string =>
    `"${actual}" splits the name of ${kind}, so that no search finds it. Write "${expected}".`

export default defineRule({
  name: 'bem/no-chained-entities',
  description: 'Finds one name that is split over nested & selectors.',
  options: keys({
    disallowNestedModifierValues: v.optional(v.boolean(), false),
    separators: v.optional(delimiters),
  }),
  messages: {
    block: split('a block'),
    element: split('an element'),
    modifierName: split('a modifier'),
    modifierValue: split("a modifier's value"),
    nestedModifierValue: (actual: string, expected: string) =>
      `"${actual}" nests a modifier's value under its name. Write "${expected}".`,
  },
  check({ rules, namesWith, options, messages, report }) {
    const { naming, parseName } = namesWith(options.separators)
    const suffixOf = (part: Part): string => part.value.slice(part.extended!.value.length)

    /** The entity that a part ends in. With `-` before values, only the nesting shows where one starts. */
    const entityOf = (part: Part): Entity => {
      const { element, modifier, value } = parseName(part.value)
      const nestsValue =
        part.extended &&
        parseName(part.extended.value).modifier &&
        suffixOf(part).startsWith(naming.modifierValue)
      return value !== undefined || nestsValue
        ? 'modifierValue'
        : modifier !== undefined
          ? 'modifierName'
          : element !== undefined
            ? 'element'
            : 'block'
    }
    const STARTERS: Record<Entity, string[]> = {
      block: [naming.element, naming.modifier],
      element: [naming.modifier],
      modifierName: options.disallowNestedModifierValues ? [] : [naming.modifierValue],
      modifierValue: [],
    }
    const startsEntity = (part: Part): boolean =>
      !part.extended ||
      STARTERS[entityOf(part.extended)].some(start => suffixOf(part).startsWith(start))

    for (const rule of bemRules(rules)) {
      for (const { part, escaped } of rule.selectors.flatMap(selector => classesIn(selector))) {
        if (
          part.rule !== rule ||
          escaped ||
          !isExact(part.value) ||
          startsEntity(part) ||
          looksLikeTransition(part.value)
        )
          continue
        const entity = entityOf(part.extended!)
        const whole = lineage(part).find(startsEntity)!.extended
        const expected = whole ? `&${part.value.slice(whole.value.length)}` : `.${part.value}`
        const kind =
          entity === 'modifierName' && entityOf(part) === 'modifierValue'
            ? 'nestedModifierValue'
            : entity
        report(part.range, messages[kind](textOf(part.range), expected))
      }
    }
  },
})
