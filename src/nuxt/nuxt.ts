import type { Options } from '../options/types'

/** The little that we use of Nuxt 2, 3 and 4. @nuxt/kit would do it for us, but it crashes Nuxt 2. */
export interface Nuxt {
  hook: (name: string, handler: (...args: any[]) => unknown) => void
  options: {
    rootDir: string
    buildDir: string
    dev: boolean
    alias: Record<string, string>
    plugins: unknown[]
    build: { transpile: unknown[]; templates: unknown[]; quiet?: boolean }
    vueBem?: Options
    vBemTransformer?: Options
  }
}
