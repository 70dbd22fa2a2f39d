import type { Options } from '../options/types'
import { entriesOf, savedText } from '../source/disk'
import { hash } from '../source/hash'
import { packageFile } from './package'

/** Changes with the user's options, and with the release of this package. */
export function cacheVersion(options: Options): string {
  const text = JSON.stringify(options, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  // Two git installs may have the same version, but chunk names contain a hash of their code.
  const chunkNames = entriesOf(packageFile('dist')).map(({ name }) => name)
  return hash(text, savedText(packageFile('package.json')), ...chunkNames)
}
