// Picks the references that are under an editor's cursor, and orders places for it.
import type { ClassRef } from '../classes/class-ref'
import { placeKey, type Range } from '../source/source-file'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'

/** A cursor right behind a name is on it too. */
export const touches = ({ start, end }: Range, offset: number): boolean =>
  start <= offset && offset <= end

/** The references of the smallest range at an offset. */
export function refsAt(refs: ClassRef[], offset: number): ClassRef[] {
  const here = refs.filter(({ range }) => touches(range, offset))
  const sizeOf = ({ range }: ClassRef): number => range.end - range.start
  const smallest = Math.min(...here.map(sizeOf))
  return here.filter(ref => sizeOf(ref) === smallest)
}

/** As `refsAt`, but only on a spelled name. A variable in a directive is for Vue's own server. */
export const namesAt = (refs: ClassRef[], offset: number): ClassRef[] =>
  refsAt(refs, offset).filter(({ form }) => form !== 'built')

/** Whether two names may be the same class of a known block. One may be partly unknown. */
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
