import { ownVersion } from '../core/cache/versions'
import type { Options } from '../options/types'
import { hash } from '../source/hash'

/** Changes with the user's options, and with the release of this package. */
export function cacheVersion(options: Options): string {
  const text = JSON.stringify(options, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  return hash(text, ownVersion())
}
