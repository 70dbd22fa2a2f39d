import { MagicString } from 'magic-string'
import { finish, type Output } from '../core/rewrite'
import type { BuildConfig } from './config'

/** Tells a bundler that the edit has no source map, so that it does not warn of a missing one. */
export const EMPTY_MAP: Output['map'] = new MagicString('').generateMap()

/** The result of a pass for the bundler. It is `undefined` if the code is unchanged. */
export function toOutput(
  edited: MagicString,
  path: string,
  { skipsMaps }: BuildConfig,
): Output | undefined {
  const code = edited.toString()
  if (code === edited.original) return undefined
  return skipsMaps ? { code, map: EMPTY_MAP } : finish(edited, path)
}
