// The files that an SFC names in a `src` attribute, or in a Pug `include`.
import { dirname, resolve } from 'node:path'
import type { SourceFile } from '../../source/source-file'

export interface FileHooks {
  /** Finds the file of a `src` that is not a relative path. */
  resolve: (source: string, importer: string) => Promise<string | undefined>
  /** Gives nothing for a missing file, which the bundler reports. */
  read: (path: string) => SourceFile | undefined
}

export async function readExternal(
  src: string,
  importer: string,
  hooks: FileHooks,
): Promise<SourceFile | undefined> {
  const resolved = src.startsWith('.') ? undefined : await hooks.resolve(src, importer)
  return hooks.read(resolved || resolve(dirname(importer), src))
}
