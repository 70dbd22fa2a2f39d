// Finds a stylesheet in an installed package, as bundlers do for Sass and Less.
import { join } from 'node:path'
import { statOf } from '../class-index/walk'
import { parentOf, textAt } from '../nuxt/disk'

/** The groups are the package's name, and the path in it. */
const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^/.@][^/]*)(?:\/(.*))?$/
/** The conditions of `exports`, and the fields of package.json, that may name a stylesheet. */
const STYLE_FIELDS = ['sass', 'less', 'style', 'default', 'main']

function packageFolder(name: string, from: string | undefined): string | undefined {
  if (!from) return undefined
  const folder = join(from, 'node_modules', name)
  return statOf(folder)?.isDirectory() ? folder : packageFolder(name, parentOf(from))
}

function manifestOf(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(textAt(join(folder, 'package.json'))) }
  } catch {
    return {}
  }
}

function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  if (typeof value !== 'object' || !value) return []
  if (Array.isArray(value)) return value.flatMap(targetsOf)
  return STYLE_FIELDS.flatMap(field => targetsOf((value as Record<string, unknown>)[field]))
}

/** What `exports` gives for a path such as `./theme`, by its own entry or by one with a `*`. */
function exported(exports: unknown, subpath: string): string[] {
  return Object.entries(exports ?? {}).flatMap(([key, value]) => {
    const [before, after] = key.split('*')
    if (after === undefined) return key === subpath ? targetsOf(value) : []
    if (!subpath.startsWith(before) || !subpath.endsWith(after)) return []
    const middle = subpath.slice(before.length, subpath.length - after.length)
    return targetsOf(value).map(target => target.replace('*', () => middle))
  })
}

/** The paths that a request such as `kit/theme` may stand for. They may lack an extension. */
export function packagePaths(request: string, from: string): string[] {
  const [, name, inner] = PACKAGE_REQUEST.exec(request) ?? []
  const folder = name && packageFolder(name, from)
  if (!folder) return []
  const manifest = manifestOf(folder)
  const paths = inner
    ? [...exported(manifest.exports, `./${inner}`), inner]
    : [
        ...exported(manifest.exports, '.'),
        ...targetsOf(manifest.exports),
        ...targetsOf(manifest),
        '.',
      ]
  return paths.map(path => join(folder, path))
}
