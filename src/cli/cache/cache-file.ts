// The cache on the disk: a checksum on the first line, and then the content as JSON.
import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, extname, join, resolve } from 'node:path'
import { sourceKindOf } from '../../project/class-index/sources'
import { statOf } from '../../project/class-index/walk'
import { isCheckable } from '../../project/file-kinds'
import type { Input } from '../../project/inputs'
import { textAt } from '../../project/nuxt/disk'
import { hash } from '../../source/hash'
import type { Severity } from '../../source/problem'
import { UsageError } from '../usage-error'
import { writeAtomically } from '../write'
import type { StoredScan } from './scans'

export interface StoredProblem {
  rule: string
  severity: Severity
  message: string
  path: string
  start: number
  end: number
  fixable: boolean
}

/** What the check of one file gave, and what that depended on. */
export interface Entry {
  inputs: Input[]
  /** A hash of the options, the install, and the answers to the inputs. */
  state: string
  problems: StoredProblem[]
  externals: string[]
}

export interface Content {
  entries: [checkedPath: string, entry: Entry][]
  scans: StoredScan[]
}

const EMPTY: Content = { entries: [], scans: [] }

const DEFAULT_NAME = '.vue-bem-cache'
const STARTS_WITH_CHECKSUM = /^[\w-]{27}\n/
const ENDS_IN_SLASH = /[\\/]$/

/** As in ESLint, a folder holds one file for each working directory. */
export function cachePath(location: string = DEFAULT_NAME): string {
  if (isCheckable(location)) {
    throw new UsageError(
      `--cache-location takes the cache's own path, and "${location}" is source.`,
    )
  }
  const isFolder = ENDS_IN_SLASH.test(location) || statOf(location)?.isDirectory()
  return resolve(isFolder ? join(location, `${DEFAULT_NAME}_${hash(process.cwd())}`) : location)
}

/** A device, such as /dev/null, must not be replaced, and reading one may never end. */
const isDevice = (path: string): boolean => statOf(path)?.isFile() === false

/** @param version Goes into the checksum, so that another release's file counts as damaged. */
export function readCache(path: string, version: string): Content {
  if (isDevice(path)) return EMPTY
  try {
    const [checksum, json] = readFileSync(path, 'utf8').split('\n')
    return checksum === hash(version, json) ? JSON.parse(json) : EMPTY
  } catch {
    return EMPTY
  }
}

/** A slip in `--cache-location` must not cost the user a package.json or a script. */
function mayBeUsers(path: string): boolean {
  const text = extname(path) === '.json' || sourceKindOf(path) ? textAt(path) : ''
  return text !== '' && !STARTS_WITH_CHECKSUM.test(text)
}

/** Of two runs at once, the later one's file stays. Either is right. */
export function writeCache(path: string, version: string, content: Content): void {
  if (isDevice(path) || mayBeUsers(path)) return
  try {
    const json = JSON.stringify(content)
    mkdirSync(dirname(path), { recursive: true })
    writeAtomically(path, `${hash(version, json)}\n${json}\n`)
  } catch {
    // The next run is only slower.
  }
}
