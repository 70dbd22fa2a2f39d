import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
// Dependencies are loaded with `require` at the point where they are needed. That also spares the
// scan for their exports that `import` costs.
import { attempt, statOf } from './disk'
import { foldersUpFrom } from './paths'

/** Loads what is installed. A plain `require('name')` may be bundled into the CLI instead. */
export const load: NodeJS.Require = createRequire(import.meta.url)

/** The absolute path of a file of this package, as it is installed. */
export function pathInPackage(...path: string[]): string {
  return join(dirname(load.resolve('unplugin-vue-bem/package.json')), ...path)
}

/** The entry of a package that is installed for a file. It may have been left out on purpose. */
export function findInstalled(name: string, path: string): string | undefined {
  const file = resolve(path)
  const hasIt = (folder: string): boolean => !!statOf(join(folder, 'node_modules', name))
  // Bun would download the package, where there is no node_modules.
  if (process.versions.bun && !foldersUpFrom(dirname(file)).some(hasIt)) return undefined
  return attempt(() => createRequire(file).resolve(name))
}

/** A function that gives a dependency, and loads it on the first call. */
export function lazy<T>(loadNow: () => T): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= loadNow()
    return loaded
  }
}
