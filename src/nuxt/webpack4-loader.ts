import type { Pipeline } from '../bundlers/pipeline'
import { type LoaderContext, loaderBundler } from '../bundlers/webpack-hooks'

export interface LoaderOptions {
  pipeline: Pipeline
  pass: 'pre' | 'post'
}

interface Context extends LoaderContext {
  query: LoaderOptions
  resource: string
  async: () => (error: unknown, code?: string, map?: unknown) => void
}

/** Neither pass moves a line, so the map that came in is passed on. */
export default function loader(this: Context, source: string, map: unknown): void {
  const {
    query: { pipeline, pass },
    resource,
  } = this
  const done = this.async()
  const run = async (): Promise<{ code: string } | undefined> =>
    pass === 'post'
      ? pipeline.link(source, resource)
      : pipeline.rewrites(resource)
        ? pipeline.rewrite(source, resource, loaderBundler(this))
        : undefined
  run().then(output => done(null, output?.code ?? source, map), done)
}
