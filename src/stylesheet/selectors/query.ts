import type { Part, Selector, StyleRule } from '../model'

const ESCAPE_COMBINATORS = new Set(['>>>', '/deep/'])
/** `:deep`, `::v-deep` and their kin. */
const ESCAPE_PSEUDO = /^::?(?:v-)?(?:deep|slotted|global)$/
/** The pseudo-elements that may still be written with one colon. */
const OLD_PSEUDO_ELEMENTS = new Set([':before', ':after', ':first-line', ':first-letter'])

/** Vue's ways to say that a selector reaches out of the component on purpose. */
export function isEscape({ kind, value }: Part): boolean {
  if (kind === 'combinator') return ESCAPE_COMBINATORS.has(value)
  return kind === 'pseudo' && ESCAPE_PSEUDO.test(value)
}

/** With the parts in the arguments of `:not()` and its kin. */
export const allParts = (selectors: Selector[]): Part[] =>
  selectors.flatMap(({ parts }) => parts.flatMap(part => [part, ...allParts(part.inner ?? [])]))

export interface ClassInSelector {
  part: Part
  /** It is under `:not()`, so the selector matches without it. */
  negated: boolean
  /** It is in or after one of Vue's escapes. */
  escaped: boolean
}

export function classesIn(
  { parts }: Selector,
  negated: boolean = false,
  escaped: boolean = false,
): ClassInSelector[] {
  const found: ClassInSelector[] = []
  for (const part of parts) {
    escaped ||= isEscape(part)
    if (part.kind === 'class') found.push({ part, negated, escaped })
    if (!part.inner) continue
    const innerIsNegated = negated || part.value === ':not'
    for (const selector of part.inner) found.push(...classesIn(selector, innerIsNegated, escaped))
  }
  return found
}

/** The names of all classes in the selectors that give CSS. */
export function emittedClasses(rules: StyleRule[]): Set<string> {
  const names = new Set<string>()
  for (const { emits, selectors } of rules) {
    if (!emits) continue
    for (const selector of selectors) {
      for (const { part } of classesIn(selector)) names.add(part.value)
    }
  }
  return names
}

/** The parts after the last combinator: the element that the selector styles. */
export const subjectOf = ({ parts }: Selector): Part[] =>
  parts.slice(parts.findLastIndex(part => part.kind === 'combinator') + 1)

/**
 * The rules that BEM has a say in. CSS Modules rename their classes, and a rule that may end up
 * anywhere is never reported.
 */
export const bemRules = (rules: StyleRule[]): StyleRule[] =>
  rules.filter(rule => !rule.unknown && !rule.style.module)

/** A part and those that it extends, nearest first. */
export function lineage(part: Part): Part[] {
  return part.extended ? [part, ...lineage(part.extended)] : [part]
}

export const isPseudoElement = ({ kind, value }: Part): boolean =>
  kind === 'pseudo' && (value.startsWith('::') || OLD_PSEUDO_ELEMENTS.has(value))
