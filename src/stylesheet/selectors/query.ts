import type { Part, Selector, StyleRule } from '../model'

const ESCAPE_COMBINATORS = new Set(['>>>', '/deep/'])
/** `:deep`, `:slotted` and `:global`, also in old forms such as `::v-deep`. */
const ESCAPE_PSEUDO = /^::?(?:v-)?(?:deep|slotted|global)$/
/** The pseudo-elements that may still be written with one colon. */
const OLD_PSEUDO_ELEMENTS = new Set([':before', ':after', ':first-line', ':first-letter'])

/** Whether a part reaches outside a scoped component on purpose, as `:deep()` and `>>>` do. */
export function isEscape({ kind, value }: Part): boolean {
  if (kind === 'combinator') return ESCAPE_COMBINATORS.has(value)
  return kind === 'pseudo' && ESCAPE_PSEUDO.test(value)
}

/** Includes the parts inside pseudo-classes such as `:not()`. */
export const allParts = (selectors: Selector[]): Part[] =>
  selectors.flatMap(({ parts }) => parts.flatMap(part => [part, ...allParts(part.inner ?? [])]))

export interface ClassInSelector {
  part: Part
  /** It is under `:not()`, so the selector matches without it. */
  negated: boolean
  /** It is inside or after `:deep()` or a similar part. See `isEscape`. */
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
export const subjectOf = ({ parts }: Pick<Selector, 'parts'>): Part[] =>
  parts.slice(parts.findLastIndex(part => part.kind === 'combinator') + 1)

/**
 * The rules to check for BEM. Leaves out CSS Modules, which rename their classes, and rules in
 * mixins, loops and placeholders, whose final selector is unknown.
 */
export const bemRules = (rules: StyleRule[]): StyleRule[] =>
  rules.filter(rule => !rule.unknown && !rule.style.module)

/** A part and the parts that it extends with `&`: `card__title--big`, `card__title`, `card`. */
export function lineage(part: Part): Part[] {
  return part.extended ? [part, ...lineage(part.extended)] : [part]
}

export const isPseudoElement = ({ kind, value }: Part): boolean =>
  kind === 'pseudo' && (value.startsWith('::') || OLD_PSEUDO_ELEMENTS.has(value))
