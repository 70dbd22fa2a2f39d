import type { Component } from '../component/sfc/component'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { blockToStamp, expectedMethod, settingsToStamp, type Stamp } from '../transform/stamp'
import type { Pipeline } from './pipeline'

/**
 * The stamp for the path of each SFC that needs one. The first pass plans it, as only that sees the
 * source, and the second pass puts it on the compiled component.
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
  // An app's mixin may be one that a library has installed, which knows only the library's settings.
  const meetsOtherBuilds = mayBeLibrary || !!mixinMethod
  const settings = meetsOtherBuilds ? settingsToStamp(file, component, options) : undefined
  if (block || method || settings) stamps.set(toPosix(file.path), { block, method, settings })
  else stamps.delete(toPosix(file.path))
}

export const plannedStamp = (stamps: Stamps, path: string): Stamp | undefined =>
  stamps.get(toPosix(path))
