// Small helpers for the editor's queries: what is under the cursor, and how results are shown.
import type { ClassRef } from '../classes/class-ref'
import { placeKey, type Range } from '../source/source-file'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'

/** A cursor just after the last letter of a name also touches the name. */
export const touches = ({ start, end }: Range, offset: number): boolean =>
  start <= offset && offset <= end

/** The innermost references at an offset. */
export function refsAt(refs: ClassRef[], offset: number): ClassRef[] {
  const here = refs.filter(({ range }) => touches(range, offset))
  const sizeOf = ({ range }: ClassRef): number => range.end - range.start
  const smallest = Math.min(...here.map(sizeOf))
  return here.filter(ref => sizeOf(ref) === smallest)
}

/** As `refsAt`, without code such as the `part` of `b(part)`. Vue's own server handles that. */
export const namesAt = (refs: ClassRef[], offset: number): ClassRef[] =>
  refsAt(refs, offset).filter(({ form }) => form !== 'built')

/** True for `card--…` and `card--open`. A name whose block is unknown matches nothing. */
export function mayBeSame(a: string, b: string): boolean {
  if (a.startsWith(UNKNOWN) || b.startsWith(UNKNOWN)) return false
  return a === b || (isExact(b) && mightBe(a, b)) || (isExact(a) && mightBe(b, a))
}

/** A partly known class, as users see it in a message. */
export const shown = (name: string): string => name.replaceAll(UNKNOWN, '…')

/** One item for each range, sorted by path and offset. */
export function byPlace<Item extends { range: Range }>(items: Item[]): Item[] {
  const distinct = new Map(items.map(item => [placeKey(item.range), item]))
  return [...distinct.values()].sort(
    ({ range: a }, { range: b }) => a.file.path.localeCompare(b.file.path) || a.start - b.start,
  )
}
