import type { Node } from '@babel/types'
import { misuse, type Problem } from '../../source/problem'
import { parseExpression } from '../script/parse'
import type { ComponentSettings } from '../sfc/settings'
import { type Attribute, type Element, rangeInValue, type Template } from './template'

/** An argument or a modifier of a directive: the text `title`, or the code in `[part]`. */
export type Word =
  | { text: string; code?: undefined }
  | { code: string; node: Node; text?: undefined }

/** `v-bem:name.extras="value"` */
export interface Directive {
  element: Element
  attribute: Attribute
  name?: Word
  extras: Word[]
  value?: Node
  /** It is vue-simple-bem's `v-bem:self`, which sets modifiers of the child component's block. */
  targetsChild: boolean
}

const isProblem = (result: object): result is Problem => 'rule' in result

/** `v-bem`, `v-bem:title` and `v-bem.wide` are the directive, and `v-bemuse` is not. */
export function isDirective({ name, inert }: Attribute, directiveName: string): boolean {
  if (inert || !name.startsWith(directiveName)) return false
  const next = name.charAt(directiveName.length)
  return next === '' || next === ':' || next === '.'
}

/** The error message, if the directive is not allowed in this place. */
function misplacement(
  element: Element,
  attribute: Attribute,
  directiveName: string,
): string | undefined {
  if (element.tag === 'template' || element.tag === 'slot') {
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

function readDirective(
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
  return { element, attribute, name, extras: words.extras, value: parsed.value, targetsChild }
}

function secondDirective({ range }: Attribute, directiveName: string): Problem {
  return misuse(
    range,
    `An element takes one ${directiveName}, and this is a second. ` +
      'Merge them, or add the other class with :class.',
  )
}

function passedAsData({ range }: Attribute, directiveName: string): Problem {
  return misuse(
    range,
    `${directiveName} cannot be handed to a Pug mixin or to &attributes, as it only becomes a ` +
      'class where it is written on a tag. Move it there.',
  )
}

export function readDirectives(
  template: Template,
  options: ComponentSettings,
  typescript: boolean,
): { directives: Directive[]; problems: Problem[] } {
  const { directiveName } = options
  const directives: Directive[] = []
  const problems: Problem[] = []
  for (const element of template.elements) {
    const [first, ...others] = element.attributes.filter(attribute =>
      isDirective(attribute, directiveName),
    )
    if (!first) continue

    const result = readDirective(element, first, options, typescript)
    if (isProblem(result)) problems.push(result)
    else directives.push(result)
    for (const other of others) problems.push(secondDirective(other, directiveName))
  }
  for (const attribute of template.passedAsData ?? []) {
    if (isDirective(attribute, directiveName)) problems.push(passedAsData(attribute, directiveName))
  }
  return { directives, problems }
}
