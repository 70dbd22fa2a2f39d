import { type ClassRef, isSelector } from '../classes/class-ref'
import { placeKey, type Range } from '../source/source-file'
import { byPlace, mayBeSame, namesAt } from './cursor'
import type { Reader } from './reader'

export interface Definition {
  /** The name that the cursor is on. */
  origin: Range
  selectors: Range[]
}

/** Prefers `.card__title` to `.card--open .card__title` as the definition of `card__title`. */
async function selectorsIn(paths: string[], asked: ClassRef[], reader: Reader): Promise<Range[]> {
  const { refs, styles } = await reader.stylesIn(paths)
  const selectors = refs.filter(isSelector)
  // For `{ open }`, prefer `card--open` to `card--open-wide`.
  const same = selectors.filter(({ name }) => asked.some(other => other.name === name))
  const matches = same.length
    ? same
    : selectors.filter(({ name }) => asked.some(other => mayBeSame(other.name, name)))

  const all = styles.flatMap(({ rules }) => rules).flatMap(rule => rule.selectors)
  const singleClasses = all.filter(({ parts }) => parts.length === 1)
  const plain = new Set(singleClasses.map(({ parts }) => placeKey(parts[0].range)))
  const isPlain = ({ range }: ClassRef): boolean => plain.has(placeKey(range))
  const plainNames = new Set(matches.filter(isPlain).map(({ name }) => name))
  const best = matches.filter(match => isPlain(match) || !plainNames.has(match.name))
  return byPlace(best).map(({ range }) => range)
}

/** The selectors of the class at the cursor: in the file's own styles, or else in the project. */
export async function findDefinition(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Definition | undefined> {
  const { refs, sources } = await reader.inFile(path)
  const asked = namesAt(refs, offset)
  if (!asked.length) return undefined

  let selectors = await selectorsIn(sources, asked, reader)
  if (!selectors.length) selectors = await selectorsIn(reader.filesStyling(asked[0]), asked, reader)
  return { origin: asked[0].range, selectors }
}
