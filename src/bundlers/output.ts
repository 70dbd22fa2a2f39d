import { MagicString } from 'magic-string'
import { finish, type Output } from '../core/rewrite'
import type { BuildConfig } from './config'

/** What a pass hands back to the bundler, which is nothing when it made no edit. */
export function toOutput(
  edited: MagicString,
  path: string,
  { skipsMaps }: BuildConfig,
): Output | undefined {
  if (!edited.hasChanged()) return undefined
  if (skipsMaps) return { code: edited.toString(), map: new MagicString('').generateMap() }
  return finish(edited, path)
}
