// The element or the modifier that a rename is about, and the classes that follow it.
import { type ClassRef, type FileNaming, parseWith, partsOf } from '../../classes/class-ref'
import { UNKNOWN } from '../../source/unknown'
import { locate, type ClassSlice } from '../respell'

export interface Subject extends ClassSlice {
  kind: 'element' | 'modifier'
  /** Its class: `card__title`, or `card--size` for `card--size-big`. The stretch is its name there. */
  className: string
  block: string
  names: FileNaming
  /** Whether a class has its name: a modifier of the element, or a value of the modifier. */
  has: (className: string) => boolean
}

/** A modifier that the project sets by its name, as `{ size }` and `card--size-${size}` do. */
interface Key {
  flag: string
  takesValue: boolean
}

function keyOf({ form, name, end, names }: ClassRef): Key | undefined {
  if (form === 'key') return { flag: name.slice(0, end), takesValue: end < name.length }
  const valueAt = name.indexOf(names.naming.modifierValue + UNKNOWN)
  const flag = name.slice(0, valueAt)
  return valueAt > 0 && parseWith(flag, names).modifier ? { flag, takesValue: true } : undefined
}

/**
 * Gives a function from a modifier's class to that without its value. With `-` between the two, only
 * the keys tell whether `card--size-big` is `{ size: 'big' }` or `{ sizeBig }`. The longest one wins.
 */
function flagsBy(refs: ClassRef[], names: FileNaming): (className: string) => string {
  const { modifierValue } = names.naming
  const keys = refs.flatMap(ref => keyOf(ref) ?? []).sort((a, b) => b.flag.length - a.flag.length)
  return className => {
    const { value } = parseWith(className, names)
    if (value !== undefined) return className.slice(0, -(modifierValue + value).length)
    const gives = ({ flag, takesValue }: Key): boolean =>
      className === flag || (takesValue && className.startsWith(flag + modifierValue))
    return keys.find(gives)?.flag ?? className
  }
}

function elementOf(ref: ClassRef): Subject | undefined {
  const { block, element, base } = partsOf(ref)
  if (!element) return undefined
  const names = { naming: ref.names.naming, block }
  const has = (className: string): boolean => parseWith(className, names).base === base
  const start = base.length - element.length
  return { kind: 'element', className: base, block, names, start, end: base.length, has }
}

function modifierOf(ref: ClassRef, related: ClassRef[]): Subject | undefined {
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
 * @param related The references of all files that have to do with the block.
 */
export function subjectAt(ref: ClassRef, offset: number, related: ClassRef[]): Subject | undefined {
  const element = elementOf(ref)
  const modifier = modifierOf(ref, related)
  const elementRange = element && locate(ref, element)
  if (elementRange && (!modifier || offset <= elementRange.end)) return element
  return ref.form === 'value' ? undefined : (modifier ?? element)
}

/** The subject's own class, under its new name. */
export const newClassOf = ({ className, start }: Subject, newName: string): string =>
  className.slice(0, start) + newName

/** A class after the rename. One that does not have the subject's name stays as it is. */
export function renamed(className: string, subject: Subject, newName: string): string {
  if (!subject.has(className)) return className
  return className.slice(0, subject.start) + newName + className.slice(subject.end)
}
