import { isAbsolute, relative, resolve } from 'node:path'
import picomatch from 'picomatch'
import { toArray } from '../source/lists'
import { leadsOutside, spellingsOf } from '../source/paths'
import { toPattern } from '../source/patterns'
import { toPosix } from '../source/text'
import { sourceKindOf } from '../workspace/file-kinds'
import type { FilePatterns, Options } from './types'

type PathTest = (path: string) => boolean

const ANY_FILE = /./
const VUE_FILE = /\.vue$/
const MARKDOWN_FILE = /\.md$/
const IN_NODE_MODULES = /\/node_modules\//
const LEADING_DOT_SLASH = /^\.\//

/** Files that are never SFCs, whatever a broad `include` such as `src/**` lets through. */
const NEVER_AN_SFC =
  /\.(?:[cm]?[jt]sx?|json|css|s[ac]ss|less|styl(?:us)?|p(?:ost)?css|html|pug|svg|png|jpe?g|gif|webp|woff2?)$/

function toPathTest(pattern: string | RegExp, roots: string[]): PathTest {
  if (typeof pattern !== 'string') {
    const { regexp } = toPattern(pattern)
    return path => regexp.test(toPosix(path))
  }
  const glob = toPosix(pattern).replace(LEADING_DOT_SLASH, '')
  const tests = [asWritten(glob, roots), ...fromBase(glob, roots)]
  return path => tests.some(test => test(path))
}

function asWritten(glob: string, roots: string[]): PathTest {
  const matches = picomatch(glob, { dot: true })
  if (isAbsolute(glob) || glob.startsWith('**')) return path => matches(toPosix(path))
  // Make the path relative, and do not join the root to the glob. In a glob, a folder named `[id]`
  // would be read as a character class.
  return path => roots.some(root => matches(toPosix(relative(root, path))))
}

/**
 * The folder `src` in `src/*.vue` may have another path: it may be a link, or differ in letter case
 * on Windows. So the rest of the glob is matched from each path of that folder.
 */
function fromBase(glob: string, roots: string[]): PathTest[] {
  const { base, glob: rest, negated } = picomatch.scan(glob)
  if (negated || glob.startsWith('**')) return []
  const matches = rest ? picomatch(rest, { dot: true }) : (below: string) => below === ''
  const folders = new Set(roots.flatMap(root => spellingsOf(resolve(root, base))))
  return [...folders].map(folder => path => {
    const below = relative(folder, path)
    return !leadsOutside(below) && matches(toPosix(below))
  })
}

/** Tests a path against any of the patterns. A relative glob may start from any of the roots. */
export function matcher(patterns: FilePatterns, roots: string[]): PathTest {
  const tests = toArray(patterns).map(pattern => toPathTest(pattern, roots))
  return path => tests.some(test => test(path))
}

/** Whether a path is inside one of the folders, but not inside its node_modules. */
export function isSourceOf(folders: string[], path: string): boolean {
  return folders.some(folder => {
    const below = relative(folder, path)
    return !leadsOutside(below) && !IN_NODE_MODULES.test(`/${toPosix(below)}`)
  })
}

function exclusionOf(options: Options, roots: string[], layers: string[]): PathTest {
  const { include, exclude, transformInclude } = options
  if (exclude) return matcher(exclude, roots)
  const asksForPackages = String(include).includes('node_modules')
  if (transformInclude || asksForPackages) return () => false
  return path => IN_NODE_MODULES.test(toPosix(path)) && !isSourceOf(layers, path)
}

export interface Filter {
  /** Whether a path is an SFC that we handle. */
  includes: PathTest
  /** Whether a path is a Markdown page that we handle after a tool like VitePress compiles it. */
  includesPage: PathTest
  /** Whether a path is a stylesheet that a build checks. `include` only chooses among SFCs. */
  includesSheet: PathTest
}

/** @param layers Folders that count as the app's own source, even in node_modules. */
export function createFilter(options: Options, roots: string[], layers: string[] = []): Filter {
  const { include, transformInclude } = options
  const given = include ?? (transformInclude && ANY_FILE)
  const isSfc = matcher(given ?? VUE_FILE, roots)
  const isPage = matcher(given ?? MARKDOWN_FILE, roots)
  const isExcluded = exclusionOf(options, roots, layers)
  const isKept: PathTest = path =>
    !isExcluded(path) && (!transformInclude || !!transformInclude(path))
  return {
    includes: path => !NEVER_AN_SFC.test(path) && isSfc(path) && isKept(path),
    includesPage: path => MARKDOWN_FILE.test(path) && isPage(path) && isKept(path),
    includesSheet: path =>
      sourceKindOf(path) === 'sheet' && !IN_NODE_MODULES.test(toPosix(path)) && isKept(path),
  }
}
