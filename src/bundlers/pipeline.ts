import type { Output } from '../core/rewrite'
import type { Options } from '../options/types'
import type { SourceFile } from '../source/source-file'
import { BuildConfig, type Framework } from './config'
import { HeldConventions } from './conventions'
import { packageFile, RUNTIME_FILE } from './package'
import { ScannerSupport } from './scanners/support'
import type { Stamps } from './stamps'
import { createWarningMemory, sharedWarningMemory, type WarningMemory } from './warnings'
import { Watch, type Revisit } from './watch'

/**
 * The state that the two passes share, in any bundler. `rewrite` (first-pass.ts) runs before Vue's
 * compiler, and `link` (second-pass.ts) after it.
 */
export interface Pipeline {
  config: BuildConfig
  /** The file or the entry from which compiled templates import their helpers. */
  runtimePath: string
  /** False if the host says that it builds an app. Rollup and esbuild never say so. */
  mayBeLibrary: boolean
  warned: WarningMemory
  conventions: HeldConventions
  stamps: Stamps
  /** The files where the first pass reported a wrong directive, so that guard.ts skips them. */
  misused: Set<string>
  /** By path, the source maps of rewritten SFCs whose script Vue loads as a separate module. */
  maps: Map<string, Output['map']>
  scanners: ScannerSupport
  /** Present while the host watches for changes. */
  watch?: Watch
  /** Present in Vite's dev server, which serves a module first and checks it afterwards. */
  checkLater?: (file: SourceFile) => void
}

export function createPipeline(options?: Options, framework?: Framework): Pipeline {
  const config = new BuildConfig(options, framework)
  return {
    config,
    runtimePath: packageFile(RUNTIME_FILE),
    mayBeLibrary: !framework,
    warned: createWarningMemory(),
    conventions: new HeldConventions(),
    stamps: new Map(),
    misused: new Set(),
    maps: new Map(),
    scanners: new ScannerSupport(config),
  }
}

/** @param environment The name of Vite's environment, since Vite 6. */
export function startBuild(pipeline: Pipeline, environment?: string): void {
  const { config } = pipeline
  // A new build repeats its warnings. But the client and server builds of a framework are one build
  // to the user.
  if (!config.framework) {
    pipeline.warned = config.viteBuild
      ? sharedWarningMemory(config.root, environment ?? config.viteBuild)
      : createWarningMemory()
    pipeline.conventions.startBuild()
  }
  config.lookAgain()
}

export function endBuild({ config, watch }: Pipeline): void {
  if (watch) config.openCache?.saveSoon()
  else config.openCache?.save()
}

export function startWatching(pipeline: Pipeline, revisit?: Revisit): void {
  pipeline.watch ??= new Watch(pipeline.config, revisit)
}

export function stopWatching(pipeline: Pipeline): void {
  pipeline.watch?.close()
  pipeline.watch = undefined
  pipeline.checkLater = undefined
  pipeline.config.openCache?.save()
}
