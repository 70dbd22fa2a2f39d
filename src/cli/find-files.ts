import { dirname, resolve } from 'node:path'
import picomatch from 'picomatch'
import { glob } from 'tinyglobby'
import { toPosix } from '../source/text'
import { STYLE_EXTENSIONS } from '../stylesheet/syntaxes/syntax'
import { isCheckable } from '../workspace/file-kinds'
import { type IsIgnored, isRepositoryRoot } from '../workspace/git-ignore'

interface GlobSearch {
  folder: string
  /** A glob, from that folder. */
  pattern: string
  caseSensitive: boolean
}

const CHECKABLE_FILES = `**/*.{vue,${STYLE_EXTENSIONS.join(',')}}`
const ALWAYS_SKIPPED = ['**/node_modules/**', '**/*.min.css']

/** The folders on the way count too, as one may hold a repository with rules of its own. */
function isInIgnoredFolder(path: string, top: string, isIgnored: IsIgnored): boolean {
  const folder = dirname(path)
  if (folder.length <= top.length) return false
  return isIgnored(folder, true) || isInIgnoredFolder(folder, top, isIgnored)
}

async function find(search: GlobSearch, isIgnored: IsIgnored): Promise<string[]> {
  const cwd = resolve(search.folder)
  const matches = await glob(search.pattern, {
    cwd,
    caseSensitiveMatch: search.caseSensitive,
    ignore: ALWAYS_SKIPPED,
  })
  const paths = matches.map(path => resolve(cwd, path)).filter(isCheckable)
  // Whoever asks for `dist` wants its files, although git ignores them all.
  if (isIgnored(cwd, true) && !isRepositoryRoot(cwd)) return paths.sort()
  return paths
    .filter(path => !isIgnored(path, false) && !isInIgnoredFolder(path, cwd, isIgnored))
    .sort()
}

/** The SFCs and stylesheets below a folder, as sorted absolute paths. */
export function findInFolder(folder: string, isIgnored: IsIgnored): Promise<string[]> {
  return find({ folder, pattern: CHECKABLE_FILES, caseSensitive: false }, isIgnored)
}

/** The SFCs and stylesheets that a glob matches, as sorted absolute paths. */
export async function findByGlob(pattern: string, isIgnored: IsIgnored): Promise<string[]> {
  // `src/ui/*.vue` is a search for `*.vue` in `src/ui`.
  const { base, glob: wildcards } = picomatch.scan(toPosix(pattern))
  if (!wildcards) return []
  return find({ folder: base, pattern: wildcards, caseSensitive: true }, isIgnored)
}
