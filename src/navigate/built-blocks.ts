// Finds the styles that build the name of a block from pieces, as `.col-#{$i}` does. The index lists
// a file by the names that it spells, so it does not list this one under `col-3`.
import { parseClassName } from '../classes/class-name'
import { partsOf, type ClassRef } from '../classes/class-ref'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'
import { isCheckable } from '../workspace/file-kinds'
import type { Reader } from './reader'

/** `#{$i}` in Sass, `@{i}` in Less and `{i}` in Stylus. */
const INTERPOLATION = /[#@]\{[^{}]*\}|\{[\w$-]+\}/
const CLASS_WITH_INTERPOLATION = new RegExp(
  String.raw`\.([\w-]*(?:(?:${INTERPOLATION.source})[\w-]*)+)`,
  'g',
)

/** @param pattern The name of a block, with `UNKNOWN` for each interpolation. */
function mayGive(pattern: string, block: string, text: string): boolean {
  if (isExact(pattern) || !mightBe(pattern, block)) return false
  if (/[a-z]/i.test(pattern)) return true

  // `.#{$name}` may give any block, and the index finds it by the value of the variable.
  // `.#{$side}-#{$i}` counts where the file has the first word of the block.
  const [firstWord] = block.split(/[-_\d]/)
  return pattern.split(UNKNOWN).length > 2 && text.includes(firstWord)
}

/** It reads the text of every file, so it is for commands, and not for each key that is typed. */
export function filesBuildingBlock(ref: ClassRef, reader: Reader): string[] {
  const { block } = partsOf(ref)
  const buildsBlock = (text: string): boolean =>
    [...text.matchAll(CLASS_WITH_INTERPOLATION)].some(([, name]) => {
      const pattern = name.split(INTERPOLATION).join(UNKNOWN)
      return mayGive(parseClassName(pattern, ref.names.naming).block, block, text)
    })
  return reader
    .filesUnder()
    .filter(path => isCheckable(path) && buildsBlock(reader.view.textAt(path)))
}
