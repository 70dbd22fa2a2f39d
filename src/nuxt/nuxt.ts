import type { Options } from '../options/types'

/** The little that we use of Nuxt 2, 3 and 4. We do without @nuxt/kit, which crashes Nuxt 2. */
export interface Nuxt {
  /** Since Nuxt 3. */
  _version?: string
  hook: (name: string, handler: (...args: any[]) => unknown) => void
  options: {
    rootDir: string
    buildDir: string
    dev: boolean
    /** The files whose change restarts the dev server. */
    watch: unknown[]
    /** The app and what it extends, since Nuxt 3. */
    _layers?: { config: { rootDir: string } }[]
    alias: Record<string, string>
    plugins: unknown[]
    build: { transpile: unknown[]; templates: unknown[]; quiet?: boolean }
    vueBem?: Options
    /** The key of v-bem-transformer's module, for those who come from it. */
    vBemTransformer?: Options
  }
}
