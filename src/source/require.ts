import { createRequire } from 'node:module'

/** Loads a CommonJS dependency when it is first needed, and without the scan for its exports that `import` costs. */
export const load: NodeJS.Require = createRequire(import.meta.url)

export function lazy<T>(name: string): () => T {
  let loaded: T | undefined
  return () => (loaded ??= load(name) as T)
}
