// Reading that never throws: what cannot be read counts as empty.
import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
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

/** The folder's package.json. */
export function manifestIn(folder: string): Record<string, any> | undefined {
  try {
    // `trim` also takes a byte-order mark off.
    return JSON.parse(textAt(join(folder, 'package.json')).trim() || '{}')
  } catch {
    return undefined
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
