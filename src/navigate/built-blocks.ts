// Finds the styles that build the name of a block from pieces, as `.col-#{$i}` does. The index lists
// a file by the names that it spells, so it does not list this one under `col-3`.
import { parseClassName } from '../classes/class-name'
import { partsOf, type ClassRef } from '../classes/class-ref'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'
import { isCheckable } from '../workspace/file-kinds'
import { nameStarts, styleWordKey } from '../workspace/keys'
import type { Reader } from './reader'
import { symbolsOf } from './symbols'

/** `#{$i}` in Sass, `@{i}` in Less and `{i}` in Stylus. */
const INTERPOLATION = /[#@]\{[^{}]*\}|\{[\w$-]+\}/
const CLASS_WITH_INTERPOLATION = new RegExp(
  String.raw`\.([\w-]*(?:(?:${INTERPOLATION.source})[\w-]*)+)`,
  'g',
)

const BUILDS_NAMES = /[#@]\{/

const firstWordOf = (block: string): string => block.split(/[-_\d]/)[0]

/** @param pattern The name of a block, with `UNKNOWN` for each interpolation. */
function mayGive(pattern: string, block: string, text: string): boolean {
  if (isExact(pattern) || !mightBe(pattern, block)) return false
  if (/[a-z]/i.test(pattern)) return true

  // `.#{$name}` may give any block, and the index finds it by the value of the variable.
  // `.#{$side}-#{$i}` counts where the file has the first word of the block.
  return pattern.split(UNKNOWN).length > 2 && text.includes(firstWordOf(block))
}

/** It reads the text of every file, so it is for commands, and not for each key that is typed. */
export async function filesBuildingBlock(ref: ClassRef, reader: Reader): Promise<string[]> {
  const { block } = partsOf(ref)

  // This also works for a style that cannot be compiled.
  const hasPattern = (text: string): boolean =>
    [...text.matchAll(CLASS_WITH_INTERPOLATION)].some(([, name]) => {
      const pattern = name.split(INTERPOLATION).join(UNKNOWN)
      return mayGive(parseClassName(pattern, ref.names.naming).block, block, text)
    })

  // Only a compiler shows what `&-#{$i}` or `.#{$name}` gives. The two tests of the text spare us
  // compiling every style.
  const compilesToBlock = async (path: string, text: string): Promise<boolean> =>
    BUILDS_NAMES.test(text) &&
    text.includes(firstWordOf(block)) &&
    (await symbolsOf(reader.view, path)).some(symbol => symbol.block === block)

  // A mixin may be in another file, and get only the start of the name, as in `@include grid(col)`.
  const found = reader.filesUnder(nameStarts(block).map(styleWordKey))
  for (const path of reader.filesUnder().filter(isCheckable)) {
    const text = reader.view.textAt(path)
    if (hasPattern(text) || (await compilesToBlock(path, text))) found.push(path)
  }
  return found
}
