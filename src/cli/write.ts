import { accessSync, constants, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import type WriteFileAtomic from 'write-file-atomic'
import { readSavedFile } from '../source/disk'
import { encode } from '../source/encoding'
import { lazy } from '../source/require'
import type { SourceFile } from '../source/source-file'

const atomicWriter = lazy<typeof WriteFileAtomic>(() => require('write-file-atomic'))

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

/** Writes a file completely or not at all. It follows a symlink, and keeps the file's mode. */
export function writeAtomically(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  atomicWriter().sync(path, content)
}

/** Saves the new text in the file's encoding. Throws if the saved text is no longer `before`. */
export function replaceFile(fixed: SourceFile, before: string): void {
  if (readSavedFile(fixed.path).text !== before) {
    throw new Error('it changed while it was being checked')
  }
  writeAtomically(fixed.path, encode(fixed))
  replacedFiles.add(fixed.path)
}
