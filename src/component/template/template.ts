import type { Problem } from '../../source/problem'
import type { Range } from '../../source/source-file'

export interface Attribute {
  /** As written: `class`, `:class`, `v-bem:title.extra`. */
  name: string
  range: Range
  /** The value as Vue reads it, with entities and escapes decoded. */
  value?: string
  /** The value as written, without its quotes. */
  valueRange?: Range
  /** The value is Pug code, as in `a(href=url)`, so we cannot know it. */
  computed?: boolean
  /** It is inside `v-pre`, where Vue treats a directive as plain text. */
  inert?: boolean
}

export interface Element {
  tag: string
  /** The opening tag. */
  range: Range
  syntax: 'html' | 'pug'
  isComponent: boolean
  attributes: Attribute[]
  parent?: Element
}

export interface Comment {
  text: string
  range: Range
}

/** A template in any language, as its elements in source order. */
export interface Template {
  elements: Element[]
  comments: Comment[]
  problems: Problem[]
  /** It may have elements that we did not see. */
  incomplete: boolean
  /** Attributes that Pug passes to a mixin or to `&attributes`. We cannot rewrite those. */
  passedAsData?: Attribute[]
  /** The paths that Pug's `include` and `extends` name, as written. */
  includes?: Range[]
}

export function unknownTemplate(problems: Problem[] = []): Template {
  return { elements: [], comments: [], problems, incomplete: true }
}

/** `v-if`, or a shorthand: `:class`, `@click`, `#default` or `.value`. */
const DIRECTIVE_START = /^(?:v-|[:@#.])/

export const isDirectiveName = (name: string): boolean => DIRECTIVE_START.test(name)

const BINDING_PREFIX = /^(?:v-bind)?:/

/** `class` for `class`, `:class` and `v-bind:class`. */
export const propOf = ({ name }: Attribute): string => name.replace(BINDING_PREFIX, '')

/** `class`, or a prop such as `active-class`. */
export const isClassProp = (prop: string): boolean => /class/i.test(prop)

export const findAttribute = (element: Element, name: string): Attribute | undefined =>
  element.attributes.find(attribute => attribute.name === name)

export function findBinding(element: Element, name: string): Attribute | undefined {
  const spellings = [`:${name}`, `v-bind:${name}`]
  return element.attributes.find(
    attribute => !attribute.inert && spellings.includes(attribute.name),
  )
}

/** Whether the value has no entity or escape, so that its offsets match those of the file. */
export const isVerbatim = ({ value, valueRange }: Attribute): boolean =>
  !!valueRange && value?.length === valueRange.end - valueRange.start

/** The range of a part of the decoded value. If decoding moved the offsets, the whole value's. */
export function rangeInValue(attribute: Attribute, start: number, end: number): Range {
  const range = attribute.valueRange ?? attribute.range
  return isVerbatim(attribute) ? range.file.range(range.start + start, range.start + end) : range
}
