import type { Options } from '../options/types'

/** The parts of Nuxt 2, 3 and 4 that we use. We avoid @nuxt/kit, because it crashes Nuxt 2. */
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
    /** The config key of v-bem-transformer's module, for users who migrate from it. */
    vBemTransformer?: Options
  }
}
