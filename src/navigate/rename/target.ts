// The block, element, modifier or value that is renamed, and the classes that change with it.
import { parseWith, partsOf, type ClassRef, type FileNaming } from '../../classes/class-ref'
import { isExact, UNKNOWN } from '../../source/unknown'
import { locate, type ClassSlice } from '../respell'

/** `start` and `end` are the offsets of its own name, such as `title`, in `className`. */
export interface RenameTarget extends ClassSlice {
  kind: 'block' | 'element' | 'modifier' | 'value'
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

function blockOf(ref: ClassRef): RenameTarget {
  const { block } = partsOf(ref)
  const { naming } = ref.names
  const names = { naming, block }
  const has = (className: string): boolean => parseWith(className, names).block === block
  const start = block.startsWith(naming.namespace) ? naming.namespace.length : 0
  return { kind: 'block', className: block, block, names, start, end: block.length, has }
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
  if (!modifier) return undefined
  const names = { naming: ref.names.naming, block }
  const flagOf = flagsBy(related, names)
  const className = ref.form === 'key' ? keyOf(ref)!.flag : flagOf(ref.name)
  const has = (other: string): boolean => other.startsWith(className) && flagOf(other) === className
  const start = base.length + names.naming.modifier.length
  return { kind: 'modifier', className, block, names, start, end: className.length, has }
}

/** The `big` of `card--size-big`, where the project shows that `size` is the modifier. */
function valueOf({ name }: ClassRef, modifier: RenameTarget | undefined): RenameTarget | undefined {
  if (!modifier || !isExact(name) || name.length <= modifier.end) return undefined
  const start = modifier.end + modifier.names.naming.modifierValue.length
  const has = (other: string): boolean => other === name
  return { ...modifier, kind: 'value', className: name, start, end: name.length, has }
}

/**
 * Each part of a class that can be renamed, from its block to its value.
 *
 * @param related The references in all files that use or style the block.
 */
export function targetsIn(ref: ClassRef, related: ClassRef[]): RenameTarget[] {
  const modifier = modifierOf(ref, related)
  return [blockOf(ref), elementOf(ref), modifier, valueOf(ref, modifier)].filter(
    item => item !== undefined,
  )
}

/** In `card__title--big`, the part that the cursor is on or nearest to. */
export function targetAt(ref: ClassRef, offset: number, related: ClassRef[]): RenameTarget {
  // A value that only comes at run time cannot be renamed, so the user means its modifier.
  const hasWrittenValue = related.some(({ name, form }) => name === ref.name && form === 'value')
  const targets = targetsIn(ref, related).filter(({ kind }) => kind !== 'value' || hasWrittenValue)
  // The key of `{ size }` stands for the classes of its values too, but does not spell them.
  const spelled = targets.filter(({ start, end }) => start < ref.end && end > ref.start)
  const isUpToCursor = (target: RenameTarget): boolean => offset <= (locate(ref, target)?.end ?? -1)
  return spelled.find(isUpToCursor) ?? spelled.at(-1) ?? targets.at(-1)!
}

/** `title` for `card__title`. */
export const oldNameOf = ({ className, start }: RenameTarget): string => className.slice(start)

/** A class after the rename. A class that does not belong to the target stays as it is. */
export function renamed(className: string, target: RenameTarget, newName: string): string {
  if (!target.has(className)) return className
  return className.slice(0, target.start) + newName + className.slice(target.end)
}
