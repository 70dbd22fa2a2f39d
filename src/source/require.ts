import { createRequire } from 'node:module'

/**
 * Loads a CommonJS dependency at the point where it is needed, and without the scan for its exports
 * that `import` costs.
 */
export const load: NodeJS.Require = createRequire(import.meta.url)

/** A function that gives a dependency, and loads it on the first call. */
export function lazy<T>(name: string): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= load(name) as T
    return loaded
  }
}
