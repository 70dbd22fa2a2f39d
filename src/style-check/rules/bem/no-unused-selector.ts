import * as v from 'valibot'
import { didYouMean, MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { isExact } from '../../../source/unknown'
import type { AtRule, Part, StyleRule } from '../../../stylesheet/model'
import { bemRules, classesIn, lineage } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

/** The classes that other rules take their declarations from: `@extend .a`, and in Less `.a;` and `:extend(.a)`. */
function borrowedClasses(atRules: AtRule[], rules: StyleRule[]): Set<string> {
  const texts = [
    ...atRules
      .filter(({ name }) => /^(?:extends?|include)$/.test(name))
      .map(({ params }) => params),
    ...rules.flatMap(
      ({ selectors }) =>
        selectors[0]?.parts.filter(part => part.value === ':extend').map(part => part.text) ?? [],
    ),
  ]
  return new Set(texts.flatMap(text => [...text.matchAll(/\.([\w-]+)/g)].map(match => match[1])))
}

export default defineRule({
  name: 'bem/no-unused-selector',
  description: 'Finds selectors of this block that nothing in the component can match.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unused: (selector: string, suggestion: string | undefined) =>
      `"${selector}" matches nothing in the template.${didYouMean(suggestion)}`,
  },
  check({ rules, atRules, component, options, messages, parseName, report }) {
    const block = component?.block
    if (!component?.complete || !block) return
    const borrowed = borrowedClasses(atRules, rules)
    const isUnused = ({ value }: Part): boolean =>
      isExact(value) &&
      parseName(value).block === block &&
      !component.mightWrite(value) &&
      !borrowed.has(value) &&
      !matchesAny(options.ignore, value) &&
      !matchesAny(options.ignore, `.${value}`)

    // `&--on` under `.a, .b` stands for two classes, and is in use if either is.
    const written = new Map<Part['range'], Set<Part>>()
    for (const { selectors } of bemRules(rules).filter(rule => rule.emits)) {
      for (const { part, negated, escaped } of selectors.flatMap(selector => classesIn(selector)))
        if (!negated && !escaped)
          written.set(part.range, (written.get(part.range) ?? new Set<Part>()).add(part))
    }
    const unused = [...written.values()]
      .map(parts => [...parts])
      .filter(parts => parts.every(isUnused))
      .map(([part]) => part)

    const reported = new Set(unused.map(part => part.range))
    const suffixes = [...component.exact]
      .filter(name => name !== block && parseName(name).block === block)
      .map(name => name.slice(block.length))
    const styled = new Set(
      [...written.values()].flatMap(parts => [...parts].map(part => part.value)),
    )
    const unstyled = suffixes.filter(suffix => !styled.has(block + suffix))
    for (const [index, part] of unused.entries()) {
      // The modifiers of a misspelt element are the same mistake.
      if (
        lineage(part)
          .slice(1)
          .some(({ range }) => reported.has(range))
      )
        continue
      const suffix = part.value.slice(block.length)
      // `v-html` may hold any class. But `.card__titel` beside a `card__title` that has no style is a typo all the same.
      const twin = nearest(
        suffix,
        index < MAX_SEARCHES ? unstyled : [],
        Math.min(2, (suffix.length - 3) / 2),
      )
      if (!twin && component.mightProduce(part.value)) continue
      const near =
        twin ??
        nearest(
          suffix,
          index < MAX_SEARCHES ? suffixes : [],
          suffix.length < 6 ? suffix.length / 4 : Math.max(2, suffix.length / 4),
        )
      report(part.range, messages.unused(`.${part.value}`, near && `.${block}${near}`))
    }
  },
})
