import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import type { Part, Selector, StyleRule } from '../model'
import type { WrittenPart, WrittenSelector } from './parse'

/** What a rule is nested in. `unknown` is for the body of a mixin, which may be included anywhere. */
export type Parents = Selector[] | 'unknown' | undefined

export const textOfParts = (parts: Part[]): string =>
  parts.reduce((text, part) => text + part.text, '').trim()

function toSelector(parts: Part[], range: Range): Selector {
  const unknown = parts.some(
    ({ kind, value, inner }) =>
      kind === 'unknown' || !isExact(value) || inner?.some(selector => selector.unknown),
  )
  const text = textOfParts(parts)
  enforce('selectorLength', text.length, range)
  return { parts, text, range, unknown }
}

const hasNesting = ({ parts }: WrittenSelector): boolean =>
  parts.some(({ kind, inner }) => kind === 'nesting' || inner?.some(hasNesting))

/** The parts of `&suffix`, for one parent. */
function extend(parent: Part[], { value, text, range }: WrittenPart, rule: StyleRule): Part[] {
  if (!text) return parent
  const last = parent.at(-1)!
  const takesSuffix = !last.inner && /^(?:class|tag|id|pseudo)$/.test(last.kind)
  return [
    ...parent.slice(0, -1),
    {
      kind: takesSuffix ? last.kind : 'unknown',
      value: last.value + value,
      text: last.text + text,
      range,
      rule,
      extended: last,
    },
  ]
}

function resolveOne(
  written: WrittenSelector,
  parents: Part[][],
  rule: StyleRule,
  descendant: boolean,
): Selector[] {
  const { range } = written
  let results: Part[][] = [[]]
  const multiply = (tails: Part[][]): void => {
    enforce('selectorCount', results.length * tails.length, rule.range)
    if (tails.length === 1) for (const parts of results) parts.push(...tails[0])
    else results = results.flatMap(head => tails.map(tail => [...head, ...tail]))
    // Each part is at least a character, and the text is not made before the end.
    enforce('selectorLength', results.at(-1)?.length ?? 0, range)
    enforce('styleSize', results.length * (results.at(-1)?.length ?? 0) * 4, range)
  }

  if (descendant && !hasNesting(written)) {
    multiply(parents)
    const space: Part = {
      kind: 'combinator',
      value: ' ',
      text: ' ',
      range: { ...range, end: range.start },
      rule,
    }
    if (written.parts[0].kind !== 'combinator')
      for (const parts of results) if (parts.at(-1)!.kind !== 'combinator') parts.push(space)
  }
  for (const part of written.parts) {
    if (part.kind === 'nesting') {
      multiply(parents.map(parent => extend(parent, part, rule)))
      continue
    }
    const inner = part.inner?.flatMap(selector =>
      selector.parts.length ? resolveOne(selector, parents, rule, false) : [],
    )
    const text = inner
      ? `${part.text}(${inner.map(selector => selector.text).join(', ')})`
      : part.text
    enforce('selectorLength', text.length, range)
    multiply([[{ kind: part.kind, value: part.value, text, range: part.range, rule, inner }]])
  }
  return results.map(parts => toSelector(parts, range))
}

/** @param nested Whether a selector without `&` is a descendant of the parents. Under `@at-root` it is not. */
export function resolveSelectors(
  written: WrittenSelector[],
  parents: Parents,
  rule: StyleRule,
  nested: boolean,
): Selector[] {
  const known =
    parents && parents !== 'unknown' && parents.length
      ? parents.map(parent => parent.parts)
      : undefined
  const unknown: Part = { kind: 'unknown', value: UNKNOWN, text: '&', range: rule.range, rule }
  const selectors: Selector[] = []
  let size = 0
  for (const selector of written) {
    for (const resolved of resolveOne(selector, known ?? [[unknown]], rule, nested && !!parents)) {
      selectors.push(resolved)
      size += resolved.text.length
    }
    enforce('selectorCount', selectors.length, rule.range)
    enforce('styleSize', size, rule.range)
  }
  return selectors
}
