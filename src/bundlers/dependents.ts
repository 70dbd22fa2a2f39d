import type { Project } from '../project/project'
import { identityOf } from '../source/paths'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import type { WarningMemory } from './warnings'

/** For the path of each SFC, the identities of the files that it reads through `src` or imports. */
export type Externals = Map<string, string[]>

export function recordExternals(externals: Externals, sfc: SourceFile, paths: string[]): void {
  if (paths.length) externals.set(toPosix(sfc.path), paths.map(identityOf))
  else externals.delete(toPosix(sfc.path))
}

/** The SFCs whose checks read a file: through `src` or an import, or in an index of the project. */
export function dependentsOf(
  path: string,
  project: Project,
  { warned, externals }: { warned: WarningMemory; externals: Externals },
): string[] {
  const identity = identityOf(path)
  // Any SFC that was checked may have asked an index.
  const isIndexed = project.paths.has(identity)
  if (isIndexed) return [...warned.bySfc.keys()].filter(sfc => sfc !== toPosix(path))
  return [...externals].filter(([, read]) => read.includes(identity)).map(([sfc]) => sfc)
}
