import { memoizeWeakly } from '../../source/memoize'
import { UNKNOWN } from '../../source/unknown'
import type { Part, Selector, Style, StyleRule } from '../../stylesheet/model'
import {
  allParts,
  bemRules,
  classesIn,
  isEscape,
  subjectOf,
} from '../../stylesheet/selectors/query'

const EXTENDING_AT_RULES = new Set(['extend', 'extends', 'include'])
/** `.a`, or an unknown selector with a suffix: `#{$block}__a`. It may be partly unknown. */
const CLASS_SELECTOR = new RegExp(`\\.([\\w${UNKNOWN}-]+)|(${UNKNOWN}[\\w-]+)`, 'g')

/**
 * The classes that other rules take their declarations from: `@extend .a`, Tailwind's `@apply a`,
 * and in Less `.a;` and `:extend(.a)`.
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
  const applied = atRules
    .filter(({ name }) => name === 'apply')
    .map(({ params }) => params.replace(/(?<![^\s])(?=\w)/g, '.'))
  const matches = [...inAtRules, ...applied, ...inSelectors].flatMap(text => [
    ...text.matchAll(CLASS_SELECTOR),
  ])
  return [...new Set(matches.map(([, name, partOnly]) => name ?? partOnly))]
})

/** A class that a selector needs in order to match. */
export interface NeededClass {
  part: Part
  /** It is in `:deep()` or its kin. */
  escaped: boolean
  /** In some selector, only a tag with the attribute of a scoped style can have it. */
  isScoped: boolean
}

/** Vue adds its attribute to the last compound of a selector, or to the one before `:deep()`. */
function scopedParts({ parts }: Selector): Part[] {
  const escapeAt = parts.findIndex(
    part => isEscape(part) || allParts(part.inner ?? []).some(isEscape),
  )
  if (escapeAt >= 0 && !/deep|>>>/.test(parts[escapeAt].value)) return []

  const before = escapeAt < 0 ? parts : parts.slice(0, escapeAt)
  const end = before.findLastIndex(({ kind }) => kind !== 'combinator') + 1
  return subjectOf({ parts: before.slice(0, end) })
}

/** The classes that the selectors need in order to match. That of `:host()` is another page's. */
export function neededClasses(rules: StyleRule[]): NeededClass[] {
  const needed = new Map<Part, NeededClass>()
  for (const { emits, selectors, style } of bemRules(rules)) {
    if (!emits) continue
    for (const selector of selectors) {
      const scoped = style.scoped ? scopedParts(selector) : []
      const onHost = selector.parts.filter(({ value }) => value.startsWith(':host'))
      const ofOtherPage = allParts(onHost.flatMap(({ inner }) => inner ?? []))
      for (const { part, negated, escaped } of classesIn(selector)) {
        if (negated || ofOtherPage.includes(part)) continue
        const found = needed.get(part) ?? { part, escaped, isScoped: false }
        found.isScoped ||= scoped.includes(part)
        needed.set(part, found)
      }
    }
  }
  return [...needed.values()]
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
