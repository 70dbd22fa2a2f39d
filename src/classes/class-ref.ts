import type { Naming } from '../runtime/types'
import type { Range } from '../source/source-file'
import { type ClassName, parseClassName } from './class-name'

/**
 * What a place does with a class.
 *
 * - `writes`: it may put the class on the page
 * - `styles`: it stands in a style
 * - `names`: it only speaks of the class, as `querySelector('.card__title')` does
 */
export type Role = 'writes' | 'styles' | 'names'

/**
 * How a place spells a class.
 *
 * - `selector`: `.card__title`, `&__title` or `@include e(title)`
 * - `text`: the class in `class`, in a string or after `@extend`
 * - `fragment`: what `[class*=__title]` looks for
 * - `block`, `element`, `key` and `value`: the words of `v-bem:title="{ size: 'big' }"` or of `b()`
 * - `built`: code that results in the class, without a place that spells it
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

/** One place that stands for one class. `&--on` under `.a, .b` is two references. */
export interface ClassRef {
  /** The whole class. It may be partly unknown. */
  name: string
  range: Range
  role: Role
  form: Form
  /** The part of `name` that this place spells. The rest comes from a parent rule or the block. */
  start: number
  end: number
  /** For a key without quotes: which quote it could take, and whether it is written as `{ open }`. */
  bare?: { quote: string; isShorthand: boolean }
  /** A string in a script that holds only this class, and so may as well be an id. */
  isLoose?: boolean
  /** The directive or the call that it is a word of. */
  call?: Range
  /** The name of the transition that Vue makes this class of. */
  transition?: string
  names: FileNaming
}

/** What it takes to split the classes of one file into block, element and modifier. */
export interface FileNaming {
  naming: Naming
  /** The file's own block, if it is known. */
  block?: string
}

export function refOf(
  name: string,
  range: Range,
  form: Form,
  names: FileNaming,
  role: Role = 'writes',
): ClassRef {
  return { name, range, role, form, start: 0, end: name.length, names }
}

export const parseWith = (name: string, { naming, block }: FileNaming): ClassName =>
  parseClassName(name, naming, block)

export const partsOf = ({ name, names }: ClassRef): ClassName => parseWith(name, names)

export const isInStyle = ({ role }: ClassRef): boolean => role === 'styles'

export const isSelector = ({ form }: ClassRef): boolean => form === 'selector'

/** Whether it is a word of a directive or of a `b()` call. */
export const isWord = ({ form }: ClassRef): boolean =>
  form === 'element' || form === 'key' || form === 'value'
