// The texts that an editor holds. They take the place of the disk for the whole process, which the
// language server has to itself. No other host sets any.
import { identityOf } from './paths'

export interface Unsaved {
  /** The real path. The file need not be on the disk. */
  path: string
  text: string
  /** Changes when the text does. */
  version: string
}

const byPath = new Map<string, Unsaved>()
let changes = 0

/** @param text Absent when the editor has closed the file. */
export function setUnsaved(realPath: string, text: string | undefined): void {
  if (text === undefined) byPath.delete(realPath)
  else byPath.set(realPath, { path: realPath, text, version: `unsaved ${++changes}` })
}

export const unsavedPaths = (): string[] => [...byPath.keys()]

export function unsavedAt(path: string): Unsaved | undefined {
  if (!byPath.size) return undefined
  return byPath.get(path) ?? byPath.get(identityOf(path))
}
