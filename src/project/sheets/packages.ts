// Finds a stylesheet in an installed package, as bundlers do for Sass and Less.
import { join } from 'node:path'
import { exports as resolveExports, type Package } from 'resolve.exports'
import type { View } from '../../workspace/view'
import { manifestIn, parentOf } from '../folders'

/** The groups are the package's name, and the path in it. */
const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^/.@][^/]*)(?:\/(.*))?$/
/** The conditions of `exports`, and the fields of package.json, that may name a stylesheet. */
const STYLE_FIELDS = ['sass', 'less', 'style']

function packageFolder(view: View, name: string, from: string | undefined): string | undefined {
  if (!from) return undefined
  const folder = join(from, 'node_modules', name)
  return view.locate(folder) ? folder : packageFolder(view, name, parentOf(from))
}

/** What `exports` gives for a path such as `./theme`, under each of those conditions. */
function exported(manifest: Package, subpath: string): string[] {
  return STYLE_FIELDS.flatMap(condition => {
    try {
      return resolveExports(manifest, subpath, { conditions: [condition], unsafe: true }) ?? []
    } catch {
      // The package does not export it, but the compilers load the file all the same.
      return []
    }
  })
}

/** The paths that a request such as `kit/theme` may stand for. They may lack an extension. */
export function packagePaths(view: View, request: string, from: string): string[] {
  const [, name, inner] = PACKAGE_REQUEST.exec(request) ?? []
  const folder = name && packageFolder(view, name, from)
  if (!folder) return []
  const manifest = { ...manifestIn(view, folder), name } as Package
  const entries = [...STYLE_FIELDS, 'main'].map(field => manifest[field])
  const paths = inner
    ? [...exported(manifest, `./${inner}`), inner]
    : [...exported(manifest, '.'), ...entries.filter(entry => typeof entry === 'string'), '.']
  return paths.map(path => join(folder, path))
}
