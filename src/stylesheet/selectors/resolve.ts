import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import type { Part, Selector, StyleRule } from '../model'
import type { WrittenPart, WrittenSelector } from './written'

/**
 * The selectors that a rule is nested in, and `undefined` at the top level. `unknown` is for the
 * body of a mixin, which may be included anywhere.
 */
export type ParentSelectors = Selector[] | 'unknown' | undefined

/** The rule whose selectors are being resolved. */
interface NestedRule {
  rule: StyleRule
  /** The parts of each selector that `&` stands for. */
  parents: Part[][]
}

const KINDS_THAT_TAKE_A_SUFFIX = new Set<Part['kind']>(['class', 'tag', 'id', 'pseudo'])
/** The estimated length of a part, to check the size limit before the text is built. */
const PART_SIZE = 4

export const textOfParts = (parts: Part[]): string =>
  parts.reduce((text, part) => text + part.text, '').trim()

function isUnknown({ kind, value, inner }: Part): boolean {
  if (kind === 'unknown' || !isExact(value)) return true
  return inner?.some(selector => selector.unknown) ?? false
}

function toSelector(parts: Part[], range: Range): Selector {
  const text = textOfParts(parts)
  enforce('selectorLength', text.length, range)
  return { parts, text, range, unknown: parts.some(isUnknown) }
}

const hasNesting = ({ parts }: WrittenSelector): boolean =>
  parts.some(({ kind, inner }) => kind === 'nesting' || inner?.some(hasNesting))

/** The parts of `&` or `&suffix`, for one parent. */
function extend(parent: Part[], { value, text, range }: WrittenPart, rule: StyleRule): Part[] {
  if (!text) return parent
  const last = parent.at(-1)!
  const takesSuffix = !last.inner && KINDS_THAT_TAKE_A_SUFFIX.has(last.kind)
  const joined: Part = {
    kind: takesSuffix ? last.kind : 'unknown',
    value: last.value + value,
    text: last.text + text,
    range,
    rule,
    extended: last,
  }
  return [...parent.slice(0, -1), joined]
}

/** Every combination of a head and a tail. With only one tail, it changes `heads` in place. */
function combine(heads: Part[][], tails: Part[][], rule: StyleRule, range: Range): Part[][] {
  enforce('selectorCount', heads.length * tails.length, rule.range)
  let combined = heads
  if (tails.length === 1) {
    for (const head of heads) head.push(...tails[0])
  } else {
    combined = heads.flatMap(head => tails.map(tail => [...head, ...tail]))
  }
  // There is no text to measure yet, but each part will be at least a character.
  const partCount = combined.at(-1)?.length ?? 0
  enforce('selectorLength', partCount, range)
  enforce('styleSize', combined.length * partCount * PART_SIZE, range)
  return combined
}

/** What goes before a nested selector without `&`: each parent, and a space if one is needed. */
function parentPrefixes(
  { parts, range }: WrittenSelector,
  { rule, parents }: NestedRule,
): Part[][] {
  const prefixes = combine([[]], parents, rule, range)
  if (parts[0].kind === 'combinator') return prefixes
  const before = { ...range, end: range.start }
  const space: Part = { kind: 'combinator', value: ' ', text: ' ', range: before, rule }
  for (const prefix of prefixes) {
    if (prefix.at(-1)!.kind !== 'combinator') prefix.push(space)
  }
  return prefixes
}

/** Resolves one written part. A `&` gives one list of parts for each parent selector. */
function resolvePart(part: WrittenPart, nesting: NestedRule, selectorRange: Range): Part[][] {
  const { kind, value, range } = part
  const { rule, parents } = nesting
  if (kind === 'nesting') return parents.map(parent => extend(parent, part, rule))

  // In the arguments of `:not(&--open)`, only a written `&` brings in the parent selectors.
  const inner = part.inner?.flatMap(selector => resolveSelector(selector, nesting, false))
  const argumentsText = inner ? `(${inner.map(selector => selector.text).join(', ')})` : ''
  const text = part.text + argumentsText
  enforce('selectorLength', text.length, selectorRange)
  return [[{ kind, value, text, range, rule, inner }]]
}

function resolveSelector(
  written: WrittenSelector,
  nesting: NestedRule,
  isNested: boolean,
): Selector[] {
  const { range } = written
  const isDescendant = isNested && !hasNesting(written)
  let results: Part[][] = isDescendant ? parentPrefixes(written, nesting) : [[]]
  for (const part of written.parts) {
    results = combine(results, resolvePart(part, nesting, range), nesting.rule, range)
  }
  return results.map(parts => toSelector(parts, range))
}

/** Where there are no known parents, `&` is one unknown part. */
function partsOfParents(parents: ParentSelectors, rule: StyleRule): Part[][] {
  if (Array.isArray(parents) && parents.length) return parents.map(parent => parent.parts)
  return [[{ kind: 'unknown', value: UNKNOWN, text: '&', range: rule.range, rule }]]
}

/** @param nests A selector without `&` is a descendant of the parents. Not so under `@at-root`. */
export function resolveSelectors(
  written: WrittenSelector[],
  parents: ParentSelectors,
  rule: StyleRule,
  nests: boolean,
): Selector[] {
  const nesting: NestedRule = { rule, parents: partsOfParents(parents, rule) }
  const isNested = nests && parents !== undefined
  const selectors: Selector[] = []
  let size = 0
  for (const selector of written) {
    for (const resolved of resolveSelector(selector, nesting, isNested)) {
      selectors.push(resolved)
      size += resolved.text.length
    }
    enforce('selectorCount', selectors.length, rule.range)
    enforce('styleSize', size, rule.range)
  }
  return selectors
}
