import { type ClassName, parseClassName } from '../classes/class-name'
import type { Naming } from '../runtime/types'
import type { Range } from '../source/source-file'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'

/**
 * How a place stands for a class.
 *
 * - `selector`: `.card__title`, `&__title` or `@include e(title)`
 * - `text`: the class in `class`, in a string or after `@extend`
 * - `fragment`: what `[class*=__title]` looks for
 * - `block`, `element`, `key` and `value`: the words of `v-bem:title="{ size: 'big' }"` or of `b()`
 * - `built`: code that comes to the class, and does not show where
 */
export type Form =
  | 'selector'
  | 'text'
  | 'fragment'
  | 'block'
  | 'element'
  | 'key'
  | 'value'
  | 'built'

/** One place that stands for one class. `&--on` under `.a, .b` is two mentions. */
export interface Mention {
  /** The whole class. It may be partly unknown. */
  name: string
  range: Range
  form: Form
  isInStyle: boolean
  /** The stretch of `name` that the place spells. The rest is a parent rule's, or the block's. */
  start: number
  end: number
  /** For a key without quotes: the quote that it can take, and whether it is its own value. */
  bare?: { quote: string; isShorthand: boolean }
  /** A script's string that is the class and no more, which may as well be an id. */
  isLoose?: boolean
  /** The directive or the call that it is a word of. */
  call?: Range
  names: Names
}

/** How the classes of one file are taken apart. */
export interface Names {
  naming: Naming
  /** The file's own block, if it is known. */
  block?: string
}

/** A mention that is not in a style, and may spell any of its class. */
export function mentionOf(name: string, range: Range, form: Form, names: Names): Mention {
  return { name, range, form, isInStyle: false, start: 0, end: name.length, names }
}

export const parseWith = (name: string, { naming, block }: Names): ClassName =>
  parseClassName(name, naming, block)

export const partsOf = ({ name, names }: Mention): ClassName => parseWith(name, names)

export function hasDelimiter(name: string, { element, modifier }: Naming): boolean {
  return name.includes(element) || name.includes(modifier)
}

export const isWord = ({ form }: Mention): boolean =>
  form === 'element' || form === 'key' || form === 'value'

export const isSelector = ({ form }: Mention): boolean => form === 'selector'

/** A cursor right behind a name is on it too. */
export const touches = ({ start, end }: Range, offset: number): boolean =>
  start <= offset && offset <= end

/** The mentions of the smallest place at an offset. */
export function mentionsAt(mentions: Mention[], offset: number): Mention[] {
  const here = mentions.filter(({ range }) => touches(range, offset))
  const sizeOf = ({ range }: Mention): number => range.end - range.start
  const smallest = Math.min(...here.map(sizeOf))
  return here.filter(mention => sizeOf(mention) === smallest)
}

/** The same, where the cursor is on a name. A variable in a directive is for Vue's own server. */
export const namesAt = (mentions: Mention[], offset: number): Mention[] =>
  mentionsAt(mentions, offset).filter(({ form }) => form !== 'built')

/** Whether two names, of which one may be partly unknown, may be one class of a known block. */
export function mayBeSame(a: string, b: string): boolean {
  if (a.startsWith(UNKNOWN) || b.startsWith(UNKNOWN)) return false
  return a === b || (isExact(b) && mightBe(a, b)) || (isExact(a) && mightBe(b, a))
}

/** A partly known class, as users are shown it. */
export const shown = (name: string): string => name.replaceAll(UNKNOWN, '…')

export const placeKey = ({ file, start, end }: Range): string => `${file.path}:${start}:${end}`

/** One item for each place, in the order of paths and offsets. */
export function byPlace<Item extends { range: Range }>(items: Item[]): Item[] {
  const distinct = new Map(items.map(item => [placeKey(item.range), item]))
  return [...distinct.values()].sort(
    ({ range: a }, { range: b }) => a.file.path.localeCompare(b.file.path) || a.start - b.start,
  )
}
