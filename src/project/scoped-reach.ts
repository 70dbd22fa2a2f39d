// A scoped style applies to its own template, and to three places that other files write: the root
// of each child, the classes that a parent puts on its own root and, in Vue 2, the content of its
// slots.
import type { ClassUses } from '../classes/class-uses'
import type { ElementClasses } from '../classes/element-classes'
import { nameFromPath } from '../component/script/block-name'
import type { Element } from '../component/template/template'
import { mightBe } from '../source/unknown'
import { normalName } from '../workspace/keys'
import type { ClassSource } from './class-source'

/** An SFC with a scoped style. */
interface ScopedSfc {
  path: string
  /** The words of its template and script, after `normalName`. */
  names: Set<string>
}

/** Tags that may render any component. */
const ANY_COMPONENT = /^(?:component|routerview|nuxt(?:child|page)?)$/

/** `<BaseCard>` and `<LazyCard>` may be Card.vue too. */
const mayName = (key: string, path: string): boolean =>
  key.endsWith(normalName(nameFromPath(path) ?? ''))

function isOrIsInTagOf(element: Element | undefined, path: string): boolean {
  if (!element) return false
  const tag = normalName(element.tag)
  const isTag = element.isComponent && (mayName(tag, path) || ANY_COMPONENT.test(tag))
  return isTag || isOrIsInTagOf(element.parent, path)
}

/** An element inside a wrapper such as `<Transition>` may still be the root. */
function mayBeRoot({ parent }: Element): boolean {
  if (!parent) return true
  return (parent.isComponent || parent.tag === 'template') && mayBeRoot(parent)
}

/** Whether a scoped style may reach a class where another SFC writes it. */
export function scopedStyleMayReach(
  styled: ScopedSfc,
  name: string,
  { path, uses }: ClassSource,
): boolean {
  const places = tagsWith(name, uses).map(({ element }) => element)
  // The script sets it, and may do so on any element.
  if (!places.length) return true
  if (places.some(element => isOrIsInTagOf(element, styled.path))) return true

  const mayRenderIt = (word: string): boolean =>
    mayName(word, path) || (word !== 'component' && ANY_COMPONENT.test(word))
  return places.some(mayBeRoot) && [...styled.names].some(mayRenderIt)
}

/**
 * As `scopedStyleMayReach`, but false only where that is certain. A wrapper may stand between the
 * two components, so any child, and any slot, counts.
 */
export function scopedStyleCannotReach(
  styled: ClassUses,
  name: string,
  { uses }: ClassSource,
): boolean {
  const places = tagsWith(name, uses).map(({ element }) => element)
  if (!places.length) return false

  const hasChild = styled.elements.some(({ element }) => element.isComponent)
  const hasSlot = styled.elements.some(({ element }) => element.tag === 'slot')
  const isInSlot = ({ parent }: Element): boolean =>
    !!parent && (parent.isComponent || isInSlot(parent))
  // A parent may also pass the class as a prop.
  const takesClasses = styled.elements.some(({ open }) => open)
  if (takesClasses && uses.elements.some(({ element }) => element.isComponent)) return false

  return !places.some(
    element =>
      element.isComponent || (hasChild && mayBeRoot(element)) || (hasSlot && isInSlot(element)),
  )
}

/** The tags of a template that may have a class. */
export const tagsWith = (name: string, { elements }: ClassUses): ElementClasses[] =>
  elements.filter(({ classes }) => classes.some(use => mightBe(use.name, name)))
