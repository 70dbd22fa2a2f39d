import type { Node } from '@babel/types'
import { blockClass } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { misuse, type Problem } from '../../source/problem'
import { parseExpression } from '../script/parse'
import type { ComponentSettings } from '../sfc/settings'
import { rangeInValue, type Attribute, type Element } from './template'

/** An argument or a modifier of a directive: the text `title`, or the code in `[part]`. */
export type Word =
  | { text: string; code?: undefined }
  | { code: string; node: Node; text?: undefined }

/** `v-bem:name.extras="value"`, or `v-bem-block:block.extras="value"`. */
export interface Directive {
  element: Element
  attribute: Attribute
  /** The name that a `v-bem-block` gives its block. Without one, the block is the component's. */
  block?: string
  /** It is a `v-bem-block`. */
  declaresBlock: boolean
  name?: Word
  extras: Word[]
  value?: Node
  /** It is vue-simple-bem's `v-bem:self`, which sets modifiers of the child component's block. */
  targetsChild: boolean
}

export const isProblem = (result: object): result is Problem => 'rule' in result

/** `v-bem`, `v-bem:title` and `v-bem.wide` are the directive, and `v-bemuse` is not. */
export function isNamed({ name, inert }: Attribute, directiveName: string): boolean {
  if (inert || !name.startsWith(directiveName)) return false
  const next = name.charAt(directiveName.length)
  return next === '' || next === ':' || next === '.'
}

export const blockDirectiveName = (directiveName: string): string => `${directiveName}-block`

/** Whether an attribute is `v-bem` or `v-bem-block`. */
export const isDirective = (attribute: Attribute, directiveName: string): boolean =>
  isNamed(attribute, directiveName) || isNamed(attribute, blockDirectiveName(directiveName))

/** On a `<template>`, a `v-bem-block` only names the block of the tags inside. */
export const givesClass = ({ element }: Directive): boolean => element.tag !== 'template'

/** The class of the block that a directive is for. */
export function blockClassOf({ block }: Directive, componentBlock: string, naming: Naming): string {
  return block === undefined ? componentBlock : blockClass(block, naming)
}

/** The error message, if the directive is not allowed in this place. */
function misplacement(
  element: Element,
  attribute: Attribute,
  directiveName: string,
  mayBeOnTemplate: boolean = false,
): string | undefined {
  if ((element.tag === 'template' && !mayBeOnTemplate) || element.tag === 'slot') {
    return (
      `${directiveName} cannot be on <${element.tag}>, which renders no element to take the ` +
      'class. Move it to an element.'
    )
  }
  // In `<p v-bem </p>`, which lacks a `>`, Vue's parser reads the second `<` as an attribute.
  if (element.attributes.some(({ name }) => name === '<')) {
    return `The tag with this ${directiveName} is not closed before the next "<". Add the ">".`
  }
  if (attribute.computed) {
    return (
      `The value of ${directiveName} must be a quoted string in Pug, so that Vue is the one to ` +
      'evaluate it.'
    )
  }
}

/** Splits at the dots outside brackets, which Vue's parser does not do for `.[item.kind]`. */
function splitAtDots(text: string): string[] {
  const pieces = ['']
  let depth = 0
  for (const char of text) {
    if (char === '[') depth++
    if (char === ']') depth--
    if (char === '.' && depth === 0) pieces.push('')
    else pieces[pieces.length - 1] += char
  }
  return pieces
}

function readWord(text: string, attribute: Attribute, typescript: boolean): Word | Problem {
  if (!text) {
    return misuse(
      attribute.range,
      `"${attribute.name}" has an empty name. Write one after each ":" and ".", or remove the sign.`,
    )
  }
  if (!text.startsWith('[')) return { text }

  const code = text.slice(1, -1)
  const { node } = parseExpression(code, typescript)
  if (node && text.endsWith(']')) return { code, node }
  return misuse(
    attribute.range,
    `"${text}" does not parse. A dynamic name is one expression in brackets, with no spaces or quotes.`,
  )
}

/** Reads the `:name.extras` of the attribute's name. */
function readWords(
  attribute: Attribute,
  directiveName: string,
  typescript: boolean,
): Pick<Directive, 'name' | 'extras'> | Problem {
  // What Vue calls a directive's argument and modifiers become `name` and `extras`.
  const [argument, ...vueModifiers] = splitAtDots(attribute.name.slice(directiveName.length))
  const texts = argument ? [argument.slice(':'.length), ...vueModifiers] : vueModifiers
  const words: Word[] = []
  for (const text of texts) {
    const word = readWord(text, attribute, typescript)
    if (isProblem(word)) return word
    words.push(word)
  }
  return argument ? { name: words[0], extras: words.slice(1) } : { extras: words }
}

function readValue(
  attribute: Attribute,
  directiveName: string,
  typescript: boolean,
): Pick<Directive, 'value'> | Problem {
  const code = attribute.value
  if (!code?.trim()) return {}
  const { node, error } = parseExpression(code, typescript)
  if (!error) return { value: node }
  return misuse(
    rangeInValue(attribute, Math.min(error.offset, code.length - 1), code.length),
    `The value of ${directiveName} does not parse: ${error.message}. ` +
      'Write one expression, such as "{ open }".',
  )
}

export function readDirective(
  element: Element,
  attribute: Attribute,
  { directiveName, settings }: ComponentSettings,
  typescript: boolean,
): Directive | Problem {
  const misplaced = misplacement(element, attribute, directiveName)
  if (misplaced) return misuse(attribute.range, misplaced)

  const words = readWords(attribute, directiveName, typescript)
  if (isProblem(words)) return words

  const parsed = readValue(attribute, directiveName, typescript)
  if (isProblem(parsed)) return parsed

  // `self` is only special in the compat mode for vue-simple-bem. Otherwise it names an element.
  const targetsChild = !!settings.flagsOnly && words.name?.text === 'self'
  if (targetsChild && !element.isComponent) {
    return misuse(
      attribute.range,
      `${directiveName}:self sets modifiers of a child component, and <${element.tag}> is none. ` +
        'Remove ":self".',
    )
  }
  const name = targetsChild ? undefined : words.name
  const { extras } = words
  return {
    element,
    attribute,
    declaresBlock: false,
    name,
    extras,
    value: parsed.value,
    targetsChild,
  }
}

export function readBlockDirective(
  element: Element,
  attribute: Attribute,
  directiveName: string,
  typescript: boolean,
): Directive | Problem {
  const misplaced = misplacement(element, attribute, directiveName, true)
  if (misplaced) return misuse(attribute.range, misplaced)

  const words = readWords(attribute, directiveName, typescript)
  if (isProblem(words)) return words
  const { name, extras } = words
  if (name?.text === undefined) {
    const fault = name ? 'cannot be dynamic, as the build settles it' : 'is missing'
    return misuse(
      attribute.range,
      `The name of the block ${fault}. Write it as in ${directiveName}:menu.`,
    )
  }

  const parsed = readValue(attribute, directiveName, typescript)
  if (isProblem(parsed)) return parsed
  if (element.tag === 'template' && (parsed.value || extras.length)) {
    return misuse(
      attribute.range,
      `On <template>, ${directiveName} only names the block, and gives no class. ` +
        'Remove the modifiers, or move it to an element.',
    )
  }
  const { value } = parsed
  return {
    element,
    attribute,
    block: name.text,
    declaresBlock: true,
    extras,
    value,
    targetsChild: false,
  }
}
