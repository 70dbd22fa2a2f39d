import { parseClassName } from '../component/classes/class-name'
import { type ClassUses, type ElementClasses, readClassUses } from '../component/classes/class-uses'
import {
  looksLikeTransition,
  possibleClasses,
  type PossibleClasses,
} from '../component/classes/possible-classes'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { Element } from '../component/template/template'
import { blockClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { isExact } from '../source/unknown'
import type { Part, StyleRule } from '../stylesheet/model'
import { bemRules, classesIn } from '../stylesheet/selectors/query'

/** What rules know of the component that the styles belong to. */
export interface ComponentModel extends PossibleClasses {
  /** The class of the component's block, when the source shows one. */
  block?: string
  /** Nothing outside the file can change the block. */
  blockIsCertain: boolean
  /** It uses the directive, `useBem()` or `b()`. Otherwise its BEM is written by hand. */
  usesBem: boolean
  elements: ElementClasses[]
  /** A style block could not be read, so what is not styled cannot be told. */
  missesStyles: boolean
}

/** The classes that the styles are about, in source order: not those of transitions, or that an escape leads to. */
export function styledClasses(rules: StyleRule[]): Part[] {
  return bemRules(rules).flatMap(rule =>
    rule.selectors.flatMap(selector =>
      classesIn(selector)
        .filter(
          ({ part, escaped, negated }) =>
            part.rule === rule && !escaped && !negated && !looksLikeTransition(part.value),
        )
        .map(({ part }) => part),
    ),
  )
}

/** The outermost elements that have a class. Wrappers without one, such as `<Transition>`, are looked through. */
export function rootsOf(elements: ElementClasses[]): ElementClasses[] {
  const wrappers = new Set<Element | undefined>([undefined])
  return elements.filter(({ element, classes }) => {
    if (!wrappers.has(element.parent)) return false
    if (!classes.some(use => isExact(use.name))) wrappers.add(element)
    return !wrappers.has(element)
  })
}

/** The block of hand-written BEM is its root element's. */
function handWrittenBlock(
  { elements }: ClassUses,
  name: string | undefined,
  styled: Part[],
  naming: Naming,
): string | undefined {
  const blocksOf = ({ classes }: ElementClasses): string[] =>
    classes
      .filter(use => isExact(use.name))
      .map(use => parseClassName(use.name, naming, name).block)
  const candidates = rootsOf(elements).flatMap(blocksOf)
  const styledNames = styled.map(part => parseClassName(part.value, naming, name))
  const written = new Set(elements.flatMap(blocksOf))
  const hasParts = new Set(
    styledNames.filter(({ element, modifier }) => element ?? modifier).map(({ block }) => block),
  )
  const isStyled = new Set(styledNames.map(({ block }) => block))
  // A root has utilities and mixes too, and sometimes only wraps the block that the component is named for.
  return (
    candidates.find(block => block === name) ??
    candidates.find(
      block => hasParts.has(block) && !(name && written.has(name) && block.startsWith(`${name}-`)),
    ) ??
    (name && written.has(name) && isStyled.has(name) ? name : undefined) ??
    candidates.find(block => isStyled.has(block)) ??
    [...written].find(block => hasParts.has(block)) ??
    candidates[0]
  )
}

export function modelComponent(
  component: Component,
  options: ComponentSettings,
  styled: Part[],
  missesStyles: boolean,
): ComponentModel {
  const { settings } = options
  const uses = readClassUses(component, options)
  const own =
    component.block.name === undefined ? undefined : blockClass(component.block.name, settings)
  // `useBem('menu')` alone says nothing of the component's own name.
  const namesItself =
    component.directives.length > 0 ||
    [...uses.made].some(name => parseClassName(name, settings, own).block === own)
  const explicit = [...uses.made].find(isExact)
  const block = namesItself
    ? own
    : (handWrittenBlock(uses, own, styled, settings) ??
      (explicit && parseClassName(explicit, settings).block))
  return {
    ...possibleClasses(uses, settings, block),
    block,
    blockIsCertain: !namesItself || component.block.settled,
    usesBem: uses.usesBem,
    elements: uses.elements,
    missesStyles,
  }
}
