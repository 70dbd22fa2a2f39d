import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { toPosix } from '../source/text'

/** A `.gitignore`, whose patterns count from its folder. */
interface IgnoreFile {
  folder: string
  rules: Ignore
}

/** For each folder seen so far, the files that apply in it, nearest first. */
type IgnoreFilesByFolder = Map<string, IgnoreFile[]>

const isFileSystemRoot = (path: string): boolean => dirname(path) === path

const isRepositoryRoot = (folder: string): boolean => existsSync(join(folder, '.git'))

function readIgnoreFile(folder: string): IgnoreFile | undefined {
  const path = join(folder, '.gitignore')
  if (!existsSync(path)) return undefined
  return { folder, rules: ignore().add(readFileSync(path, 'utf8')) }
}

function ignoreFilesFor(folder: string, cache: IgnoreFilesByFolder): IgnoreFile[] {
  const cached = cache.get(folder)
  if (cached) return cached
  const own = readIgnoreFile(folder)
  const isTop = isFileSystemRoot(folder) || isRepositoryRoot(folder)
  const inherited = isTop ? [] : ignoreFilesFor(dirname(folder), cache)
  const files = own ? [own, ...inherited] : inherited
  cache.set(folder, files)
  return files
}

/** The nearest file with a pattern for the path decides, so `!a.css` overrules a `*.css` above. */
function isIgnored(path: string, isFolder: boolean, cache: IgnoreFilesByFolder): boolean {
  if (isFileSystemRoot(path)) return false
  // A pattern such as `dist/` only matches a path that ends in a slash.
  const ending = isFolder ? '/' : ''
  for (const { folder, rules } of ignoreFilesFor(dirname(path), cache)) {
    const { ignored, unignored } = rules.test(toPosix(relative(folder, path)) + ending)
    if (ignored) return true
    if (unignored) return false
  }
  return false
}

/**
 * Gives a test of whether git ignores a path, by the `.gitignore` files between that path and the
 * repository's root. The test reads each of those files once.
 */
export function gitIgnores(): (path: string, isFolder: boolean) => boolean {
  const cache: IgnoreFilesByFolder = new Map()
  return (path, isFolder) => isIgnored(path, isFolder, cache)
}
