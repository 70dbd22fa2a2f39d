// Stylus's references to outer selectors: `^[0]`, `^[1..-1]`, `~/`, `../` and the root's `/`. They
// work on text and not on parts, as they do in Stylus: `^[1..-1]` may start in the middle of a name.
import type * as Postcss from 'postcss'
import { enforce } from '../../source/limits'
import { lazy } from '../../source/require'
import type { Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import type { Replacement } from '../syntaxes/statement'

const postcss = lazy<typeof Postcss>(() => require('postcss'))

/** These count only at the start of a selector. */
const LEADING = String.raw`\/(?!deep)|~\/|(?:\.\.\/)+`
/** The groups are the two ends of a range. */
const PARTIAL = String.raw`\^\[ *(-?\d+)(?:\.\.(-?\d+))? *\]`
const IN_LIST = new RegExp(String.raw`(?<=(?:^|,)\s{0,200})(?:${LEADING})|(?<!\\)${PARTIAL}`, 'g')
const IN_SELECTOR = new RegExp(String.raw`^(?:${LEADING})|(?<!\\)(?:&|${PARTIAL})`, 'g')

/** The selector of one rule, on the way from the top level to a nested rule. */
interface Level {
  written: string
  resolved: string
}

/** The references in a selector list, as text that is not known yet. */
export function findReferences(list: string): Replacement[] {
  return Array.from(list.matchAll(IN_LIST), ({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    text: written === '/' ? '' : UNKNOWN,
  }))
}

/** A negative index counts from the parent, which is left out: -1 is the parent's parent. */
function levelAt(index: number, outer: Level[]): string {
  return outer[index < 0 ? outer.length + index - 1 : index]?.resolved ?? UNKNOWN
}

/** The written selectors of some levels, joined. In a range, -1 is the parent itself. */
function levelsBetween(ends: number[], outer: Level[]): string {
  const [first, last] = ends.map(end => (end < 0 ? outer.length + end : end)).sort((a, b) => a - b)
  const texts = outer.slice(first, last + 1).map(({ written }) => written)
  if (first < 0 || last >= outer.length || texts.some(text => findReferences(text).length)) {
    return UNKNOWN
  }
  const joined = texts.map(text => (text.includes('&') ? text.replaceAll('&', '') : ` ${text}`))
  return joined.join('').trim()
}

function resolveLevel(written: string, outer: Level[]): Level {
  function textOf(reference: string, from?: string, to?: string): string {
    if (to) return levelsBetween([Number(from), Number(to)], outer)
    if (from) return levelAt(Number(from), outer)
    if (reference === '/') return ''
    if (reference === '~/') return levelAt(0, outer)
    if (reference === '&') return outer.at(-1)?.resolved ?? UNKNOWN
    return levelAt(-reference.length / '../'.length, outer)
  }
  const isDescendant = outer.length > 0 && written.search(IN_SELECTOR) < 0
  const resolved = (isDescendant ? `& ${written}` : written).replace(IN_SELECTOR, textOf)
  return { written, resolved: resolved.trim() }
}

/**
 * The selectors that Stylus makes of a rule. A reference that leads nowhere is `UNKNOWN`.
 *
 * @param lists The selector lists from the top level down to the rule's own.
 */
export function resolveReferences(lists: string[], range: Range): string[] {
  let paths: Level[][] = [[]]
  for (const list of lists) {
    const selectors = postcss().list.comma(list).filter(Boolean)
    enforce('selectorCount', paths.length * selectors.length, range)
    paths = paths.flatMap(outer =>
      selectors.map(written => {
        const level = resolveLevel(written, outer)
        enforce('selectorLength', level.resolved.length, range)
        return [...outer, level]
      }),
    )
  }
  return paths.map(path => path.at(-1)!.resolved)
}
