import * as v from 'valibot'
import { didYouMean, MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny, type Pattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { AtRule, Part, StyleRule } from '../../../stylesheet/model'
import { bemRules, classesIn, lineage } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { elementsAndModifiers } from '../../support/elements-and-modifiers'

const BORROWING_AT_RULES = new Set(['extend', 'extends', 'include'])
const CLASS_SELECTOR = /\.([\w-]+)/g

export default defineRule({
  name: 'bem/no-unused-selector',
  description: 'Finds selectors of this block that nothing in the component can match.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unused: (selector: string, suggestion: string | undefined) =>
      `"${selector}" matches nothing in the template.${didYouMean(suggestion)}`,
  },
  check({ rules, atRules, component, options, messages, parseName, report }) {
    if (!component?.complete || !component.block) return
    const { block } = component
    const borrowed = borrowedClasses(atRules, rules)

    const isUnused = ({ value: name }: Part): boolean => {
      if (!isExact(name)) return false
      if (parseName(name).block !== block) return false
      if (component.mightWrite(name)) return false
      if (borrowed.has(name)) return false
      return !isIgnored(name, options.ignore)
    }
    // `&--on` under `.a, .b` stands for two classes, and is in use if either is.
    const groups = classesByPlace(rules)
    const unused = groups.filter(group => group.every(isUnused)).map(([part]) => part)
    const unusedRanges = new Set(unused.map(part => part.range))

    // Suggestions compare what follows the block's name: `__titel` with `__title`.
    const suffixOf = (name: string): string => name.slice(block.length)
    const styled = new Set(groups.flat().map(part => part.value))
    const ownClasses = elementsAndModifiers(component, block, parseName)
    const suffixes = ownClasses.map(suffixOf)
    const unstyledSuffixes = suffixes.filter(suffix => !styled.has(block + suffix))

    for (const [index, part] of unused.entries()) {
      // The modifiers of a misspelt element are the same mistake.
      if (extendsAnyOf(part, unusedRanges)) continue

      const suffix = suffixOf(part.value)
      const maySearch = index < MAX_SEARCHES
      let meant = maySearch ? nearlyIdentical(suffix, unstyledSuffixes) : undefined
      // `v-html` may hold any class. But `.card__titel` beside a `card__title` that has no style is
      // a typo all the same.
      if (!meant && component.mightProduce(part.value)) continue
      if (!meant && maySearch) meant = similar(suffix, suffixes)

      report(part.range, messages.unused(`.${part.value}`, meant && `.${block}${meant}`))
    }
  },
})

/**
 * The classes that other rules take their declarations from: `@extend .a`, and in Less `.a;` and
 * `:extend(.a)`.
 */
function borrowedClasses(atRules: AtRule[], rules: StyleRule[]): Set<string> {
  const inAtRules = atRules
    .filter(({ name }) => BORROWING_AT_RULES.has(name))
    .map(({ params }) => params)
  const inSelectors = rules
    .flatMap(({ selectors }) => selectors[0]?.parts ?? [])
    .filter(part => part.value === ':extend')
    .map(part => part.text)
  const matches = [...inAtRules, ...inSelectors].flatMap(text => [...text.matchAll(CLASS_SELECTOR)])
  return new Set(matches.map(([, name]) => name))
}

/** The classes that the selectors need in order to match, grouped by where they are written. */
function classesByPlace(rules: StyleRule[]): Part[][] {
  const byRange = new Map<Range, Set<Part>>()
  for (const rule of bemRules(rules)) {
    if (!rule.emits) continue
    const classes = rule.selectors.flatMap(selector => classesIn(selector))
    for (const { part, negated, escaped } of classes) {
      if (negated || escaped) continue
      const group = byRange.get(part.range) ?? new Set()
      byRange.set(part.range, group.add(part))
    }
  }
  return [...byRange.values()].map(group => [...group])
}

/** A pattern may name a class with or without its dot. */
function isIgnored(name: string, ignore: Pattern[]): boolean {
  return matchesAny(ignore, name) || matchesAny(ignore, `.${name}`)
}

function extendsAnyOf(part: Part, ranges: Set<Range>): boolean {
  const [, ...extended] = lineage(part)
  return extended.some(({ range }) => ranges.has(range))
}

/** Near enough to prove a typo: one edit from five characters on, and two from seven. */
function nearlyIdentical(suffix: string, candidates: string[]): string | undefined {
  return nearest(suffix, candidates, Math.min(2, (suffix.length - 3) / 2))
}

/** Near enough to suggest: one edit in four characters, and at least two from six on. */
function similar(suffix: string, candidates: string[]): string | undefined {
  const quarter = suffix.length / 4
  return nearest(suffix, candidates, suffix.length < 6 ? quarter : Math.max(2, quarter))
}
