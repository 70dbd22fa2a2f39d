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
  mkdirSync(dirname(path), { recursive: true })
  atomicWriter().sync(path, content)
}

/** Saves a new text in the file's encoding, unless the file no longer holds `before`. */
export function replaceFile(fixed: SourceFile, before: string): void {
  if (readSavedFile(fixed.path).text !== before) {
    throw new Error('it changed while it was being checked')
  }
  writeAtomically(fixed.path, encode(fixed))
  replacedFiles.add(fixed.path)
}
