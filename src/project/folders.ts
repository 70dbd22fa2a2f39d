// Where a project, a package and a repository start.
import { basename, dirname, join, relative } from 'node:path'
import type { View } from '../workspace/view'

/** Files that make their folder the root of a monorepo. */
const MONOREPO_FILE = /^(?:pnpm-workspace\.yaml|lerna\.json|rush\.json|nx\.json)$/

/** Absent at the top, and for an installed package, which is no part of the app around it. */
export function parentOf(folder: string): string | undefined {
  const parent = dirname(folder)
  return parent === folder || basename(parent) === 'node_modules' ? undefined : parent
}

const withParents = (folder: string | undefined): string[] =>
  folder ? [folder, ...withParents(parentOf(folder))] : []

/** A folder and those above it, up to the root of its repository. */
export function foldersInRepository(view: View, folder: string): string[] {
  const folders = withParents(folder)
  const rootAt = folders.findIndex(item => view.locate(join(item, '.git')))
  return rootAt < 0 ? folders : folders.slice(0, rootAt + 1)
}

/** The content of a folder's package.json. It is empty if that is missing or does not parse. */
export function manifestIn(view: View, folder: string): Record<string, any> {
  try {
    // `trim` also takes a byte-order mark off.
    return { ...JSON.parse(view.textAt(join(folder, 'package.json')).trim() || '{}') }
  } catch {
    return {}
  }
}

/** The folder of the nearest package.json. */
export function packageFolderOf(view: View, folder: string): string | undefined {
  return withParents(folder).find(item => view.isFile(join(item, 'package.json')))
}

function isMonorepo(view: View, folder: string): boolean {
  return view.shared(
    ['is monorepo', folder],
    view =>
      view.namesIn(folder, MONOREPO_FILE).length > 0 || 'workspaces' in manifestIn(view, folder),
  )
}

/** A package.json below one of these may be a part of the package around it. */
const SOURCE_FOLDER = /^(?:src|lib|modules|assets|resources)[\\/]/
const PACKAGES_FOLDER = /^packages[\\/]/

/** Whether a package only says how Node should load its scripts, or has nothing but styles. */
function isPartOf(view: View, outer: string, inner: string): boolean {
  const path = relative(outer, inner)
  const { name, dependencies, devDependencies, scripts } = manifestIn(view, inner)
  if (SOURCE_FOLDER.test(path) && !(name || dependencies || devDependencies || scripts)) return true
  if (!SOURCE_FOLDER.test(path) && !PACKAGES_FOLDER.test(path)) return false
  return !view.glob(inner, '**/*.{vue,jsx,tsx}', ['**/node_modules/**']).length
}

/** The folder of the nearest package that is no mere part of the package around it. */
export function wholePackageOf(view: View, folder: string): string | undefined {
  const inner = packageFolderOf(view, folder)
  const above = inner && parentOf(inner)
  const outer = above && packageFolderOf(view, above)
  return inner && outer && isPartOf(view, outer, inner) ? wholePackageOf(view, outer) : inner
}

/**
 * The root of the project that a folder belongs to: that of its monorepo, or else of its package.
 *
 * @param fallback The root where there is neither, if the folder is inside it.
 */
export function projectRootOf(view: View, folder: string, fallback: string): string {
  return view.shared(['project root', folder, fallback], view => {
    const monorepo = foldersInRepository(view, folder).find(item => isMonorepo(view, item))
    const marked = monorepo ?? wholePackageOf(view, folder)
    return marked ?? (withParents(folder).includes(fallback) ? fallback : folder)
  })
}
