import type { Component } from '../component/sfc/component'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { blockToStamp, expectedMethod, settingsToStamp, type Stamp } from '../transform/stamp'
import type { BuildConfig } from './config'
import type { Pipeline } from './pipeline'

/**
 * By SFC path, the data to add to the compiled component for `useBem()` and `this.b()`. The first
 * pass works it out from the source, and the second pass writes it.
 */
export type Stamps = Map<string, Stamp>

/** All that a component may need in some kind of build. */
export function fullStamp(
  { options, framework }: BuildConfig,
  file: SourceFile,
  component: Component | undefined,
): Stamp {
  return {
    block: blockToStamp(file, component, options, framework?.nameOf?.(file.path)),
    method: expectedMethod(file, component, options),
    settings: settingsToStamp(file, component, options),
  }
}

/** Keeps the part of a `fullStamp` that this build needs. */
export function planStamp(
  { stamps, config, mayBeLibrary }: Pipeline,
  path: string,
  full: Stamp,
): void {
  const { block } = full
  const method = config.developing ? full.method : undefined
  // A library may have installed the app's mixin, which then knows only the library's settings.
  const meetsOtherBuilds = mayBeLibrary || !!full.method
  const settings = meetsOtherBuilds ? full.settings : undefined
  if (block || method || settings) stamps.set(toPosix(path), { block, method, settings })
  else stamps.delete(toPosix(path))
}

export const plannedStamp = (stamps: Stamps, path: string): Stamp | undefined =>
  stamps.get(toPosix(path))
