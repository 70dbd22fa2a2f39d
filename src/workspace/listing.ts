import { join, relative, sep } from 'node:path'
import { entriesOf, statOf } from '../source/disk'
import { identityOf, isWithin } from '../source/paths'
import { isSkippedFolder, sourceKindOf } from './file-kinds'
import { gitIgnores, type IsIgnored } from './git-ignore'

/** The folders that a project covers. Both fields are real paths. */
export interface Extent {
  root: string
  /** A normally skipped folder, such as `dist`, that is listed because it has the checked file. */
  entered?: string
}

export interface Listing {
  files: string[]
  folders: Set<string>
  /** The `folders` that are symlinks to somewhere outside the root. */
  links: string[]
  isIgnored: IsIgnored
  /** There are more files or folders than the limit, and the lists stop there. */
  isCut: boolean
}

interface ListingState extends Listing, Extent {
  /** The real paths of the `links`. */
  linked: string[]
}

/** Follows a symlink only if its target is not listed in another way, which prevents loops. */
function claimLink(path: string, walk: ListingState): boolean {
  const target = identityOf(path)
  const overlaps = (other: string): boolean => isWithin(target, other) || isWithin(other, target)
  const isDriveRoot = target.endsWith(sep)
  if (isDriveRoot || [walk.root, ...walk.linked].some(overlaps)) return false
  walk.links.push(path)
  walk.linked.push(target)
  return true
}

function readFolder(folder: string, walk: ListingState): void {
  const entries = entriesOf(folder)
  const isPackageRoot = entries.some(({ name }) => name === 'package.json')
  for (const entry of entries) {
    const path = join(folder, entry.name)
    const isLink = entry.isSymbolicLink()
    const target = isLink ? statOf(path) : entry

    if (target?.isFile()) {
      if (sourceKindOf(path) && !walk.isIgnored(path, false)) walk.files.push(path)
    } else if (target?.isDirectory()) {
      if (isSkippedFolder(entry.name, isPackageRoot) && path !== walk.entered) continue
      if (walk.isIgnored(path, true)) continue
      if (!isLink || claimLink(path, walk)) walk.folders.add(path)
    }
  }
}

/** The extent of the project for a file in `folder`. Some packages keep their sources in `dist`. */
export function extentOf(root: string, folder: string): Extent {
  const names = relative(root, folder).split(sep)
  const at = names.findIndex(name => isSkippedFolder(name, true))
  return { root, entered: at < 0 ? undefined : join(root, ...names.slice(0, at + 1)) }
}

/** A project in a folder that git ignores, such as an installed package, follows only its own rules. */
export function ignoreTestFor(root: string): IsIgnored {
  const isIgnored = gitIgnores()
  return isIgnored(root, true) ? gitIgnores(root) : isIgnored
}

export function listProject({ root, entered }: Extent, limit: number): Listing {
  const walk: ListingState = {
    root,
    entered,
    files: [],
    folders: new Set([root]),
    links: [],
    linked: [],
    isIgnored: ignoreTestFor(root),
    isCut: false,
  }
  // The loop also visits the folders that it adds.
  for (const folder of walk.folders) {
    readFolder(folder, walk)
    walk.isCut = Math.max(walk.files.length, walk.folders.size) > limit
    if (walk.isCut) break
  }
  return walk
}
