// Whether a package offers its styles to other projects, whose templates we cannot see.
import { dirname } from 'node:path'
import { isStylesheet } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import { manifestIn, packageFolderOf } from './folders'

/** Every path in `exports`, however its conditions are nested. */
function exportedPaths(exports: unknown): string[] {
  if (typeof exports === 'string') return [exports]
  return exports && typeof exports === 'object' ? Object.values(exports).flatMap(exportedPaths) : []
}

/** Any exported stylesheet counts, since it may be built from the others, or import them. */
const mayBeStylesheet = (path: string): boolean => isStylesheet(path) || /[*/]$/.test(path)

/** @param path The real path of a file of the package. */
export function publishesStyles(view: View, path: string): boolean {
  const folder = packageFolderOf(view, dirname(path))
  const manifest = folder ? manifestIn(view, folder) : {}
  if (!manifest.name || manifest.private) return false
  if (manifest.style || manifest.sass || manifest.less) return true
  if (manifest.exports) return exportedPaths(manifest.exports).some(mayBeStylesheet)

  // Without `exports`, every file can be imported. But `npm init` gives any app this `main`.
  const hasEntry = !!manifest.module || (!!manifest.main && manifest.main !== 'index.js')
  return hasEntry || !!manifest.files
}
