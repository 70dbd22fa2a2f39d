// Dependencies are loaded with `require` at the point where they are needed. That also spares the
// scan for their exports that `import` costs.
import { createRequire } from 'node:module'

/** Loads what is installed. A plain `require('name')` may be bundled into the CLI instead. */
export const load: NodeJS.Require = createRequire(import.meta.url)

/** A function that gives a dependency, and loads it on the first call. */
export function lazy<T>(loadNow: () => T): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= loadNow()
    return loaded
  }
}
