import { accessSync, constants, readFileSync, statSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'

/** An atomic write replaces the file, which the folder alone would allow, so the file's own mode is asked first. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return (statSync(path).mode & 0o222) !== 0
  } catch {
    return false
  }
}

/** Replaces a file whole or not at all, through a link and with its mode kept. */
export function replaceFile(path: string, before: string, after: string): void {
  if (readFileSync(path, 'utf8') !== before)
    throw new Error('it changed while it was being checked')
  writeFileAtomic.sync(path, after)
}
