// Dependencies are loaded with `require`, when first needed. That is also faster than `import`,
// which scans a CommonJS module for its exports.
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { attempt, statOf } from './disk'
import { foldersUpFrom } from './paths'

/** Always loads from node_modules. A plain `require('name')` may be bundled into the CLI. */
export const load: NodeJS.Require = createRequire(import.meta.url)

/** The absolute path of a file of this package, as it is installed. */
export function pathInPackage(...path: string[]): string {
  return join(dirname(load.resolve('unplugin-vue-bem/package.json')), ...path)
}

/** Resolves an optional package from a file. Returns `undefined` if it is not installed. */
export function findInstalled(name: string, path: string): string | undefined {
  const file = resolve(path)
  const hasIt = (folder: string): boolean => !!statOf(join(folder, 'node_modules', name))
  // Without a node_modules folder, Bun would download the package.
  if (process.versions.bun && !foldersUpFrom(dirname(file)).some(hasIt)) return undefined
  return attempt(() => createRequire(file).resolve(name))
}

/** Calls `loadNow` on first use, and caches the result. */
export function lazy<T>(loadNow: () => T): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= loadNow()
    return loaded
  }
}
