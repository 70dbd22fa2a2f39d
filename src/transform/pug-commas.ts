import type { MagicString } from 'magic-string'
import type { Attribute } from '../component/template/template'

/** A name that Pug reads as part of the previous value: `a="b" .c` means `a="b".c`. */
const CONTINUES_VALUE = /^\s+[.[({&|^~*%?<>+\-;]/
const LEADING_COMMA = /^\s*,/

/** Adds a comma after our new value, if Pug would read the next attribute as part of it. */
export function endPugValue(output: MagicString, { range }: Attribute): void {
  if (CONTINUES_VALUE.test(output.original.slice(range.end))) output.appendRight(range.end, ',')
}

/**
 * After an attribute has moved, leaves exactly one separator between its old neighbours.
 *
 * @param gone All attributes of the tag that leave their places.
 */
export function mendPugGap(output: MagicString, attribute: Attribute, gone: Attribute[]): void {
  const { start, end } = attribute.range
  let before = output.original.slice(0, start).trimEnd()
  const previous = gone.find(({ range }) => range.start < start && range.end >= before.length)
  if (previous) before = output.original.slice(0, previous.range.start).trimEnd()
  if (!before.endsWith('(') && !before.endsWith(',')) {
    endPugValue(output, attribute)
    return
  }
  const comma = LEADING_COMMA.exec(output.original.slice(end))
  if (!comma) return
  const afterComma = end + comma[0].length
  output.remove(afterComma - 1, afterComma)
}
