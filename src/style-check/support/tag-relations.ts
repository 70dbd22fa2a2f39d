// Where the tags of one template may stand in the DOM, relative to each other. If in doubt, a
// relation is possible.
import { type Element, isDirectiveName, propOf } from '../../component/template/template'

/** The directives that neither remove their tag nor repeat it. A custom one may remove it. */
const KEEPS_ITS_TAG = /^(?:[:@.]|v-(?:bind|on|show|model|text|bem)\b)/

const hasProp = ({ attributes }: Element, ...names: string[]): boolean =>
  attributes.some(attribute => names.includes(propOf(attribute)))

/** `<tr is="vue:row">` is a component too. */
const isComponent = (tag: Element): boolean => tag.isComponent || hasProp(tag, 'is')

const isWrapper = ({ tag }: Element): boolean => tag === 'template' || tag === 'slot'

/** Whether a tag renders one element, which has the tag's classes. */
export const isNative = (tag: Element): boolean => !isComponent(tag) && !isWrapper(tag)

/** A tag and the tags around it, nearest first. */
export const pathOf = (tag: Element | undefined): Element[] =>
  tag ? [tag, ...pathOf(tag.parent)] : []

/** The tag of its parent in the DOM. That is unknown for a root, and in a child's slot. */
function containerOf(tag: Element): Element | undefined {
  const container = pathOf(tag.parent).find(outer => !isWrapper(outer))
  return container && isNative(container) ? container : undefined
}

/** A tag and the `<template>` and `<slot>` tags between it and its container. */
function withWrappers(tag: Element): Element[] {
  return tag.parent && isWrapper(tag.parent) ? [tag, ...withWrappers(tag.parent)] : [tag]
}

/**
 * Whether a tag may hold markup from elsewhere, such as a second instance of the component. Code
 * can mount anything on a tag that has a `ref` or an `id`.
 */
function holdsUnknownMarkup(outer: Element, tags: Element[]): boolean {
  const isOpening = (tag: Element): boolean =>
    isComponent(tag) || tag.tag === 'slot' || hasProp(tag, 'ref', 'id')
  return tags.some(tag => isOpening(tag) && pathOf(tag).includes(outer))
}

const isAlwaysRendered = (tag: Element): boolean =>
  isNative(tag) &&
  tag.attributes.every(({ name }) => !isDirectiveName(name) || KEEPS_ITS_TAG.test(name))

function mayBeChild(outer: Element, inner: Element, tags: Element[]): boolean {
  const container = containerOf(inner)
  return container ? container === outer : holdsUnknownMarkup(outer, tags)
}

function mayFollow(first: Element, second: Element, isNext: boolean, tags: Element[]): boolean {
  const container = containerOf(first)
  const otherContainer = containerOf(second)
  if (!container || !otherContainer) {
    const known = container ?? otherContainer
    return !known || holdsUnknownMarkup(known, tags)
  }
  if (container !== otherContainer) return false

  const loops = withWrappers(first).filter(tag => hasProp(tag, 'v-for'))
  if (loops.some(loop => pathOf(second).includes(loop))) return true
  const [from, to] = [tags.indexOf(first), tags.indexOf(second)]
  const separates = (tag: Element): boolean => tag.parent === container && isAlwaysRendered(tag)
  return from < to && !(isNext && tags.slice(from + 1, to).some(separates))
}

/** @param tags All tags of the template, in source order. */
export function mayRelate(
  left: Element,
  combinator: string,
  right: Element,
  tags: Element[],
): boolean {
  if (combinator === '>') return mayBeChild(left, right, tags)
  if (combinator !== ' ') return mayFollow(left, right, combinator === '+', tags)
  return pathOf(right.parent).includes(left) || holdsUnknownMarkup(left, tags)
}
