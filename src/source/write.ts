import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import type WriteFileAtomic from 'write-file-atomic'
import { lazy } from './require'

const atomicWriter = lazy<typeof WriteFileAtomic>(() => require('write-file-atomic'))

/** Writes a file completely or not at all. It follows a symlink, and keeps the file's mode. */
export function writeAtomically(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  atomicWriter().sync(path, content)
}
