// The cache on the disk: a checksum on the first line, and then the content as JSON.
import { extname, join, resolve } from 'node:path'
import { savedText, statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import type { Severity } from '../../source/problem'
import { isCheckable, isOwnCache, sourceKindOf } from '../../workspace/file-kinds'
import type { Row } from '../../workspace/table'
import type { GapLine } from '../not-checked'
import { UsageError } from '../usage-error'
import { writeAtomically } from '../write'
import type { StoredLogs } from './stored-logs'

export interface StoredProblem {
  rule: string
  severity: Severity
  message: string
  path: string
  start: number
  end: number
  fixable: boolean
  topic?: string
}

/** What the check of one file gave, and what that depended on. */
export interface Entry<Log> {
  log: Log
  /** A hash of the options and the installed packages. */
  setup: string
  problems: StoredProblem[]
  suppressed: StoredProblem[]
  externals: string[]
  partlyChecked?: string[]
  gaps: GapLine[]
}

export interface Content extends StoredLogs {
  entries: [checkedPath: string, entry: Entry<number>][]
  tables: [spec: string, rows: [path: string, row: Row][]][]
}

const EMPTY: Content = { entries: [], reads: [], logs: [], tables: [] }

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

/** @param version Goes into the checksum, so that another release's file counts as damaged. */
export function readCache(path: string, version: string): Content {
  const [checksum, json = ''] = savedText(path).split('\n')
  return checksum === hash(version, json) ? JSON.parse(json) : EMPTY
}

/** A typo in `--cache-location` must not overwrite the user's package.json or script. */
function mayBeUsers(path: string): boolean {
  const text = extname(path) === '.json' || sourceKindOf(path) ? savedText(path) : ''
  return text !== '' && !isOwnCache(text)
}

/** If two runs write at once, the later run's file stays. Either file is valid. */
export function writeCache(path: string, version: string, content: Content): void {
  if (isDevice(path) || mayBeUsers(path)) return
  try {
    const json = JSON.stringify(content)
    writeAtomically(path, `${hash(version, json)}\n${json}\n`)
  } catch {
    // The next run is only slower.
  }
}
