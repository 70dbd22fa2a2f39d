import { dirname, join, relative, resolve, sep } from 'node:path'
import { bytesOf, isLink, savedText, statOf } from '../source/disk'
import { memoize } from '../source/memoize'
import { type GitPattern, readGitPatterns, toBytes } from './git-patterns'

/** A `.gitignore`. Its patterns are relative to its folder. */
interface IgnoreFile {
  folder: string
  patterns: GitPattern[]
}

/** The ignore rules for the entries of one folder. */
interface FolderRules {
  /** The files that apply, nearest first. */
  files: IgnoreFile[]
  ignoresCase: boolean
  /** The folder or a parent is ignored. A `!` pattern cannot include its entries again. */
  isIgnored: boolean
}

/** Whether git ignores a path. */
export type IsIgnored = (path: string, isFolder: boolean) => boolean

/** In a submodule or a worktree, `.git` is a file that leads to git's folder. */
const GIT_FOLDER_LINK = /^gitdir: (.+)/
/** git sets `core.ignoreCase` in a repository on a disk that ignores case. */
const IGNORES_CASE = /^[ \t]*ignorecase[ \t]*=[ \t]*(?:true|yes|on|1)\b/im

const isFileSystemRoot = (path: string): boolean => dirname(path) === path

export const isRepositoryRoot = (folder: string): boolean => !!statOf(join(folder, '.git'))

function repositoryIgnoresCase(root: string): boolean {
  const link = GIT_FOLDER_LINK.exec(savedText(join(root, '.git')))
  const gitFolder = resolve(root, link?.[1] ?? '.git')
  // A worktree shares the config of its repository.
  const commonFolder = resolve(gitFolder, savedText(join(gitFolder, 'commondir')).trim())
  return IGNORES_CASE.test(savedText(join(commonFolder, 'config')))
}

/** Like git, this skips a `.gitignore` that is a symlink or is unreadable. */
function readIgnoreFile(folder: string, ignoresCase: boolean): IgnoreFile | undefined {
  const path = join(folder, '.gitignore')
  const bytes = bytesOf(path)
  if (!bytes || isLink(path)) return undefined
  return { folder, patterns: readGitPatterns(bytes, ignoresCase) }
}

function lastMatch(file: IgnoreFile, path: string, isFolder: boolean): GitPattern | undefined {
  const subject = toBytes(relative(file.folder, path).replaceAll(sep, '/'))
  return file.patterns.findLast(
    ({ regexp, isForFolders }) => (isFolder || !isForFolders) && regexp.test(subject),
  )
}

/** The nearest file with a pattern for the path decides, so `!a.css` overrides a `*.css` above. */
function isIgnoredBy(rules: FolderRules, path: string, isFolder: boolean): boolean {
  if (rules.isIgnored) return true
  for (const file of rules.files) {
    const match = lastMatch(file, path, isFolder)
    if (match) return !match.isNegated
  }
  return false
}

/**
 * Returns a test of whether git ignores a path. It reads each `.gitignore` between the path and the
 * repository's root once.
 *
 * @param top A folder to treat as the repository's root.
 */
export function gitIgnores(top?: string): IsIgnored {
  function inheritedRules(folder: string): FolderRules {
    if (isFileSystemRoot(folder) || isRepositoryRoot(folder)) {
      return { files: [], ignoresCase: repositoryIgnoresCase(folder), isIgnored: false }
    }
    const outer = rulesOf(dirname(folder))
    if (folder === top) return { ...outer, files: [], isIgnored: false }
    return { ...outer, isIgnored: isIgnoredBy(outer, folder, true) }
  }

  const rulesOf = memoize((folder: string): FolderRules => {
    const rules = inheritedRules(folder)
    const own = readIgnoreFile(folder, rules.ignoresCase)
    return own ? { ...rules, files: [own, ...rules.files] } : rules
  })
  return (path, isFolder) =>
    !isFileSystemRoot(path) && isIgnoredBy(rulesOf(dirname(path)), path, isFolder)
}
