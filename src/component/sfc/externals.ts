// The files that an SFC names in a `src` attribute, or in a Pug `include`.
import { dirname, resolve } from 'node:path'
import { readSourceFile, type SourceFile } from '../../source/source-file'

export interface FileHooks {
  /** Finds the file of a `src` that is not a relative path. */
  resolve?: (source: string, importer: string) => Promise<string | undefined>
  /** Reads a file, in place of the disk. */
  read?: (path: string) => SourceFile | undefined
}

export async function readExternal(
  src: string,
  importer: string,
  hooks: FileHooks,
): Promise<SourceFile | undefined> {
  const resolved = src.startsWith('.')
    ? undefined
    : await hooks.resolve?.(src, importer).catch(() => undefined)
  return readIfThere(resolved || resolve(dirname(importer), src), hooks)
}

export function readIfThere(path: string, hooks: FileHooks): SourceFile | undefined {
  try {
    return hooks.read?.(path) ?? readSourceFile(path)
  } catch {
    // The bundler reports a missing file, and an alias is no mistake.
    return undefined
  }
}
