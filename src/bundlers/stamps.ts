import type { Component } from '../component/sfc/component'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { blockToStamp, expectedMethod, type Stamp } from '../transform/stamp'
import type { BuildConfig } from './config'

/**
 * The stamp for the path of each SFC that needs one. The first pass plans it, as only that sees the
 * source, and the second pass puts it on the compiled component.
 */
export type Stamps = Map<string, Stamp>

export function planStamp(
  stamps: Stamps,
  file: SourceFile,
  component: Component | undefined,
  { options, developing, framework }: BuildConfig,
): void {
  const block = blockToStamp(file, component, options, framework?.nameOf?.(file.path))
  const method = developing ? expectedMethod(file, component, options) : undefined
  if (block || method) stamps.set(toPosix(file.path), { block, method })
  else stamps.delete(toPosix(file.path))
}

export const plannedStamp = (stamps: Stamps, path: string): Stamp | undefined =>
  stamps.get(toPosix(path))
