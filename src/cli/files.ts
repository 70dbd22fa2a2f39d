import { statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import picomatch from 'picomatch'
import { glob } from 'tinyglobby'
import { isStylesheet } from '../core/analyse'
import { gitIgnores } from '../project/git-ignore'
import { toPosix } from '../source/text'
import { STYLE_EXTENSIONS } from '../stylesheet/syntaxes/syntax'

export class UsageError extends Error {}

export interface Found {
  path: string
  /** It was named itself, so no ignore list applies. */
  named: boolean
}

const isCheckable = (path: string): boolean => /\.vue$/i.test(path) || isStylesheet(path)

/** The files that files, folders and globs stand for. What is ignored is only skipped below what the user named. */
export async function findFiles(patterns: string[]): Promise<Found[]> {
  const found = new Map<string, Found>()
  const isIgnored = gitIgnores()
  const isExcluded = picomatch(
    patterns.filter(pattern => pattern.startsWith('!')).map(pattern => pattern.slice(1)),
  )
  for (const pattern of patterns.filter(pattern => !pattern.startsWith('!'))) {
    const stats = statSync(pattern, { throwIfNoEntry: false })
    if (stats?.isFile()) {
      if (!isCheckable(pattern))
        throw new UsageError(`"${pattern}" is neither a .vue file nor a stylesheet.`)
      found.set(resolve(pattern), { path: resolve(pattern), named: true })
      continue
    }
    const { base, glob: rest } = stats
      ? { base: pattern, glob: `**/*.{vue,${STYLE_EXTENSIONS.join(',')}}` }
      : picomatch.scan(toPosix(pattern))
    const cwd = resolve(base)
    const matches = rest
      ? await glob(rest, {
          cwd,
          caseSensitiveMatch: !stats,
          ignore: ['**/node_modules/**', '**/*.min.css'],
        })
      : []
    const insideIgnored = isIgnored(cwd, true)
    const paths = matches
      .map(path => resolve(cwd, path))
      .filter(path => isCheckable(path) && (insideIgnored || !isIgnored(path, false)))
    if (!paths.length) throw new UsageError(`No .vue file or stylesheet matches "${pattern}".`)
    for (const path of paths.sort())
      if (!found.has(path) && !isExcluded(toPosix(relative('.', path))))
        found.set(path, { path, named: false })
  }
  return [...found.values()]
}
