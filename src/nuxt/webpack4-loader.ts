import type { rewrite } from '../bundlers/first-pass'
import type { Pipeline } from '../bundlers/pipeline'
import { loaderBundler, type LoaderContext } from '../bundlers/webpack/hooks'

export interface PassLoaderOptions {
  pipeline: Pipeline
  /**
   * Passed as an option, not imported. webpack loads this file separately from the Nuxt module, so
   * an import could load a second copy of our code.
   */
  pass: typeof rewrite
}

interface PassLoaderContext extends LoaderContext {
  query: PassLoaderOptions
  resource: string
  async: () => (error: unknown, code?: string, map?: unknown) => void
}

/** Runs one of the two passes. Both keep every line in place, so the incoming map stays valid. */
export default function loader(this: PassLoaderContext, source: string, map: unknown): void {
  const { pipeline, pass } = this.query
  const done = this.async()
  pass(pipeline, source, this.resource, loaderBundler(this)).then(
    output => done(null, output?.code ?? source, map),
    done,
  )
}
