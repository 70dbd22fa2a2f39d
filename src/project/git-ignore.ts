import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { toPosix } from '../source/text'

/** Answers for paths as git would, from the `.gitignore` files between them and the repository's root. */
export function gitIgnores(): (path: string, isFolder: boolean) => boolean {
  const chains = new Map<string, { folder: string; rules: Ignore }[]>()
  const chainOf = (folder: string): { folder: string; rules: Ignore }[] => {
    if (!chains.has(folder)) {
      const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'))
      const file = join(folder, '.gitignore')
      chains.set(folder, [
        ...(existsSync(file) ? [{ folder, rules: ignore().add(readFileSync(file, 'utf8')) }] : []),
        ...(isTop ? [] : chainOf(dirname(folder))),
      ])
    }
    return chains.get(folder)!
  }
  return (path, isFolder) => {
    for (const { folder, rules } of dirname(path) === path ? [] : chainOf(dirname(path))) {
      const { ignored, unignored } = rules.test(
        toPosix(relative(folder, path)) + (isFolder ? '/' : ''),
      )
      if (ignored || unignored) return ignored
    }
    return false
  }
}
