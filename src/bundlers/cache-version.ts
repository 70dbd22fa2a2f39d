import { readdirSync, readFileSync } from 'node:fs'
import type { Options } from '../options/types'
import { hash } from '../source/hash'
import { packageFile } from './package'

/** Changes with the user's options, and with the release of this package. */
export function cacheVersion(options: Options): string {
  const text = JSON.stringify(options, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  // Two installs from git may have one version, but a chunk's name holds a hash of its code.
  const chunkNames = readdirSync(packageFile('dist'))
  return hash(text, readFileSync(packageFile('package.json'), 'utf8'), ...chunkNames)
}
