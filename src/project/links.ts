import { realPathOf } from './class-index/real-path'

/**
 * A path as it is written, and where it leads if there is a symbolic link on the way. Bundlers name
 * a module by the second, unless they are told to preserve links.
 */
export function withRealPath(path: string): string[] {
  const real = realPathOf(path) ?? path
  return real === path ? [path] : [path, real]
}
