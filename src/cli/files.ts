import { dirname, resolve } from 'node:path'
import picomatch from 'picomatch'
import { glob } from 'tinyglobby'
import { matcher } from '../options/filter'
import type { ResolvedOptions } from '../options/resolve'
import { statOf } from '../source/disk'
import { memoize } from '../source/memoize'
import { identityOf, inRealFolder } from '../source/paths'
import { toPosix } from '../source/text'
import { STYLE_EXTENSIONS } from '../stylesheet/syntaxes/syntax'
import { isCheckable, isStylesheet } from '../workspace/file-kinds'
import { gitIgnores, type IsIgnored, isRepositoryRoot } from '../workspace/git-ignore'
import type { OptionsFor } from './folder-options'
import { UsageError } from './usage-error'

export interface FileToCheck {
  path: string
  identity: string
  /** The user gave this file's own path, not a folder or a glob, so no ignore list applies. */
  named: boolean
}

const CHECKABLE_FILES = `**/*.{vue,${STYLE_EXTENSIONS.join(',')}}`
const ALWAYS_SKIPPED = ['**/node_modules/**', '**/*.min.css']

/** Checks each parent folder too, because a nested repository has its own ignore rules. */
function isInIgnoredFolder(path: string, top: string, isIgnored: IsIgnored): boolean {
  const folder = dirname(path)
  if (folder.length <= top.length) return false
  return isIgnored(folder, true) || isInIgnoredFolder(folder, top, isIgnored)
}

/** The SFCs and stylesheets that match a glob in a folder, as sorted absolute paths. */
async function findInFolder(
  folder: string,
  pattern: string,
  isIgnored: IsIgnored,
  { caseSensitiveMatch }: { caseSensitiveMatch: boolean },
): Promise<string[]> {
  const cwd = resolve(folder)
  const matches = await glob(pattern, { cwd, caseSensitiveMatch, ignore: ALWAYS_SKIPPED })
  const paths = matches.map(path => resolve(cwd, path)).filter(isCheckable)
  // A user who names an ignored folder, such as `dist`, wants its files.
  if (isIgnored(cwd, true) && !isRepositoryRoot(cwd)) return paths.sort()
  return paths
    .filter(path => !isIgnored(path, false) && !isInIgnoredFolder(path, cwd, isIgnored))
    .sort()
}

async function findByGlob(pattern: string, isIgnored: IsIgnored): Promise<string[]> {
  // `src/ui/*.vue` is a search for `*.vue` in `src/ui`.
  const { base, glob: wildcards } = picomatch.scan(toPosix(pattern))
  if (!wildcards) return []
  return findInFolder(base, wildcards, isIgnored, { caseSensitiveMatch: true })
}

/** The files for one argument of the command line: a file, a folder or a glob. */
async function expand(
  pattern: string,
  isIgnored: IsIgnored,
): Promise<Omit<FileToCheck, 'identity'>[]> {
  const stats = statOf(pattern)
  if (stats?.isFile()) {
    if (!isCheckable(pattern)) {
      throw new UsageError(`"${pattern}" is neither a .vue file nor a stylesheet.`)
    }
    return [{ path: resolve(pattern), named: true }]
  }
  const paths = stats
    ? await findInFolder(pattern, CHECKABLE_FILES, isIgnored, { caseSensitiveMatch: false })
    : await findByGlob(pattern, isIgnored)
  if (!paths.length) throw new UsageError(`No .vue file or stylesheet matches "${pattern}".`)
  return paths.map(path => ({ path, named: false }))
}

const END_SLASH = /[\\/]$/

const isNegated = (pattern: string): boolean => pattern.startsWith('!')

/** `!src/old` takes out that file or folder, and `!src/old/**` what its glob matches. */
function exclusionTest(patterns: string[]): (path: string) => boolean {
  const globs = patterns.filter(isNegated).map(pattern => pattern.slice(1).replace(END_SLASH, ''))
  return matcher([...globs, ...globs.map(glob => `${glob}/**`)], [process.cwd()])
}

/** Lists each file once, even if several paths lead to it. The order of `!` patterns is ignored. */
async function expandAll(patterns: string[]): Promise<FileToCheck[]> {
  const isIgnored = gitIgnores()
  const isTakenOut = exclusionTest(patterns)
  const found = new Map<string, FileToCheck>()
  const wanted = patterns.filter(pattern => !isNegated(pattern))
  for (const pattern of wanted.length ? wanted : ['.']) {
    for (const { path, named } of await expand(pattern, isIgnored)) {
      const identity = identityOf(path)
      if (!named && (isTakenOut(path) || isTakenOut(identity))) continue
      // A symlink may give a component another name, so prefer the link to its target.
      const counts = named || !found.has(identity) || inRealFolder(path) !== identity
      if (!counts) continue
      // If only the letter case differs, use the spelling on the disk.
      const isMistyped = path.toLowerCase() === identity.toLowerCase()
      found.set(identity, { path: isMistyped ? identity : path, identity, named })
    }
  }
  return [...found.values()]
}

/** Applies the `exclude` option that each file's own config gives. */
function withoutExcluded(files: FileToCheck[], optionsFor: OptionsFor): FileToCheck[] {
  const excludeMatcher = memoize(({ merged, root }: ResolvedOptions) =>
    matcher(merged.exclude ?? [], [root]),
  )
  return files.filter(({ path, named }) => {
    // Load the options of named files too, so that a broken config fails before any output.
    const isExcluded = excludeMatcher(optionsFor(dirname(path)))
    return named || !isExcluded(path)
  })
}

/**
 * The files to check. SFCs come first, so that a stylesheet in a `<style src>` is checked with its
 * SFC, and not a second time.
 */
export async function filesToCheck(
  patterns: string[],
  optionsFor: OptionsFor,
): Promise<FileToCheck[]> {
  const files = withoutExcluded(await expandAll(patterns), optionsFor)
  if (!files.length) throw new UsageError('All matching files are excluded.')
  const isSheet = ({ path }: FileToCheck): boolean => isStylesheet(path)
  return [...files.filter(file => !isSheet(file)), ...files.filter(isSheet)]
}
