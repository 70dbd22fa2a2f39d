// What a side effect does, and what its author can do about it.
import { childNamesOf } from '../../classes/blocks/evidence'
import type { ClassUses } from '../../classes/class-uses'
import type { Element } from '../../component/template/template'
import { tagsWith } from '../../project/scoped-reach'
import type { Part, Selector } from '../../stylesheet/model'
import { subjectOf } from '../../stylesheet/selectors/query'
import type { RuleContext } from '../define-rule'
import { pathOf } from './tag-relations'

/**
 * How far the rule reaches outside its component.
 *
 * - `app`: it is not scoped, and has no class of the block
 * - `children`: it is not scoped, and a child component or a slot is inside that class
 */
export type Leak = 'app' | 'children'

/**
 * Whose tag the rule styles.
 *
 * - `own`: a plain tag of the template, or we cannot tell
 * - `child`: the root of a child component, which takes a class from its parent
 * - `inner`: a tag that the template does not have, so it may be a child's, a slot's or a library's
 * - `page`: `:root`, `html` or `body`
 */
export type Target = 'own' | 'child' | 'inner' | 'page'

const PAGE = new Set([':root', 'html', 'body'])

export interface SideEffect {
  leak?: Leak
  target: Target
  isScoped: boolean
}

const LEAKS: Record<Leak, string> = {
  app: 'leaks out of this component: the style is not scoped, so it applies to the whole app.',
  children: 'leaks into child components and slots, as the style is not scoped.',
}

export const describeEffect = (effect: SideEffect | undefined): string =>
  effect?.leak ? LEAKS[effect.leak] : 'styles something outside this block.'

export function remedyFor(effect: SideEffect | undefined): string {
  if (!effect || effect.target === 'own') return ' Give it an element class of the block.'
  if (effect.target === 'child') {
    return " It is a child component's root. Put an element class on that component, and style that."
  }
  if (effect.target === 'page') return ' Move the rule to a global stylesheet.'

  const cause =
    " The template does not have it. If it is a child's root, put an element class on that child."
  return `${cause} If it is a library's or a slot's, ${wayOut(effect)}.`
}

function wayOut({ isScoped, leak }: SideEffect): string {
  if (isScoped) return 'use :deep()'
  return leak === 'app' ? 'move the rule to a global stylesheet' : 'list it in the "ignore" option'
}

const holdsOtherMarkup = ({ isComponent, tag }: Element): boolean => isComponent || tag === 'slot'

/** @param lastOwn The index of the last part that belongs to the block, or -1 if none does. */
function leakOf({ parts }: Selector, lastOwn: number, uses: ClassUses): Leak | undefined {
  if (lastOwn < 0) return 'app'

  const goesDown = parts.slice(lastOwn).some(({ value }) => value === ' ')
  const anchors = tagsWith(parts[lastOwn].value, uses).map(({ element }) => element)
  const hasChild = uses.elements.some(
    ({ element }) =>
      holdsOtherMarkup(element) && pathOf(element).some(tag => anchors.includes(tag)),
  )
  return goesDown && hasChild ? 'children' : undefined
}

function targetOf(selector: Selector, first: Part, templates: ClassUses[]): Target {
  const classes = selector.parts
    .slice(Math.max(selector.parts.indexOf(first), 0))
    .filter(({ kind }) => kind === 'class')
  const part = first.kind === 'class' ? first : (classes[0] ?? first)
  const tags = templates.flatMap(({ elements }) => elements)

  if (part.kind === 'tag') {
    const isWritten = tags.some(({ element }) => element.tag === part.value)
    return !isWritten && tags.some(({ element }) => holdsOtherMarkup(element)) ? 'inner' : 'own'
  }
  if (part.kind !== 'class') return 'own'

  const carriers = templates.flatMap(uses => tagsWith(part.value, uses))
  if (carriers.length) return carriers.every(tag => childNamesOf([tag]).size) ? 'child' : 'own'
  return childNamesOf(tags).has(part.value) ? 'child' : 'inner'
}

/** @param first The first part of the selector that is outside the block. */
export async function sideEffectOf(
  selector: Selector,
  lastOwn: number,
  first: Part,
  { component, otherFiles, block }: RuleContext<unknown, any>,
): Promise<SideEffect> {
  const isScoped = first.rule.style.scoped
  const writers = component ? [] : await otherFiles.writersOf(block!)
  const templates = component ? [component.uses] : writers.map(({ source }) => source.uses)
  const leak = component && !isScoped ? leakOf(selector, lastOwn, component.uses) : undefined
  if (subjectOf(selector).some(({ value }) => PAGE.has(value)))
    return { leak, isScoped, target: 'page' }
  return { leak, isScoped, target: templates.length ? targetOf(selector, first, templates) : 'own' }
}
