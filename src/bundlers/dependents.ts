import { resolve } from 'node:path'
import type { Project } from '../project/project'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import type { WarningMemory } from './warnings'

/** For the path of each SFC, the paths of the files that it reads through `src` or imports. */
export type Externals = Map<string, string[]>

export function recordExternals(externals: Externals, sfc: SourceFile, files: string[]): void {
  const paths = files.map(toPosix)
  if (paths.length) externals.set(toPosix(sfc.path), paths)
  else externals.delete(toPosix(sfc.path))
}

/** The SFCs whose checks read a file: through `src` or an import, or in an index of the project. */
export function dependentsOf(
  path: string,
  project: Project,
  { warned, externals }: { warned: WarningMemory; externals: Externals },
): string[] {
  const posixPath = toPosix(path)
  // Any SFC that was checked may have asked an index.
  const isIndexed = project.paths.has(resolve(path))
  if (isIndexed) return [...warned.bySfc.keys()].filter(sfc => sfc !== posixPath)
  return [...externals].filter(([, paths]) => paths.includes(posixPath)).map(([sfc]) => sfc)
}
