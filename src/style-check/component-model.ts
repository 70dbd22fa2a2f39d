import { parseClassName } from '../component/classes/class-name'
import { type ClassUses, readClassUses } from '../component/classes/class-uses'
import type { ElementClasses } from '../component/classes/element-classes'
import {
  looksLikeTransition,
  possibleClasses,
  type PossibleClasses,
} from '../component/classes/possible-classes'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import { blockClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { isExact } from '../source/unknown'
import type { Part, StyleRule } from '../stylesheet/model'
import { bemRules, classesIn } from '../stylesheet/selectors/query'
import { handWrittenBlock } from './hand-written-block'

/** What rules know of the component that the styles belong to. */
export interface ComponentModel extends PossibleClasses {
  /** The class of the component's block, when the source shows one. */
  block?: string
  /** Nothing outside the file can change the block. */
  blockIsCertain: boolean
  /** It uses the directive, `useBem()` or `b()`. Otherwise its BEM is written by hand. */
  usesBem: boolean
  elements: ElementClasses[]
  /** A `<style>` could not be read, so what is not styled cannot be told. */
  missesStyles: boolean
}

function classesWrittenIn(rule: StyleRule): Part[] {
  return rule.selectors
    .flatMap(selector => classesIn(selector))
    .filter(({ part, escaped, negated }) => part.rule === rule && !escaped && !negated)
    .map(({ part }) => part)
}

/**
 * The classes that the styles are about, in source order. Those of transitions, and those in
 * `:not()` or behind `:deep()`, are left out.
 */
export function styledClasses(rules: StyleRule[]): Part[] {
  return bemRules(rules)
    .flatMap(classesWrittenIn)
    .filter(part => !looksLikeTransition(part.value))
}

/** The block of `useBem('menu')`, in a component that shows no other. */
function explicitBlock({ made }: ClassUses, naming: Naming): string | undefined {
  const name = [...made].find(isExact)
  return name && parseClassName(name, naming).block
}

export function modelComponent(
  component: Component,
  options: ComponentSettings,
  styled: Part[],
  missesStyles: boolean,
): ComponentModel {
  const { settings } = options
  const uses = readClassUses(component, options)
  const { name, settled } = component.block
  const named = name === undefined ? undefined : blockClass(name, settings)

  // `useBem('menu')` alone says nothing of the component's own name.
  const usesOwnName =
    component.directives.length > 0 ||
    [...uses.made].some(made => parseClassName(made, settings, named).block === named)
  const block = usesOwnName
    ? named
    : (handWrittenBlock(uses.elements, named, styled, settings) ?? explicitBlock(uses, settings))

  return {
    ...possibleClasses(uses, settings, block),
    block,
    blockIsCertain: !usesOwnName || settled,
    usesBem: uses.usesBem,
    elements: uses.elements,
    missesStyles,
  }
}
