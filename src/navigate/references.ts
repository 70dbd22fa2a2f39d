import { type ClassRef, isSelector } from '../classes/class-ref'
import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import { byPlace, mayBeSame, namesAt } from './cursor'
import type { Reader } from './reader'

const contains = (outer: Range, inner: Range): boolean =>
  outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end

/** A value has its key beside it, and a fragment is no whole class. */
const isListed = ({ form }: ClassRef): boolean => form !== 'value' && form !== 'fragment'

function matching(refs: ClassRef[], names: string[]): ClassRef[] {
  const same = refs.filter(({ name }) => names.includes(name))
  // Beside `{ openWide }`, `{ open }` is not what gives `card--open-wide`.
  const hasOwnKey = same.some(({ form, name, end }) => form === 'key' && end === name.length)
  const possible = refs.filter(
    ({ form, name }) =>
      !(hasOwnKey && form === 'key') && names.some(other => mayBeSame(name, other)),
  )
  return [...same, ...possible]
}

/** All places in the project that write or name the class at a place, or may build it. */
export async function findReferences(
  reader: Reader,
  path: string,
  offset: number,
  withSelectors: boolean,
): Promise<Range[]> {
  const { refs, homes } = await reader.around(path)
  const asked = namesAt(refs, offset)
  if (!asked.length) return []

  const using = asked.flatMap(ref => reader.filesUsing(ref))
  const styling = asked.flatMap(ref => reader.filesStyling(ref))
  const uses = await reader.usesIn([...new Set([...homes, ...using])])
  const inStyles = await reader.stylesIn([...new Set([...homes, ...styling])])
  const wanted = inStyles.filter(ref => isExact(ref.name) && (withSelectors || !isSelector(ref)))

  const names = asked.map(({ name }) => name)
  const ranges = byPlace(matching([...uses, ...wanted].filter(isListed), names)).map(
    ({ range }) => range,
  )
  // A call is not listed again for a string in it.
  return ranges.filter(range => !ranges.some(other => other !== range && contains(range, other)))
}
