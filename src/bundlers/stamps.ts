import type { Component } from '../component/sfc/component'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { blockToStamp, expectedMethod, settingsToStamp, type Stamp } from '../transform/stamp'
import type { Pipeline } from './pipeline'

/**
 * By SFC path, the data to add to the compiled component for `useBem()` and `this.b()`. The first
 * pass works it out from the source, and the second pass writes it.
 */
export type Stamps = Map<string, Stamp>

export function planStamp(
  { stamps, config, mayBeLibrary }: Pipeline,
  file: SourceFile,
  component: Component | undefined,
): void {
  const { options, developing, framework } = config
  const block = blockToStamp(file, component, options, framework?.nameOf?.(file.path))
  const mixinMethod = expectedMethod(file, component, options)
  const method = developing ? mixinMethod : undefined
  // A library may have installed the app's mixin, which then knows only the library's settings.
  const meetsOtherBuilds = mayBeLibrary || !!mixinMethod
  const settings = meetsOtherBuilds ? settingsToStamp(file, component, options) : undefined
  if (block || method || settings) stamps.set(toPosix(file.path), { block, method, settings })
  else stamps.delete(toPosix(file.path))
}

export const plannedStamp = (stamps: Stamps, path: string): Stamp | undefined =>
  stamps.get(toPosix(path))
