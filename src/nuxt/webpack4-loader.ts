import type { rewrite } from '../bundlers/first-pass'
import type { Pipeline } from '../bundlers/pipeline'
import { loaderBundler, type LoaderContext } from '../bundlers/webpack/hooks'

export interface PassLoaderOptions {
  pipeline: Pipeline
  /**
   * Handed over and not imported. webpack loads this file apart from the Nuxt module, so an import
   * could run a second copy of our code on the pipeline of the first.
   */
  pass: typeof rewrite
}

interface PassLoaderContext extends LoaderContext {
  query: PassLoaderOptions
  resource: string
  async: () => (error: unknown, code?: string, map?: unknown) => void
}

/** Runs one of the two passes. Neither moves a line, so the map that came in is passed on. */
export default function loader(this: PassLoaderContext, source: string, map: unknown): void {
  const { pipeline, pass } = this.query
  const done = this.async()
  pass(pipeline, source, this.resource, loaderBundler(this)).then(
    output => done(null, output?.code ?? source, map),
    done,
  )
}
