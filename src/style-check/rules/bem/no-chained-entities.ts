import * as v from 'valibot'
import { showsBem } from '../../../classes/blocks/styled-block'
import { looksLikeTransition } from '../../../classes/possible-classes'
import { textOf } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { Part } from '../../../stylesheet/model'
import { bemRules, classesIn, lineage } from '../../../stylesheet/selectors/query'
import { defineRule, type Names } from '../../define-rule'
import { delimiters, keys } from '../../schemas'

type NamePiece = 'block' | 'element' | 'modifierName' | 'modifierValue'

/** The delimiters that a `&` suffix may start with, by the last piece of the parent's name. */
type NextDelimiters = Record<NamePiece, string[]>

const splitMessage = (entity: string) => (actual: string, expected: string) =>
  `"${actual}" splits the name of ${entity}, so that no search finds it. Write "${expected}".`

export default defineRule({
  name: 'bem/no-chained-entities',
  seesCompiled: true,
  description: 'Finds one name that is split over nested & selectors.',
  options: keys({
    disallowNestedModifierValues: v.optional(v.boolean(), false),
    separators: v.optional(delimiters),
  }),
  messages: {
    block: splitMessage('a block'),
    element: splitMessage('an element'),
    modifierName: splitMessage('a modifier'),
    modifierValue: splitMessage("a modifier's value"),
    nestedModifierValue: (actual: string, expected: string) =>
      `"${actual}" nests a modifier's value under its name. Write "${expected}".`,
  },
  check({ rules, component, block, namesWith, options, messages, report }) {
    if (!showsBem(component, block)) return
    const names = namesWith(options.separators)
    const { naming } = names
    const next: NextDelimiters = {
      block: [naming.element, naming.modifier],
      element: [naming.modifier],
      modifierName: options.disallowNestedModifierValues ? [] : [naming.modifierValue],
      modifierValue: [],
    }

    for (const rule of bemRules(rules)) {
      // The user did not write this selector: a mixin built it.
      if (rule.fromMixin) continue
      for (const { part, escaped } of rule.selectors.flatMap(selector => classesIn(selector))) {
        // A class that comes from a parent rule is checked there.
        if (part.rule !== rule) continue
        if (escaped) continue
        if (!isExact(part.value)) continue
        if (startsEntity(part, next, names)) continue
        if (looksLikeTransition(part.value)) continue

        const message = messages[messageKeyOf(part, names)]
        report(part.range, message(textOf(part.range), unsplitSelector(part, next, names)))
      }
    }
  },
})

/** Under `.card`, `&__title` starts a new BEM entity, but `&-list` continues the block's name. */
function startsEntity(part: Part, next: NextDelimiters, names: Names): boolean {
  if (!part.extended) return true
  const suffix = suffixOf(part, part.extended)
  return next[lastEntityOf(part.extended, names)].some(delimiter => suffix.startsWith(delimiter))
}

/** The last piece of a class name: `element` for `card__title`. */
function lastEntityOf(part: Part, names: Names): NamePiece {
  const { element, modifier, value } = names.parseName(part.value)
  if (value !== undefined || isNestedValue(part, names)) return 'modifierValue'
  if (modifier !== undefined) return 'modifierName'
  if (element !== undefined) return 'element'
  return 'block'
}

/** With `-` before values, only the nesting shows where one starts: `&--size { &-large {} }`. */
function isNestedValue(part: Part, { naming, parseName }: Names): boolean {
  if (!part.extended) return false
  if (!parseName(part.extended.value).modifier) return false
  return suffixOf(part, part.extended).startsWith(naming.modifierValue)
}

function messageKeyOf(part: Part, names: Names): NamePiece | 'nestedModifierValue' {
  const splitEntity = lastEntityOf(part.extended!, names)
  const addsValue = splitEntity === 'modifierName' && lastEntityOf(part, names) === 'modifierValue'
  return addsValue ? 'nestedModifierValue' : splitEntity
}

/** What to write instead: `&__title-row` for `.card { &__title { &-row {} } }`. */
function unsplitSelector(part: Part, next: NextDelimiters, names: Names): string {
  const entityStart = lineage(part).find(other => startsEntity(other, next, names))!
  return entityStart.extended ? `&${suffixOf(part, entityStart.extended)}` : `.${part.value}`
}

/** The suffix that `&` added: `__title`, if `card__title` extends `card`. */
function suffixOf(part: Part, extended: Part): string {
  return part.value.slice(extended.value.length)
}
