import { realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** As the tables spell it. It need not exist. */
export function inRealFolder(path: string): string {
  return join(realPathOf(dirname(path)) ?? dirname(path), basename(path))
}
