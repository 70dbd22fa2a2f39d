import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { toPosix } from '../source/text'

/** A `.gitignore`, whose patterns count from its folder. */
interface IgnoreFile {
  folder: string
  rules: Ignore
}

interface Search {
  /** For each folder seen so far, the files that apply in it, nearest first. */
  byFolder: Map<string, IgnoreFile[]>
  /** No file above this folder applies. */
  top?: string
}

/** Whether git ignores a path. */
export type IsIgnored = (path: string, isFolder: boolean) => boolean

const isFileSystemRoot = (path: string): boolean => dirname(path) === path

const isRepositoryRoot = (folder: string): boolean => existsSync(join(folder, '.git'))

function readIgnoreFile(folder: string): IgnoreFile | undefined {
  const path = join(folder, '.gitignore')
  if (!existsSync(path)) return undefined
  try {
    return { folder, rules: ignore().add(readFileSync(path, 'utf8')) }
  } catch {
    // git, too, goes on without a file that it cannot read.
    return undefined
  }
}

function ignoreFilesFor(folder: string, search: Search): IgnoreFile[] {
  const cached = search.byFolder.get(folder)
  if (cached) return cached
  const own = readIgnoreFile(folder)
  const isTop = folder === search.top || isFileSystemRoot(folder) || isRepositoryRoot(folder)
  const inherited = isTop ? [] : ignoreFilesFor(dirname(folder), search)
  const files = own ? [own, ...inherited] : inherited
  search.byFolder.set(folder, files)
  return files
}

/** The nearest file with a pattern for the path decides, so `!a.css` overrules a `*.css` above. */
function isIgnored(path: string, isFolder: boolean, search: Search): boolean {
  if (isFileSystemRoot(path)) return false
  // A pattern such as `dist/` only matches a path that ends in a slash.
  const ending = isFolder ? '/' : ''
  for (const { folder, rules } of ignoreFilesFor(dirname(path), search)) {
    const { ignored, unignored } = rules.test(toPosix(relative(folder, path)) + ending)
    if (ignored) return true
    if (unignored) return false
  }
  return false
}

/**
 * Gives a test of whether git ignores a path, by the `.gitignore` files between that path and the
 * repository's root. The test reads each of those files once.
 *
 * @param top A folder to take for the repository's root.
 */
export function gitIgnores(top?: string): IsIgnored {
  const search: Search = { byFolder: new Map(), top }
  return (path, isFolder) => isIgnored(path, isFolder, search)
}
