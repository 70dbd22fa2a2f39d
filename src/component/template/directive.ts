import type { Node } from '@babel/types'
import { misuse, type Problem } from '../../source/problem'
import { parseExpression } from '../script/javascript'
import type { ComponentSettings } from '../sfc/settings'
import { type Attribute, type Element, rangeInValue, type Template } from './template'

/** A word of a directive's name: `title`, or the code of `[part]`. */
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
  /** vue-simple-bem's `v-bem:self`, which is about the child's block. */
  targetsChild: boolean
}

/** Splits at the dots outside brackets, which Vue's parser does not do for `.[item.kind]`. */
function splitWords(text: string): string[] {
  const words = ['']
  let depth = 0
  for (const char of text) {
    depth += char === '[' ? 1 : char === ']' ? -1 : 0
    if (char === '.' && !depth) words.push('')
    else words[words.length - 1] += char
  }
  return words
}

function readDirective(
  element: Element,
  attribute: Attribute,
  options: ComponentSettings,
  typescript: boolean,
): Directive | Problem {
  const { directiveName, settings } = options
  const { range } = attribute
  if (element.tag === 'template' || element.tag === 'slot')
    return misuse(
      range,
      `${directiveName} cannot be on <${element.tag}>, which renders no element to take the class. Move it to an element.`,
    )
  if (element.attributes.some(({ name }) => name === '<'))
    return misuse(
      range,
      `The tag with this ${directiveName} is not closed before the next "<". Add the ">".`,
    )
  if (attribute.computed)
    return misuse(
      range,
      `The value of ${directiveName} must be a quoted string in Pug, so that Vue is the one to evaluate it.`,
    )

  const [argument, ...extras] = splitWords(attribute.name.slice(directiveName.length))
  const words: Word[] = []
  for (const text of argument ? [argument.slice(1), ...extras] : extras) {
    if (!text)
      return misuse(
        range,
        `"${attribute.name}" has an empty name. Write one after each ":" and ".", or remove the sign.`,
      )
    if (!text.startsWith('[')) {
      words.push({ text })
      continue
    }
    const code = text.slice(1, -1)
    const { node } = parseExpression(code, typescript)
    if (!node || !text.endsWith(']'))
      return misuse(
        range,
        `"${text}" does not parse. A dynamic name is one expression in brackets, with no spaces or quotes.`,
      )
    words.push({ code, node })
  }

  const parsed = attribute.value?.trim() ? parseExpression(attribute.value, typescript) : undefined
  if (parsed?.error) {
    const { length } = attribute.value!
    const at = rangeInValue(attribute, Math.min(parsed.error.offset, length - 1), length)
    return misuse(
      at,
      `The value of ${directiveName} does not parse: ${parsed.error.message}. Write one expression, such as "{ open }".`,
    )
  }

  const name = argument ? words.shift() : undefined
  const targetsChild = !!settings.flagsOnly && name?.text === 'self'
  if (targetsChild && !element.isComponent)
    return misuse(
      range,
      `${directiveName}:self sets modifiers of a child component, and <${element.tag}> is none. Remove ":self".`,
    )
  return {
    element,
    attribute,
    name: targetsChild ? undefined : name,
    extras: words,
    value: parsed?.node,
    targetsChild,
  }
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
    const [first, ...others] = element.attributes.filter(
      ({ name, inert }) =>
        !inert &&
        name.startsWith(directiveName) &&
        /^(?:$|[:.])/.test(name.slice(directiveName.length)),
    )
    if (!first) continue
    const result = readDirective(element, first, options, typescript)
    if ('rule' in result) problems.push(result)
    else directives.push(result)
    for (const { range } of others)
      problems.push(
        misuse(
          range,
          `An element takes one ${directiveName}, and this is a second. Merge them, or add the other class with :class.`,
        ),
      )
  }
  return { directives, problems }
}
