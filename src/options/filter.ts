import { isAbsolute, relative } from 'node:path'
import picomatch from 'picomatch'
import { toArray } from '../source/lists'
import { toPattern } from '../source/patterns'
import { toPosix } from '../source/text'
import type { FilePatterns, Options } from './types'

type PathTest = (path: string) => boolean

const ANY_FILE = /./
const VUE_FILE = /\.vue$/
const IN_NODE_MODULES = /\/node_modules\//
const LEADING_DOT_SLASH = /^\.\//

/** Files that are never SFCs, whatever a broad `include` such as `src/**` lets through. */
const NEVER_AN_SFC =
  /\.(?:[cm]?[jt]sx?|json|css|s[ac]ss|less|styl(?:us)?|p(?:ost)?css|html|pug|svg|png|jpe?g|gif|webp|woff2?)$/

function toPathTest(pattern: string | RegExp, roots: string[]): PathTest {
  if (typeof pattern !== 'string') return path => toPattern(pattern).regexp.test(toPosix(path))
  const matches = picomatch(toPosix(pattern).replace(LEADING_DOT_SLASH, ''), { dot: true })
  if (isAbsolute(pattern) || pattern.startsWith('**')) return path => matches(toPosix(path))
  // The root is cut from the path and not joined to the glob, where a folder named `[id]` would be
  // read as a character class.
  return path => roots.some(root => matches(toPosix(relative(root, path))))
}

/** Tests a path against any of the patterns. A relative glob may start from any of the roots. */
export function matcher(patterns: FilePatterns, roots: string[]): PathTest {
  const tests = toArray(patterns).map(pattern => toPathTest(pattern, roots))
  return path => tests.some(test => test(path))
}

function defaultInclude({ transformInclude }: Options): FilePatterns {
  return transformInclude ? ANY_FILE : VUE_FILE
}

function defaultExclude({ include, transformInclude }: Options): FilePatterns {
  const asksForPackages = String(include).includes('node_modules')
  return transformInclude || asksForPackages ? [] : IN_NODE_MODULES
}

/** Tells whether a path is an SFC that the options ask us to handle. */
export function createFilter(options: Options, roots: string[]): PathTest {
  const { include, exclude, transformInclude } = options
  const isIncluded = matcher(include ?? defaultInclude(options), roots)
  const isExcluded = matcher(exclude ?? defaultExclude(options), roots)
  return path => {
    if (NEVER_AN_SFC.test(path)) return false
    if (!isIncluded(path) || isExcluded(path)) return false
    return !transformInclude || !!transformInclude(path)
  }
}
