import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { type GitPattern, readGitPatterns, toBytes } from './git-patterns'

/** A `.gitignore`, whose patterns count from its folder. */
interface IgnoreFile {
  folder: string
  patterns: GitPattern[]
}

/** What holds for the entries of one folder. */
interface Scope {
  /** The files that apply, nearest first. */
  files: IgnoreFile[]
  ignoresCase: boolean
  /** The folder is ignored, or one above it is. No pattern can then bring an entry back. */
  isIgnored: boolean
}

interface Search {
  byFolder: Map<string, Scope>
  /** No file above this folder applies. */
  top?: string
}

/** Whether git ignores a path. */
export type IsIgnored = (path: string, isFolder: boolean) => boolean

/** In a submodule or a worktree, `.git` is a file that leads to git's folder. */
const GIT_FOLDER_LINK = /^gitdir: (.+)/
/** git sets `core.ignoreCase` in a repository on a disk that ignores case. */
const IGNORES_CASE = /^[ \t]*ignorecase[ \t]*=[ \t]*(?:true|yes|on|1)\b/im

const isFileSystemRoot = (path: string): boolean => dirname(path) === path

export const isRepositoryRoot = (folder: string): boolean => existsSync(join(folder, '.git'))

function textOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

function repositoryIgnoresCase(root: string): boolean {
  const link = GIT_FOLDER_LINK.exec(textOrNothing(join(root, '.git')))
  const gitFolder = resolve(root, link?.[1] ?? '.git')
  // A worktree shares the config of its repository.
  const commonFolder = resolve(gitFolder, textOrNothing(join(gitFolder, 'commondir')).trim())
  return IGNORES_CASE.test(textOrNothing(join(commonFolder, 'config')))
}

/** git, too, goes on without a file that is a link, or that it cannot read. */
function readIgnoreFile(folder: string, ignoresCase: boolean): IgnoreFile | undefined {
  const path = join(folder, '.gitignore')
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return undefined
    return { folder, patterns: readGitPatterns(readFileSync(path), ignoresCase) }
  } catch {
    return undefined
  }
}

/** What a folder's entries take over from the folders above it. */
function inheritedScope(folder: string, search: Search): Scope {
  if (isFileSystemRoot(folder) || isRepositoryRoot(folder)) {
    return { files: [], ignoresCase: repositoryIgnoresCase(folder), isIgnored: false }
  }
  const outer = scopeOf(dirname(folder), search)
  if (folder === search.top) return { ...outer, files: [], isIgnored: false }
  return { ...outer, isIgnored: isIgnored(folder, true, search) }
}

function scopeOf(folder: string, search: Search): Scope {
  const known = search.byFolder.get(folder)
  if (known) return known
  const scope = inheritedScope(folder, search)
  const own = readIgnoreFile(folder, scope.ignoresCase)
  if (own) scope.files = [own, ...scope.files]
  search.byFolder.set(folder, scope)
  return scope
}

function lastMatch(file: IgnoreFile, path: string, isFolder: boolean): GitPattern | undefined {
  const subject = toBytes(relative(file.folder, path).replaceAll(sep, '/'))
  return file.patterns.findLast(
    ({ regexp, isForFolders }) => (isFolder || !isForFolders) && regexp.test(subject),
  )
}

/** The nearest file with a pattern for the path decides, so `!a.css` overrules a `*.css` above. */
function isIgnored(path: string, isFolder: boolean, search: Search): boolean {
  if (isFileSystemRoot(path)) return false
  const scope = scopeOf(dirname(path), search)
  if (scope.isIgnored) return true
  for (const file of scope.files) {
    const match = lastMatch(file, path, isFolder)
    if (match) return !match.isNegated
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
