// Dependencies are loaded with `require` at the point where they are needed. That also spares the
// scan for their exports that `import` costs.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** Loads what is installed. A plain `require('name')` may be bundled into the CLI instead. */
export const load: NodeJS.Require = createRequire(import.meta.url)

/** The absolute path of a file of this package, as it is installed. */
export function pathInPackage(...path: string[]): string {
  return join(dirname(load.resolve('unplugin-vue-bem/package.json')), ...path)
}

/** A function that gives a dependency, and loads it on the first call. */
export function lazy<T>(loadNow: () => T): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= loadNow()
    return loaded
  }
}
