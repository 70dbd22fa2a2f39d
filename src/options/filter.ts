import { isAbsolute, relative } from 'node:path'
import picomatch from 'picomatch'
import { toArray } from '../source/lists'
import { toPattern } from '../source/patterns'
import { toPosix } from '../source/text'
import type { FilePatterns, Options } from './types'

export function matcher(patterns: FilePatterns, roots: string[]): (path: string) => boolean {
  const tests = toArray(patterns).map(pattern => {
    if (typeof pattern !== 'string')
      return (path: string) => toPattern(pattern).regexp.test(toPosix(path))
    const matches = picomatch(toPosix(pattern).replace(/^\.\//, ''), { dot: true })
    // The root stays out of the glob, where the brackets of a folder's name would have a meaning.
    return (path: string) =>
      isAbsolute(pattern) || pattern.startsWith('**')
        ? matches(toPosix(path))
        : roots.some(root => matches(toPosix(relative(root, path))))
  })
  return path => tests.some(test => test(path))
}

/** Files that are never SFCs, whatever a broad `include` such as `src/**` lets through. */
const OTHER_KINDS =
  /\.(?:[cm]?[jt]sx?|json|css|s[ac]ss|less|styl(?:us)?|p(?:ost)?css|html|pug|svg|png|jpe?g|gif|webp|woff2?)$/

export function createFilter(
  { include, exclude, transformInclude }: Options,
  roots: string[],
): (path: string) => boolean {
  const included = matcher(include ?? (transformInclude ? /./ : /\.vue$/), roots)
  const excluded = matcher(
    exclude ??
      (transformInclude || String(include).includes('node_modules') ? [] : /\/node_modules\//),
    roots,
  )
  return path =>
    !OTHER_KINDS.test(path) &&
    included(path) &&
    !excluded(path) &&
    (!transformInclude || !!transformInclude(path))
}
