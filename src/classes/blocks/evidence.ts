// What a component's template and styles show of each block that they mention.
import type { Element } from '../../component/template/template'
import { spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { isExact } from '../../source/unknown'
import type { Part } from '../../stylesheet/model'
import { type ClassName, parseClassName } from '../class-name'
import type { ClassUses } from '../class-uses'
import type { ElementClasses } from '../element-classes'

export interface Evidence {
  block: string
  /** One of its classes is on a root element. */
  isOnRoot: boolean
  /** The template or a `b()` call has one of its classes, other than on a child component. */
  isWritten: boolean
  /** The template has the block's own class, on any tag. */
  writesBlock: boolean
  writesElement: boolean
  /** The template has one of its elements outside any child component, so it is no slot content. */
  writesOwnElement: boolean
  writesModifier: boolean
  isStyled: boolean
  /** The styles have one of its elements or modifiers. */
  stylesParts: boolean
  /** The template has a child component of that name, such as `<SfButton>` for `sf-button`. */
  isChild: boolean
}

/** Components that render no block of their own. We treat them as plain elements. */
const PASS_THROUGH_TAG =
  /^(?:component|transition(?:-group)?|keep-alive|teleport|suspense|client-only|(?:router|nuxt)-link)$/

const tagName = ({ tag }: Element): string => spell(tag, true)

const isChild = (element: Element): boolean =>
  element.isComponent && !PASS_THROUGH_TAG.test(tagName(element))

/** The outermost elements that have a class. Inside a wrapper without one, its children count. */
export function rootsOf(elements: ElementClasses[]): ElementClasses[] {
  const roots: ElementClasses[] = []
  const wrappers = new Set<Element>()
  for (const found of elements) {
    const { element, classes } = found
    if (element.parent && !wrappers.has(element.parent)) continue
    if (classes.some(use => isExact(use.name))) roots.push(found)
    else wrappers.add(element)
  }
  return roots
}

/** The child components, and all that stands in their slots. */
function elementsInChildren(elements: ElementClasses[]): Set<Element> {
  const inside = new Set<Element>()
  for (const { element } of elements) {
    if (isChild(element) || inside.has(element.parent!)) inside.add(element)
  }
  return inside
}

/** The names of the child components, hyphenated. */
export function childNamesOf(elements: ElementClasses[]): Set<string> {
  const children = elements.map(({ element }) => element).filter(isChild)
  return new Set(children.map(tagName))
}

function noEvidence(block: string, childTags: Set<string>): Evidence {
  return {
    block,
    isOnRoot: false,
    isWritten: false,
    writesBlock: false,
    writesElement: false,
    writesOwnElement: false,
    writesModifier: false,
    isStyled: false,
    stylesParts: false,
    isChild: childTags.has(block),
  }
}

function noteWritten(
  evidence: Evidence,
  { element, modifier }: ClassName,
  isInChild: boolean,
): void {
  evidence.writesBlock ||= element === undefined && modifier === undefined
  evidence.writesElement ||= element !== undefined
  evidence.writesOwnElement ||= element !== undefined && !isInChild
  evidence.writesModifier ||= modifier !== undefined
}

/** The evidence for each block. The template's blocks come first, in source order. */
export function gatherEvidence(uses: ClassUses, styled: Part[], naming: Naming): Evidence[] {
  const { elements } = uses
  const roots = new Set(rootsOf(elements))
  const inChildren = elementsInChildren(elements)
  const childTags = childNamesOf(elements)

  const byBlock = new Map<string, Evidence>()
  const about = (name: string): [Evidence, ClassName] => {
    const parsed = parseClassName(name, naming, uses.block.name)
    const evidence = byBlock.get(parsed.block) ?? noEvidence(parsed.block, childTags)
    byBlock.set(parsed.block, evidence)
    return [evidence, parsed]
  }

  for (const found of elements) {
    for (const { name } of found.classes) {
      const [evidence, parsed] = about(name)
      evidence.isOnRoot ||= roots.has(found)
      evidence.isWritten ||= !isChild(found.element)
      noteWritten(evidence, parsed, inChildren.has(found.element))
    }
  }
  for (const name of uses.made) {
    const [evidence, parsed] = about(name)
    evidence.isWritten = true
    noteWritten(evidence, parsed, false)
  }
  for (const part of styled) {
    const [evidence, { element, modifier }] = about(part.value)
    evidence.isStyled = true
    evidence.stylesParts ||= element !== undefined || modifier !== undefined
  }
  return [...byBlock.values()].filter(({ block }) => isExact(block))
}
