// One file has many paths: through a link, with either kind of slash, and on Windows and macOS in
// any letter case. Show a path as it was given, and compare files by `identityOf`.
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { realPathOf } from './disk'
import { toPosix } from './text'

/** The real path, which is the same for all paths of one file. The file need not exist. */
export function identityOf(path: string): string {
  return realPathOf(path) ?? inRealFolder(path)
}

/** Like `identityOf`, but does not follow a symlink in the last segment. */
export function inRealFolder(path: string): string {
  const absolute = resolve(path)
  const folder = dirname(absolute)
  return folder === absolute ? absolute : join(identityOf(folder), basename(absolute))
}

export const isSameFile = (a: string, b: string): boolean =>
  a === b || identityOf(a) === identityOf(b)

/**
 * The given path, and its real path if that differs. Bundlers use the real path as a module's id,
 * unless they are told to preserve symlinks.
 */
export function spellingsOf(path: string): string[] {
  return [...new Set([path, identityOf(path)])]
}

/** Whether a path is `folder` or inside it. It compares text, so pass real paths if in doubt. */
export function isWithin(path: string, folder: string): boolean {
  // The root of a drive ends in a separator already.
  const prefix = folder.endsWith(sep) ? folder : folder + sep
  return path === folder || path.startsWith(prefix)
}

/** Whether a path that `relative` gave leads out of its folder, or to another drive. */
export function leadsOutside(relativePath: string): boolean {
  return isAbsolute(relativePath) || `${relativePath}${sep}`.startsWith(`..${sep}`)
}

/** The relative path from a folder to a file, with forward slashes. Either may contain symlinks. */
export function pathFrom(folder: string, path: string): string {
  const asGiven = relative(folder, path)
  return toPosix(leadsOutside(asGiven) ? relative(identityOf(folder), inRealFolder(path)) : asGiven)
}

/** A folder, and each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}
