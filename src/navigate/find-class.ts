// Finds a class by its name, for the commands that have no cursor.
import { refOf, type ClassRef, type FileNaming } from '../classes/class-ref'
import type { Naming } from '../runtime/types'
import { nearest } from '../source/nearest'
import { SourceFile } from '../source/source-file'
import { isExact } from '../source/unknown'
import { isCheckable } from '../workspace/file-kinds'
import { filesBuildingBlock } from './built-blocks'
import type { Reader } from './reader'
import { symbolsOf } from './symbols'

/** @param names How the project's folder splits a class. */
const refFor = (name: string, reader: Reader, names: FileNaming): ClassRef =>
  refOf(name, new SourceFile(reader.files.root, '').range(0, 0), 'text', names)

/** All references in the files that may write or style the block of a class. */
export async function refsAround(
  name: string,
  reader: Reader,
  naming: Naming,
): Promise<ClassRef[]> {
  const asked = refFor(name, reader, { naming })
  const uses = await reader.usesIn(reader.filesUsing(asked))
  const styling = [...reader.filesStyling(asked), ...(await filesBuildingBlock(asked, reader))]
  return [...(await reader.stylesIn(styling)).refs, ...uses]
}

const MAX_SUGGESTIONS = 3

/** The classes of the project that are most like a name. It reads all styles. */
export async function nearestClasses(
  name: string,
  around: ClassRef[],
  reader: Reader,
): Promise<string[]> {
  const known = new Set(around.map(ref => ref.name).filter(isExact))
  for (const path of reader.filesUnder().filter(isCheckable)) {
    for (const symbol of await symbolsOf(reader.view, path)) known.add(symbol.name)
  }

  const found: string[] = []
  while (found.length < MAX_SUGGESTIONS) {
    const next = nearest(name, known) ?? [...known].find(other => other.endsWith(name))
    if (!next) break
    found.push(next)
    known.delete(next)
  }
  return found
}

export function describeUnknown(name: string, similar: string[]): string {
  const hint = similar.length
    ? ` Did you mean ${similar.map(other => `"${other}"`).join(' or ')}?`
    : ''
  return `No file of the project has the class "${name}".${hint}`
}
