import type { Delimiters, Naming } from '../runtime/types'

/** A class, split into its parts. A part that the class does not have is `undefined`. */
export interface ClassName {
  block: string
  element?: string
  /**
   * With `-` as the delimiter of values, this includes the value: we cannot know where to split
   * `size-extra-large`.
   */
  modifier?: string
  value?: string
  /** The class without its modifier. */
  base: string
}

const STARTS_WITH_CAPITAL = /^\p{Lu}/u
const PLAIN_NAME = /^[\p{L}\p{N}_-]+$/u

/** Whether a word has only the characters of a block's name. Tailwind's `[&__a]:flex` does not. */
export const isPlainName = (name: string): boolean => PLAIN_NAME.test(name)

/**
 * If the element delimiter is one character, the utility `mt-2` looks like an element of `mt`. Then
 * only a name with the namespace, or else with a capital letter, counts as a block.
 */
export function looksLikeBlock(name: string, naming: Naming): boolean {
  if (!isPlainName(name)) return false
  if (naming.element.length > 1) return true
  return naming.namespace ? name.startsWith(naming.namespace) : STARTS_WITH_CAPITAL.test(name)
}

export const hasDelimiter = (text: string, { element, modifier }: Delimiters): boolean =>
  text.includes(element) || text.includes(modifier)

/** `__title` and `--open`, which have no block before them. */
export const isSuffix = (name: string, { element, modifier }: Delimiters): boolean =>
  name.startsWith(element) || name.startsWith(modifier)

/** Finds `delimiter` where it is not just the start of a longer `other`, as `_` is of `__`. */
function findDelimiter(name: string, from: number, delimiter: string, other: string): number {
  const startsOther = other.length > delimiter.length && other.startsWith(delimiter)
  let index = name.indexOf(delimiter, from)
  while (startsOther && index >= 0 && name.startsWith(other, index)) {
    index = name.indexOf(delimiter, index + other.length)
  }
  return index
}

function belongsTo(block: string, name: string, { element, modifier }: Delimiters): boolean {
  if (!name.startsWith(block)) return false
  if (name.length === block.length) return true
  return name.startsWith(element, block.length) || name.startsWith(modifier, block.length)
}

/**
 * @param block The expected block, which is not split even if it holds a delimiter. With `-` before
 * elements, `ui-card` is such a block.
 */
export function parseClassName(name: string, delimiters: Delimiters, block?: string): ClassName {
  const { element, modifier, modifierValue } = delimiters
  const shortestBlock = block && belongsTo(block, name, delimiters) ? block.length : 1

  const modifierAt = findDelimiter(name, shortestBlock, modifier, element)
  const base = modifierAt < 0 ? name : name.slice(0, modifierAt)
  const elementAt = findDelimiter(base, shortestBlock, element, modifier)

  const parts: ClassName = { block: elementAt < 0 ? base : base.slice(0, elementAt), base }
  if (elementAt >= 0) parts.element = base.slice(elementAt + element.length)
  if (modifierAt < 0) return parts

  const tail = name.slice(modifierAt + modifier.length)
  const valueAt = modifierValue === '-' ? -1 : tail.indexOf(modifierValue, 1)
  parts.modifier = valueAt < 0 ? tail : tail.slice(0, valueAt)
  if (valueAt >= 0) parts.value = tail.slice(valueAt + modifierValue.length)
  return parts
}
