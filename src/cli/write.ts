import { accessSync, constants, statSync } from 'node:fs'
import type WriteFileAtomic from 'write-file-atomic'
import { encode } from '../source/encoding'
import { lazy } from '../source/require'
import { readSourceFile, type SourceFile } from '../source/source-file'

const atomicWriter = lazy<typeof WriteFileAtomic>(() => require('write-file-atomic'))

const ANY_WRITE_PERMISSION = 0o222

/** The user's files that this process has changed. */
const replacedFiles = new Set<string>()

export const countReplacedFiles = (): number => replacedFiles.size

/**
 * An atomic write renames a new file over the old one, and needs only the folder's permission. It
 * would replace a read-only file, so the file's own mode is asked first.
 */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return (statSync(path).mode & ANY_WRITE_PERMISSION) !== 0
  } catch {
    return false
  }
}

/** Writes a file whole or not at all, through a link and with its mode kept. */
export function writeAtomically(path: string, content: string | Buffer): void {
  atomicWriter().sync(path, content)
}

/** Saves a new text in the file's encoding, unless the file no longer holds `before`. */
export function replaceFile(fixed: SourceFile, before: string): void {
  if (readSourceFile(fixed.path).text !== before) {
    throw new Error('it changed while it was being checked')
  }
  writeAtomically(fixed.path, encode(fixed))
  replacedFiles.add(fixed.path)
}
