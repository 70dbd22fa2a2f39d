import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import { byPlace, isSelector, mayBeSame, type Mention, namesAt } from './mention'
import type { Reader } from './reader'

const contains = (outer: Range, inner: Range): boolean =>
  outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end

/** A value has its key beside it, and a fragment is no whole class. */
const isListed = ({ form }: Mention): boolean => form !== 'value' && form !== 'fragment'

function matching(mentions: Mention[], names: string[]): Mention[] {
  const same = mentions.filter(({ name }) => names.includes(name))
  // Beside `{ openWide }`, `{ open }` is not what gives `card--open-wide`.
  const hasOwnKey = same.some(({ form, name, end }) => form === 'key' && end === name.length)
  const possible = mentions.filter(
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
  const { mentions, homes } = await reader.around(path)
  const asked = namesAt(mentions, offset)
  if (!asked.length) return []

  const using = asked.flatMap(mention => reader.filesUsing(mention))
  const styling = asked.flatMap(mention => reader.filesStyling(mention))
  const uses = await reader.usesIn([...new Set([...homes, ...using])])
  const inStyles = await reader.stylesIn([...new Set([...homes, ...styling])])
  const wanted = inStyles.filter(
    mention => isExact(mention.name) && (withSelectors || !isSelector(mention)),
  )

  const names = asked.map(({ name }) => name)
  const ranges = byPlace(matching([...uses, ...wanted].filter(isListed), names)).map(
    ({ range }) => range,
  )
  // A call is not listed again for a string in it.
  return ranges.filter(range => !ranges.some(other => other !== range && contains(range, other)))
}
