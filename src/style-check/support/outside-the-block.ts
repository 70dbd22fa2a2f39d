// Whether a selector stays within a file's own blocks.
import { rootsOf } from '../../classes/blocks/evidence'
import type { ComponentModel } from '../../classes/component-model'
import { looksLikeTransition } from '../../classes/possible-classes'
import type { Element } from '../../component/template/template'
import { mightBe, UNKNOWN } from '../../source/unknown'
import type { Part, Selector } from '../../stylesheet/model'
import { subjectOf } from '../../stylesheet/selectors/query'
import type { Names } from '../define-rule'

/** What it takes to tell whether a part of a selector is the file's own. */
export interface BlockScope {
  blocks: string[]
  parseName: Names['parseName']
  component?: ComponentModel
  /** We cannot see all classes: this is a stylesheet, or a `:class` uses a value such as a prop. */
  hasUnseenClasses: boolean
  /** In hand-written BEM, the blocks of the root's classes. They may be partly unknown. */
  rootBlocks: string[]
  /** The classes of the elements that have `v-html`, and of those around them. */
  aroundHtml: string[]
}

function classesAroundHtml({ htmlHosts, elements }: ComponentModel): string[] {
  const around = new Set<Element>()
  for (const host of htmlHosts) {
    for (let item: Element | undefined = host; item; item = item.parent) around.add(item)
  }
  return elements
    .filter(({ element }) => around.has(element))
    .flatMap(({ classes }) => classes.map(({ name }) => name))
}

export function scopeOf(
  block: string | undefined,
  component: ComponentModel | undefined,
  parseName: Names['parseName'],
): BlockScope {
  const roots = component && !component.usesBem ? rootsOf(component.elements) : []
  return {
    blocks: [block ?? [], component?.blocks ?? []].flat(),
    parseName,
    component,
    hasUnseenClasses: !component || component.elements.some(({ open }) => open),
    rootBlocks: roots
      .flatMap(({ classes }) => classes.map(({ name }) => parseName(name).block))
      .filter(name => !name.startsWith(UNKNOWN)),
    aroundHtml: component ? classesAroundHtml(component) : [],
  }
}

/** `.dark .card` styles the block, and `.card span` does not. */
export function stylesBlock(selector: Selector, scope: BlockScope): boolean {
  return subjectOf(selector).some(part => belongsToBlock(part, scope))
}

export function belongsToBlock({ kind, value, inner }: Part, scope: BlockScope): boolean {
  if (kind === 'class') return isOwnClass(value, scope)
  if (kind === 'attribute') return scope.blocks.some(block => value.includes(block))
  if (value === ':is' || value === ':where') {
    return !!inner?.every(selector => stylesBlock(selector, scope))
  }
  return value === ':host'
}

/** `.prose code`, where `v-html` fills `prose`. That markup cannot be given a class of the block. */
export function reachesInjectedHtml(ownPart: Part | undefined, scope: BlockScope): boolean {
  return !!ownPart && scope.aroundHtml.some(name => mightBe(name, ownPart.value))
}

function isOwnClass(name: string, scope: BlockScope): boolean {
  if (scope.blocks.includes(scope.parseName(name).block)) return true
  return isOwnTransition(name, scope) || isHandWrittenKin(name, scope)
}

function isOwnTransition(name: string, { component, hasUnseenClasses }: BlockScope): boolean {
  if (!looksLikeTransition(name)) return false
  return hasUnseenClasses || !!component?.mightWrite(name)
}

/** Hand-written BEM often has related classes: `card-wrap` around `card`, or `card-row` inside it. */
function isHandWrittenKin(name: string, scope: BlockScope): boolean {
  const { blocks, component, rootBlocks, parseName } = scope
  if (!component || component.usesBem) return false
  if (rootBlocks.some(rootBlock => mightBe(rootBlock, parseName(name).block))) return true
  return blocks.some(block => name.startsWith(`${block}-`)) && component.mightWrite(name)
}
