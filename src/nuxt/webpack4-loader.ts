import type { Bundler } from '../bundlers/first-pass'
import type { Pipeline } from '../bundlers/pipeline'
import { type LoaderContext, loaderBundler } from '../bundlers/webpack/hooks'
import type { Output } from '../core/rewrite'

export type Pass = (
  pipeline: Pipeline,
  code: string,
  id: string,
  bundler: Bundler,
) => Promise<Output | undefined>

export interface LoaderOptions {
  pipeline: Pipeline
  /**
   * Handed over and not imported. webpack loads this file apart from the Nuxt module, so an import
   * could run a second copy of our code on the pipeline of the first.
   */
  pass: Pass
}

interface Context extends LoaderContext {
  query: LoaderOptions
  resource: string
  async: () => (error: unknown, code?: string, map?: unknown) => void
}

/** Runs one of the two passes. Neither moves a line, so the map that came in is passed on. */
export default function loader(this: Context, source: string, map: unknown): void {
  const { pipeline, pass } = this.query
  const done = this.async()
  pass(pipeline, source, this.resource, loaderBundler(this)).then(
    output => done(null, output?.code ?? source, map),
    done,
  )
}
