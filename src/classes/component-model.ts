import type { Element } from '../component/template/template'
import type { Naming } from '../runtime/types'
import { memoizeWeakly } from '../source/memoize'
import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import type { Part, Style, StyleRule } from '../stylesheet/model'
import { bemRules, classesIn, emittedClasses } from '../stylesheet/selectors/query'
import { findBlocks } from './blocks/component-blocks'
import type { ClassUses } from './class-uses'
import type { ElementClasses } from './element-classes'
import { elementsNamedBy } from './helper-calls'
import { looksLikeTransition, possibleClasses, type PossibleClasses } from './possible-classes'

/** What rules know of the component that the styles belong to. */
export interface ComponentModel extends PossibleClasses {
  /** The class of the component's main block, when the source shows one. */
  block?: string
  /** The main block, and each other block that the component both writes and styles. */
  blocks: string[]
  /** @internal Those, and the blocks that it renders without a style of its own. */
  renderedBlocks: string[]
  /** Blocks that it styles and that may be its own, or a library's. */
  doubtfulBlocks: string[]
  /** The main block stands out from the others, and nothing outside the file can change it. */
  blockIsCertain: boolean
  /** It uses `v-bem`, `useBem()` or `b()` for its own block. Otherwise it spells its blocks out. */
  usesBem: boolean
  elements: ElementClasses[]
  /** The words in the names of the packages that it imports. */
  packageWords: Set<string>
  /** The elements that have `v-html`. */
  htmlHosts: Element[]
  /** The classes that it is known to write, each with its place in the template if it has one. */
  places: () => Map<string, Range | undefined>
  /** A `<style>` could not be read, so we cannot know which classes have no style. */
  missesStyles: boolean
  /** @internal The reading that this model was made from. */
  uses: ClassUses
}

/**
 * The classes that the styles are about, in source order. Those of transitions, and those in
 * `:not()` or behind `:deep()`, are left out.
 */
export function styledClasses(rules: StyleRule[]): Part[] {
  const parts: Part[] = []
  for (const rule of bemRules(rules)) {
    for (const selector of rule.selectors) {
      for (const { part, escaped, negated } of classesIn(selector)) {
        if (part.rule !== rule || escaped || negated) continue
        if (!looksLikeTransition(part.value)) parts.push(part)
      }
    }
  }
  return parts
}

function placesOf(
  { elements, helperCalls }: ClassUses,
  { exact, mightWrite }: PossibleClasses,
  block: string | undefined,
  naming: Naming,
): Map<string, Range | undefined> {
  const places = new Map<string, Range | undefined>()
  const add = (name: string, range: Range | undefined): void => {
    if (isExact(name) && !places.get(name)) places.set(name, range)
  }
  for (const { element, classes } of elements) {
    for (const { name, range } of classes) add(name, range ?? element.range)
  }
  for (const { words, range, isForeign } of helperCalls) {
    if (!block || !isForeign) continue
    for (const name of elementsNamedBy(words.slice(0, 1), block, naming)) {
      if (mightWrite(name)) add(name, range)
    }
  }
  for (const name of exact) add(name, undefined)
  return places
}

export function modelComponent(
  uses: ClassUses,
  naming: Naming,
  styled: Part[],
  missesStyles: boolean,
): ComponentModel {
  const { main, own, rendered, doubtful, isCertain } = findBlocks(uses, styled, naming)
  const classes = possibleClasses(uses, naming, [...own, ...doubtful])
  return {
    ...classes,
    block: main,
    blocks: own,
    renderedBlocks: rendered,
    doubtfulBlocks: doubtful,
    blockIsCertain: isCertain,
    usesBem: uses.usesBem,
    elements: uses.elements,
    packageWords: uses.packageWords,
    htmlHosts: uses.htmlHosts,
    places: () => placesOf(uses, classes, main, naming),
    missesStyles,
    uses,
  }
}

/** The classes that a style has rules for. It is cached, since many components may use one sheet. */
export const classesOfStyle: (style: Style) => Set<string> = memoizeWeakly(style =>
  emittedClasses(style.rules),
)
