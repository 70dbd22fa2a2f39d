import { addTo } from '../../source/lists'
import { memoizeWeakly } from '../../source/memoize'
import type { Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import type { Part, Style, StyleRule } from '../../stylesheet/model'
import { bemRules, classesIn } from '../../stylesheet/selectors/query'

const EXTENDING_AT_RULES = new Set(['extend', 'extends', 'include'])
/** `.a`, or an unknown selector with a suffix: `#{$block}__a`. It may be partly unknown. */
const CLASS_SELECTOR = new RegExp(`\\.([\\w${UNKNOWN}-]+)|(${UNKNOWN}[\\w-]+)`, 'g')

/**
 * The classes that other rules take their declarations from: `@extend .a`, and in Less `.a;` and
 * `:extend(.a)`.
 */
export const extendedClasses = (styles: Style[]): string[] => styles.flatMap(extendedIn)

const extendedIn = memoizeWeakly(({ rules, atRules }: Style): string[] => {
  const inAtRules = atRules
    .filter(({ name }) => EXTENDING_AT_RULES.has(name))
    .map(({ params, target }) => target ?? params)
  const inSelectors = rules
    .flatMap(({ selectors }) => selectors[0]?.parts ?? [])
    .filter(part => part.value === ':extend')
    .map(part => part.text)
  const matches = [...inAtRules, ...inSelectors].flatMap(text => [...text.matchAll(CLASS_SELECTOR)])
  return [...new Set(matches.map(([, name, partOnly]) => name ?? partOnly))]
})

/** The classes that the selectors need in order to match. */
export function neededClasses(rules: StyleRule[]): Part[] {
  const parts = new Set<Part>()
  for (const { emits, selectors } of bemRules(rules)) {
    if (!emits) continue
    for (const selector of selectors) {
      for (const { part, negated, escaped } of classesIn(selector)) {
        if (!negated && !escaped) parts.add(part)
      }
    }
  }
  return [...parts]
}

/** `&--on` under `.a, .b`, and `&--#{$size}` in a loop, each stand for a group of classes. */
export function groupedByPlace(parts: Part[]): Part[][] {
  const byRange = new Map<Range, Part[]>()
  for (const part of parts) addTo(byRange, part.range, part)
  return [...byRange.values()]
}

/** The other classes of a class's compound selectors: `card` for `is-on` in `.card.is-on p`. */
export function classesBeside(part: Part): string[] {
  return part.rule.selectors.flatMap(({ parts }) => {
    const at = parts.indexOf(part)
    if (at < 0) return []
    const start = parts.findLastIndex((other, index) => index < at && other.kind === 'combinator')
    const end = parts.findIndex((other, index) => index > at && other.kind === 'combinator')
    const compound = parts.slice(start + 1, end < 0 ? undefined : end)
    return compound.filter(({ kind }) => kind === 'class').map(({ value }) => value)
  })
}
