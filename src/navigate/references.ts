import { isSelector, type ClassRef } from '../classes/class-ref'
import { contains, type Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import { byPlace, mayBeSame, namesAt } from './cursor'
import type { Reader } from './reader'

/** In `{ size: 'big' }` only the key is listed. `[class*=__title]` has only a part of a class. */
const isListed = ({ form }: ClassRef): boolean => form !== 'value' && form !== 'fragment'

function matching(refs: ClassRef[], names: string[]): ClassRef[] {
  const same = refs.filter(({ name }) => names.includes(name))
  // If `{ openWide }` gives `card--open-wide`, do not list `{ open }` for that class.
  const hasOwnKey = same.some(({ form, name, end }) => form === 'key' && end === name.length)
  const possible = refs.filter(
    ({ form, name }) =>
      !(hasOwnKey && form === 'key') && names.some(other => mayBeSame(name, other)),
  )
  return [...same, ...possible]
}

/** All places in the project that write or name the class at the cursor, or may build it. */
export async function findReferences(
  reader: Reader,
  path: string,
  offset: number,
  withSelectors: boolean,
): Promise<Range[]> {
  const { refs, sources } = await reader.inFile(path)
  const asked = namesAt(refs, offset)
  if (!asked.length) return []

  const using = asked.flatMap(ref => reader.filesUsing(ref))
  const styling = asked.flatMap(ref => reader.filesStyling(ref))
  const uses = await reader.usesIn([...sources, ...using])
  const { refs: inStyles } = await reader.stylesIn([...sources, ...styling])
  const wanted = inStyles.filter(ref => isExact(ref.name) && (withSelectors || !isSelector(ref)))

  const names = asked.map(({ name }) => name)
  const found = matching([...uses, ...wanted].filter(isListed), names)
  const ranges = byPlace(found).map(({ range }) => range)
  // If both a call and a string inside it match, list only the string.
  return ranges.filter(range => !ranges.some(other => other !== range && contains(range, other)))
}
