import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { promisify } from 'node:util'
import type { Log } from './format'
import { hash, packageFile, type Bundler, type Pipeline } from './pipeline'

type Cache = boolean | { type?: string; version?: string }

/** What the compilers of webpack and Rspack have in common. */
export interface Compiler {
  context: string
  options: { mode?: string; cache?: Cache; experiments?: object }
}

/** What the loader contexts of webpack 4, webpack 5 and Rspack have in common. */
export interface LoaderContext {
  emitWarning: (warning: Error) => void
  emitError: (error: Error) => void
  addDependency: (path: string) => void
  resolve: (
    folder: string,
    request: string,
    callback: (error: Error | null, path: string) => void,
  ) => void
}

export function setUpCompiler({ context, options }: Compiler, pipeline: Pipeline): void {
  const { merged } = pipeline.configure(context, options.mode === 'development')
  // Neither host counts a plugin's options among the inputs of its persistent cache.
  const text = JSON.stringify(merged, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  const version = hash(text, readFileSync(packageFile('package.json'), 'utf8'))
  // Rspack 1 keeps its cache under `experiments`.
  for (const cache of [
    options.cache,
    (options.experiments as { cache?: Cache } | undefined)?.cache,
  ])
    if (typeof cache === 'object' && cache.type !== 'memory')
      cache.version = `${cache.version ?? ''}${version}`
}

/** Our stack would only bury the message. */
const toError = ({ message }: Log): Error => Object.assign(new Error(message), { stack: '' })

export const loaderBundler = (loader: LoaderContext): Bundler => ({
  sectionsHoldSfc: true,
  warn: log => loader.emitWarning(toError(log)),
  error: log => loader.emitError(toError(log)),
  watch: path => loader.addDependency(path),
  resolve: (source, importer) =>
    promisify(loader.resolve.bind(loader))(dirname(importer), source.replace(/^~/, '')).catch(
      () => undefined,
    ),
})
