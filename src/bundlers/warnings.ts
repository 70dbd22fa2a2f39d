import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import type { Log } from './format'
import { hash } from './hash'

/**
 * For the path of each SFC that was checked, a hash of its text, its `src` files and its warnings.
 * It is empty for an SFC that had no warnings.
 */
export type WarningMemory = Map<string, string>

/**
 * Remembers an SFC's warnings, and returns them unless they were already given for this version of
 * it and of the files that it reads.
 */
export function takeNewWarnings(
  warned: WarningMemory,
  file: SourceFile,
  externals: SourceFile[],
  warnings: Log[],
): Log[] {
  const path = toPosix(file.path)
  const version = warnings.length ? versionOf([file, ...externals], warnings) : ''
  if (warned.get(path) === version) return []
  warned.set(path, version)
  return warnings
}

function versionOf(files: SourceFile[], warnings: Log[]): string {
  return hash(...files.map(({ text }) => text), ...warnings.map(({ message }) => message))
}
