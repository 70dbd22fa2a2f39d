// Finds the styles that build the name of a block from pieces, as `.col-#{$i}` does. The index lists
// a file by the names that it spells, so it does not list this one under `col-3`.
import { partsOf, type ClassRef } from '../classes/class-ref'
import { escapeRegExp } from '../source/text'
import { isCheckable } from '../workspace/file-kinds'
import type { Reader } from './reader'

/** `#{$i}` in Sass, `@{i}` in Less and `{i}` in Stylus. */
const INTERPOLATION = /[#@]\{[^{}]*\}|\{[\w$-]+\}/
const CLASS_WITH_INTERPOLATION = new RegExp(
  String.raw`\.([\w-]*(?:(?:${INTERPOLATION.source})[\w-]*)+)`,
  'g',
)

/** @param pieces The text around the interpolations, such as `col-` and an empty end. */
function mayGive(pieces: string[], block: string, text: string): boolean {
  if (pieces.length < 2) return false
  if (!new RegExp(`^${pieces.map(escapeRegExp).join('.*')}$`).test(block)) return false
  if (pieces.some(piece => /[a-z]/i.test(piece))) return true

  // `.#{$name}` may give any block, and the index finds it by the value of the variable.
  // `.#{$side}-#{$i}` counts where the file has the first word of the block.
  const [firstWord] = block.split(/[-_\d]/)
  return pieces.length > 2 && text.includes(firstWord)
}

/** It reads the text of every file, so it is for commands, and not for each key that is typed. */
export function filesBuildingBlock(ref: ClassRef, reader: Reader): string[] {
  const { block } = partsOf(ref)
  const { element, modifier } = ref.names.naming
  const delimiter = new RegExp([element, modifier].map(escapeRegExp).join('|'))

  const buildsBlock = (text: string): boolean =>
    [...text.matchAll(CLASS_WITH_INTERPOLATION)].some(([, name]) => {
      const [blockPart] = name.split(INTERPOLATION).join('*').split(delimiter)
      return mayGive(blockPart.split('*'), block, text)
    })
  return reader
    .filesUnder()
    .filter(path => isCheckable(path) && buildsBlock(reader.view.textAt(path)))
}
