import type { Output } from '../core/rewrite'
import type { Options } from '../options/types'
import { BuildConfig, type Framework } from './config'
import type { Externals } from './dependents'
import { packageFile } from './package'
import type { Stamps } from './stamps'
import type { WarningMemory } from './warnings'

/**
 * The state that the two passes share, in any bundler. `rewrite` (first-pass.ts) runs before Vue's
 * compiler, and `link` (second-pass.ts) after it.
 */
export interface Pipeline {
  config: BuildConfig
  /** The file from which compiled templates import their helpers. */
  runtimePath: string
  warned: WarningMemory
  externals: Externals
  stamps: Stamps
  /** In a build, the source maps of the rewritten SFCs whose script Vue loads apart, by path. */
  maps: Map<string, Output['map']>
}

export function createPipeline(options?: Options, framework?: Framework): Pipeline {
  return {
    config: new BuildConfig(options, framework),
    runtimePath: packageFile('dist/runtime/runtime.js'),
    warned: new Map(),
    externals: new Map(),
    stamps: new Map(),
    maps: new Map(),
  }
}

export function startBuild({ config, warned }: Pipeline): void {
  // A new build gives its warnings again, but a framework's client and server builds are one build
  // to the user.
  if (!config.framework) warned.clear()
  config.invalidateProject()
}
