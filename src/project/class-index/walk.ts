import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs'
import { basename, join, relative, sep } from 'node:path'
import { identityOf, isWithin } from '../../source/paths'
import { gitIgnores, type IsIgnored } from '../git-ignore'
import { isSkippedFolder, sourceKindOf } from './sources'

/** How far a project reaches. Both are real paths. */
export interface Extent {
  root: string
  /** A folder that would be skipped by its name, but holds the file that is checked. */
  entered?: string
  /** It takes in all that may name a class: stylesheets and tests too. */
  isWide?: boolean
}

export interface Listing {
  /** The files that may write a class. */
  files: string[]
  folders: Set<string>
  /** Those of the folders that are links, which lead out of the root. */
  links: string[]
  isIgnored: IsIgnored
  /** There are more files or folders than the limit, and the lists stop there. */
  isCut: boolean
}

interface Walk extends Listing, Extent {
  /** The real paths of the `links`. */
  linked: string[]
}

/** Undefined for a path that is gone, or that may not be looked at. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Whether a link leads to a folder that is walked no other way. So no link can make a loop. */
function claimLink(path: string, walk: Walk): boolean {
  const target = identityOf(path)
  const overlaps = (other: string): boolean => isWithin(target, other) || isWithin(other, target)
  const isDriveRoot = target.endsWith(sep)
  if (isDriveRoot || [walk.root, ...walk.linked].some(overlaps)) return false
  walk.links.push(path)
  walk.linked.push(target)
  return true
}

function roleOf(folder: string, entries: Dirent[]): 'package' | 'src' | 'other' {
  if (entries.some(({ name }) => name === 'package.json')) return 'package'
  return basename(folder) === 'src' ? 'src' : 'other'
}

function readFolder(folder: string, walk: Walk): void {
  const entries = entriesOf(folder)
  const role = roleOf(folder, entries)
  for (const entry of entries) {
    const path = join(folder, entry.name)
    const isLink = entry.isSymbolicLink()
    const target = isLink ? statOf(path) : entry

    if (target?.isFile()) {
      if (sourceKindOf(path, walk.isWide) && !walk.isIgnored(path, false)) walk.files.push(path)
    } else if (target?.isDirectory()) {
      if (isSkippedFolder(entry.name, role, walk.isWide) && path !== walk.entered) continue
      if (walk.isIgnored(path, true)) continue
      if (!isLink || claimLink(path, walk)) walk.folders.add(path)
    }
  }
}

/** Some packages keep their sources in `dist`, and a test's fixtures may be a small app. */
export function extentOf(root: string, folder: string, isWide: boolean = false): Extent {
  const names = relative(root, folder).split(sep)
  const at = names.findIndex(name => isSkippedFolder(name, 'package', isWide))
  return { root, entered: at < 0 ? undefined : join(root, ...names.slice(0, at + 1)) }
}

/** A project in a folder that git ignores, such as an installed package, has its own rules alone. */
export function ignoreTestFor(root: string): IsIgnored {
  const isIgnored = gitIgnores()
  return isIgnored(root, true) ? gitIgnores(root) : isIgnored
}

export function listProject({ root, entered, isWide }: Extent, limit: number): Listing {
  const walk: Walk = {
    root,
    entered,
    isWide,
    files: [],
    folders: new Set([root]),
    links: [],
    linked: [],
    isIgnored: ignoreTestFor(root),
    isCut: false,
  }
  // The loop also meets the folders that it adds.
  for (const folder of walk.folders) {
    readFolder(folder, walk)
    walk.isCut = Math.max(walk.files.length, walk.folders.size) > limit
    if (walk.isCut) break
  }
  return walk
}
