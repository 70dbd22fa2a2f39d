import { type ClassRef, isSelector } from '../classes/class-ref'
import { placeKey, type Range } from '../source/source-file'
import type { Style } from '../stylesheet/model'
import { byPlace, mayBeSame, namesAt } from './cursor'
import type { Reader } from './reader'

export interface Definition {
  /** The name that the cursor is on. */
  origin: Range
  selectors: Range[]
}

/** The places of the selectors that are one class and no more. */
function plainPlaces(styles: Style[]): Set<string> {
  const selectors = styles.flatMap(({ rules }) => rules).flatMap(rule => rule.selectors)
  const plain = selectors.filter(({ parts }) => parts.length === 1)
  return new Set(plain.map(({ parts }) => placeKey(parts[0].range)))
}

/** `.card__title` defines that class, and `.card--open .card__title` only where nothing else does. */
async function selectorsIn(paths: string[], asked: ClassRef[], reader: Reader): Promise<Range[]> {
  const found = await Promise.all(paths.map(reader.styles))
  const selectors = found.flatMap(({ refs }) => refs).filter(isSelector)
  // `{ open }` means `card--open` before it means `card--open-wide`.
  const same = selectors.filter(({ name }) => asked.some(other => other.name === name))
  const matches = same.length
    ? same
    : selectors.filter(({ name }) => asked.some(other => mayBeSame(other.name, name)))

  const plain = plainPlaces(found.flatMap(({ styles }) => styles))
  const isPlain = ({ range }: ClassRef): boolean => plain.has(placeKey(range))
  const plainNames = new Set(matches.filter(isPlain).map(({ name }) => name))
  const best = matches.filter(match => isPlain(match) || !plainNames.has(match.name))
  return byPlace(best).map(({ range }) => range)
}

/** The selectors of the class at a place: in the file's own styles, or else in the project's. */
export async function findDefinition(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Definition | undefined> {
  const { refs, homes } = await reader.around(path)
  const asked = namesAt(refs, offset)
  if (!asked.length) return undefined

  let selectors = await selectorsIn(homes, asked, reader)
  if (!selectors.length) selectors = await selectorsIn(reader.filesStyling(asked[0]), asked, reader)
  return { origin: asked[0].range, selectors }
}
