import type { Part, Selector, StyleRule } from '../model'

/** Vue's ways to say that a selector reaches out of the component on purpose. */
export const isEscape = ({ kind, value }: Part): boolean =>
  kind === 'combinator'
    ? value === '>>>' || value === '/deep/'
    : kind === 'pseudo' && /^::?(?:v-)?(?:deep|slotted|global)$/.test(value)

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
    if (part.inner)
      for (const selector of part.inner)
        found.push(...classesIn(selector, negated || part.value === ':not', escaped))
  }
  return found
}

/** The parts after the last combinator: the element that the selector styles. */
export const subjectOf = ({ parts }: Selector): Part[] =>
  parts.slice(parts.findLastIndex(part => part.kind === 'combinator') + 1)

/** The rules that BEM has a say in: CSS Modules rename their classes, and unknown is never reported. */
export const bemRules = (rules: StyleRule[]): StyleRule[] =>
  rules.filter(rule => !rule.unknown && !rule.style.module)

/** A part and those that it extends, nearest first. */
export function lineage(part: Part): Part[] {
  return part.extended ? [part, ...lineage(part.extended)] : [part]
}

export const isPseudoElement = ({ kind, value }: Part): boolean =>
  kind === 'pseudo' && /^::|^:(?:before|after|first-line|first-letter)$/.test(value)
