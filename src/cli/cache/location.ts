import { extname, join, resolve } from 'node:path'
import { savedText, statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import { isCheckable, isOwnCache, sourceKindOf } from '../../workspace/file-kinds'
import { UsageError } from '../usage-error'

export const CACHE_NAME = '.vue-bem-cache'
const ENDS_IN_SLASH = /[\\/]$/

/** As in ESLint, a folder holds one file for each working directory. */
export function cacheFileAt(location: string = CACHE_NAME): string {
  if (isCheckable(location)) {
    throw new UsageError(
      `--cache-location takes the cache's own path, and "${location}" is source.`,
    )
  }
  const isFolder = ENDS_IN_SLASH.test(location) || statOf(location)?.isDirectory()
  return resolve(isFolder ? join(location, `${CACHE_NAME}_${hash(process.cwd())}`) : location)
}

/** A device, such as /dev/null, must not be replaced. */
const isDevice = (path: string): boolean => statOf(path)?.isFile() === false

/** A typo in `--cache-location` must not overwrite the user's package.json or script. */
function mayBeUsers(path: string): boolean {
  const text = extname(path) === '.json' || sourceKindOf(path) ? savedText(path) : ''
  return text !== '' && !isOwnCache(text)
}

export const mayOverwrite = (path: string): boolean => !isDevice(path) && !mayBeUsers(path)
