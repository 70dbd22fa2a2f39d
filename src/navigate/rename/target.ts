// The element or modifier that is renamed, and the classes that change with it.
import { type ClassRef, type FileNaming, parseWith, partsOf } from '../../classes/class-ref'
import { UNKNOWN } from '../../source/unknown'
import { type ClassSlice, locate } from '../respell'

/** `start` and `end` are the offsets of its own name, such as `title`, in `className`. */
export interface RenameTarget extends ClassSlice {
  kind: 'element' | 'modifier'
  /** `card__title`, or `card--size` for `card--size-big`. */
  className: string
  block: string
  names: FileNaming
  /** Whether a class changes with it, as `card__title--big` does with `card__title`. */
  has: (className: string) => boolean
}

/** A modifier whose name is known from `{ size }` or `card--size-${size}`. */
interface ModifierKey {
  /** Its class without a value: `card--size`. */
  flag: string
  takesValue: boolean
}

function keyOf({ form, name, end, names }: ClassRef): ModifierKey | undefined {
  if (form === 'key') return { flag: name.slice(0, end), takesValue: end < name.length }
  const valueAt = name.indexOf(names.naming.modifierValue + UNKNOWN)
  const flag = name.slice(0, valueAt)
  return valueAt > 0 && parseWith(flag, names).modifier ? { flag, takesValue: true } : undefined
}

/**
 * Gives a function that removes the value from a modifier's class. `card--size-big` may come from
 * `{ size: 'big' }` or from `{ sizeBig }`, so the longest key that the project uses decides.
 */
function flagsBy(refs: ClassRef[], names: FileNaming): (className: string) => string {
  const { modifierValue } = names.naming
  const keys = refs.flatMap(ref => keyOf(ref) ?? []).sort((a, b) => b.flag.length - a.flag.length)
  return className => {
    const { value } = parseWith(className, names)
    if (value !== undefined) return className.slice(0, -(modifierValue + value).length)
    const gives = ({ flag, takesValue }: ModifierKey): boolean =>
      className === flag || (takesValue && className.startsWith(flag + modifierValue))
    return keys.find(gives)?.flag ?? className
  }
}

function elementOf(ref: ClassRef): RenameTarget | undefined {
  const { block, element, base } = partsOf(ref)
  if (!element) return undefined
  const names = { naming: ref.names.naming, block }
  const has = (className: string): boolean => parseWith(className, names).base === base
  const start = base.length - element.length
  return { kind: 'element', className: base, block, names, start, end: base.length, has }
}

function modifierOf(ref: ClassRef, related: ClassRef[]): RenameTarget | undefined {
  const { block, modifier, base } = partsOf(ref)
  if (!modifier || ref.form === 'value') return undefined
  const names = { naming: ref.names.naming, block }
  const flagOf = flagsBy(related, names)
  const className = ref.form === 'key' ? keyOf(ref)!.flag : flagOf(ref.name)
  const has = (other: string): boolean => other.startsWith(className) && flagOf(other) === className
  const start = base.length + names.naming.modifier.length
  return { kind: 'modifier', className, block, names, start, end: className.length, has }
}

/**
 * In `card__title--big`, the part that the cursor is on or nearest to.
 *
 * @param related The references in all files that use or style the block.
 */
export function targetAt(
  ref: ClassRef,
  offset: number,
  related: ClassRef[],
): RenameTarget | undefined {
  const element = elementOf(ref)
  const modifier = modifierOf(ref, related)
  const elementRange = element && locate(ref, element)
  if (elementRange && (!modifier || offset <= elementRange.end)) return element
  return ref.form === 'value' ? undefined : (modifier ?? element)
}

/** `title` for `card__title`. */
export const oldNameOf = ({ className, start }: RenameTarget): string => className.slice(start)

/** A class after the rename. A class that does not belong to the target stays as it is. */
export function renamed(className: string, target: RenameTarget, newName: string): string {
  if (!target.has(className)) return className
  return className.slice(0, target.start) + newName + className.slice(target.end)
}
