import { accessSync, constants, statSync } from 'node:fs'
import { readSavedFile } from '../source/disk'
import { encode } from '../source/encoding'
import type { SourceFile } from '../source/source-file'
import { writeAtomically } from '../source/write'

const ANY_WRITE_PERMISSION = 0o222

/** The user's files that this process has changed. */
const replacedFiles = new Set<string>()

export const countReplacedFiles = (): number => replacedFiles.size

/**
 * An atomic write renames a new file over the old one, which only needs permission for the folder.
 * It would replace a read-only file, so check the file's own mode first.
 */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return (statSync(path).mode & ANY_WRITE_PERMISSION) !== 0
  } catch {
    return false
  }
}

/** Saves the new text in the file's encoding. Throws if the saved text is no longer `before`. */
export function replaceFile(fixed: SourceFile, before: string): void {
  if (readSavedFile(fixed.path).text !== before) {
    throw new Error('it changed while it was being checked')
  }
  writeAtomically(fixed.path, encode(fixed))
  replacedFiles.add(fixed.path)
}
