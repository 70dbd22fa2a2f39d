// Reading that never throws: what cannot be read counts as empty.
import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, sep } from 'node:path'
import { refusal } from '../../source/limits'
import { readSourceFile } from '../../source/source-file'

export function textAt(path: string): string {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return ''
    const file = readSourceFile(path)
    return refusal(file) ? '' : file.text
  } catch {
    return ''
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** Absent at the top, and for an installed package, which is no part of the app around it. */
export function parentOf(folder: string): string | undefined {
  const parent = dirname(folder)
  return parent === folder || basename(parent) === 'node_modules' ? undefined : parent
}

export const isInside = (path: string, folder: string): boolean => path.startsWith(folder + sep)
