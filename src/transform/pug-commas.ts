import type { MagicString } from 'magic-string'
import type { Attribute } from '../component/template/template'

/** A name that Pug reads as more of the value before it: `a="b" .c` is `a="b".c`. */
const CONTINUES_VALUE = /^\s+[.[({&|^~*%?<>+\-;]/
const LEADING_COMMA = /^\s*,/

/** Keeps the next attribute apart from one that we have given a value. */
export function endPugValue(output: MagicString, { range }: Attribute): void {
  if (CONTINUES_VALUE.test(output.original.slice(range.end))) output.appendRight(range.end, ',')
}

/** Leaves one separator between the neighbours of an attribute that has moved away. */
export function mendPugGap(output: MagicString, attribute: Attribute): void {
  const { start, end } = attribute.range
  const before = output.original.slice(0, start).trimEnd()
  if (!before.endsWith('(') && !before.endsWith(',')) {
    endPugValue(output, attribute)
    return
  }
  const comma = LEADING_COMMA.exec(output.original.slice(end))
  if (!comma) return
  const afterComma = end + comma[0].length
  output.remove(afterComma - 1, afterComma)
}
