import type { Delimiters } from '../../runtime/types'

/** A class, taken apart. A part that the class does not have is `undefined`. */
export interface ClassName {
  block: string
  element?: string
  /** Holds the value too where the delimiter cannot set the two apart, as `-` cannot in `size-extra-large`. */
  modifier?: string
  value?: string
  /** The class without its modifier. */
  base: string
}

/** Whether a word could name a block, where Tailwind's `[&__a]:flex` and its like could not. */
export const isPlainName = (name: string): boolean => /^[\p{L}\p{N}_-]+$/u.test(name)

/** The first place after the start where `delimiter` stands, and is not just a piece of a longer `other`. */
function find(name: string, delimiter: string, other: string): number {
  const longer = other.length > delimiter.length && other.startsWith(delimiter)
  let index = name.indexOf(delimiter, 1)
  while (longer && index > 0 && name.startsWith(other, index))
    index = name.indexOf(delimiter, index + other.length)
  return index
}

/** @param block The block in question, which may itself hold a delimiter: `ui-card`, where `-` starts an element. */
export function parseClassName(
  name: string,
  { element, modifier, modifierValue }: Delimiters,
  block?: string,
): ClassName {
  const known =
    block &&
    name.startsWith(block) &&
    (name === block ||
      name.startsWith(element, block.length) ||
      name.startsWith(modifier, block.length))
  // The search starts one character before the end of a known block, as it would for a block of one letter.
  const skipped = known ? block.length - 1 : 0
  const rest = name.slice(skipped)
  const modifierAt = find(rest, modifier, element)
  const base = modifierAt < 0 ? name : name.slice(0, skipped + modifierAt)
  const elementAt = find(base.slice(skipped), element, modifier)
  const result: ClassName = {
    block: elementAt < 0 ? base : base.slice(0, skipped + elementAt),
    base,
  }
  if (elementAt >= 0) result.element = base.slice(skipped + elementAt + element.length)
  if (modifierAt < 0) return result
  const tail = rest.slice(modifierAt + modifier.length)
  const valueAt = modifierValue === '-' ? -1 : tail.indexOf(modifierValue, 1)
  return valueAt < 0
    ? { ...result, modifier: tail }
    : {
        ...result,
        modifier: tail.slice(0, valueAt),
        value: tail.slice(valueAt + modifierValue.length),
      }
}
