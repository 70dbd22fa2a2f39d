// Finds a stylesheet in an installed package or by package.json's `imports`, as bundlers do for Sass and Less.
import { dirname, join } from 'node:path'
import { exports as resolveExports, imports as resolveImports, type Package } from 'resolve.exports'
import type { View } from '../../workspace/view'
import { manifestIn, packageFolderOf, parentOf } from '../folders'

/** The groups are the package's name, and the path in it. */
const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^/.@][^/]*)(?:\/(.*))?$/
/** The conditions of `exports`, and the fields of package.json, that may name a stylesheet. */
const STYLE_FIELDS = ['sass', 'less', 'style']

function packageFolder(view: View, name: string, from: string | undefined): string | undefined {
  if (!from) return undefined
  const folder = join(from, 'node_modules', name)
  return view.locate(folder) ? folder : packageFolder(view, name, parentOf(from))
}

/** What `exports` gives for `./theme`, or `imports` for `#theme`, under each of those conditions. */
function targetsOf(manifest: Package, subpath: string): string[] {
  const resolveTarget = subpath.startsWith('#') ? resolveImports : resolveExports
  return STYLE_FIELDS.flatMap(condition => {
    try {
      return resolveTarget(manifest, subpath, { conditions: [condition], unsafe: true }) ?? []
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
    ? [...targetsOf(manifest, `./${inner}`), inner]
    : [...targetsOf(manifest, '.'), ...entries.filter(entry => typeof entry === 'string'), '.']
  return paths.map(path => join(folder, path))
}

/** The paths that a request such as `#look/card` may stand for, by the nearest package.json. */
export function subpathImports(view: View, request: string, from: string): string[] {
  const folder = request.startsWith('#') && packageFolderOf(view, from)
  if (!folder) return []
  return targetsOf({ ...manifestIn(view, folder), name: '' }, request).flatMap(target =>
    target.startsWith('.') ? join(folder, target) : packagePaths(view, target, folder),
  )
}

/** The names such as `#theme` that a sheet's package.json gives to that one sheet. */
export function subpathNamesOf(view: View, sheetPath: string): string[] {
  const folder = packageFolderOf(view, dirname(sheetPath))
  if (!folder) return []
  return Object.keys(manifestIn(view, folder).imports ?? {}).filter(name =>
    subpathImports(view, name, folder).some(path => view.locate(path) === sheetPath),
  )
}
