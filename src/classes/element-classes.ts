import type { Node } from '@babel/types'
import type { Call } from '../component/script/javascript'
import { parseExpression } from '../component/script/parse'
import { possibleTexts } from '../component/script/texts'
import {
  type Attribute,
  type Element,
  isClassProp,
  isDirectiveName,
  propOf,
  rangeInValue,
} from '../component/template/template'
import { type Range, textOf } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import { type ClassScope, readClassExpression } from './class-expression'
import { type CodeClasses, readCode } from './code-classes'
import type { FileHelpers } from './helpers/file-helpers'
import { isIdAttribute } from './no-class'
import { addWords } from './text-classes'

export interface ClassUse {
  /** May be partly unknown. */
  name: string
  /** Where the template writes it. Absent for a class that comes from the script. */
  range?: Range
  origin: 'directive' | 'class' | 'binding'
}

export interface ElementClasses {
  element: Element
  classes: ClassUse[]
  /** The element may have more classes, from a value that we cannot follow, such as a prop. */
  open: boolean
}

/**
 * The context for reading a template's attributes. It also collects what is found besides classes.
 */
export interface TemplateState extends ClassScope {
  typescript: boolean
  helpers: FileHelpers
  /** The names whose calls may make BEM classes. */
  bemNames: string[]
  code: CodeClasses
  /** The names of transitions. They may be partly unknown. */
  transitions: Set<string>
  /** The elements that have `v-html`. */
  htmlHosts: Element[]
  /** The calls in class bindings that are not ours, with the binding of each. JSX has none. */
  classCalls: Map<Call, { element: Element; range: Range } | undefined>
}

/** A string, or a key such as the one in `{ card__title: on }`. */
const STRING_OR_CLASS_KEY = /["'`]|\w[_$]\w*\s*:/
/** `v-html`, and the directives that clean the HTML first, such as `v-dompurify-html`. */
const INJECTS_HTML = /^(?:v-(?:\w+-)*html\b|innerHTML$)/
const NAME = /^[\w$]+$/
/** The name of a `<Transition>` that is given none. */
const DEFAULT_TRANSITION = 'v'

export const isTransition = ({ tag }: Element): boolean => /transition/i.test(tag)

/** `<Transition name="fade">`, or a prop such as `transition="fade"`. */
function namesTransition(element: Element, prop: string): boolean {
  return prop === 'name' ? isTransition(element) : /transition/i.test(prop)
}

/** `v-bind="attrs"`, `:[name]="value"`, and a class that Pug computes. */
function mayAddAnyClass(prop: string, attribute: Attribute): boolean {
  return prop === 'v-bind' || prop.startsWith('[') || (prop === 'class' && !!attribute.computed)
}

/** A test on the text, which spares us parsing most expressions of a template. */
function mayHoldClass(code: string, { bemNames, helpers }: TemplateState): boolean {
  if (STRING_OR_CLASS_KEY.test(code) || helpers.names().some(name => code.includes(name)))
    return true
  return bemNames.some(name => code.includes(`${name}(`))
}

function staticClasses(attribute: Attribute): ClassUse[] {
  return [...(attribute.value ?? '').matchAll(/\S+/g)].map(({ 0: name, index }) => ({
    name,
    range: rangeInValue(attribute, index, index + name.length),
    origin: 'class',
  }))
}

/** Where `node` spells the class out, or all of `node` where it builds the class. */
function rangeOfClass(name: string, node: Node, attribute: Attribute): Range {
  const start = node.start!
  const index = attribute.value!.slice(start, node.end!).indexOf(name)
  if (index < 0) return rangeInValue(attribute, start, node.end!)
  return rangeInValue(attribute, start + index, start + index + name.length)
}

function noteCalls(
  calls: Call[],
  { element }: ElementClasses,
  { range }: Attribute,
  { classCalls }: TemplateState,
): void {
  for (const call of calls) classCalls.set(call, { element, range })
}

function readClassBinding(
  found: ElementClasses,
  attribute: Attribute,
  expression: Node,
  state: TemplateState,
): void {
  const { classes, open, calls } = readClassExpression(expression, state)
  noteCalls(calls, found, attribute, state)
  found.open ||= open
  for (const { name, node } of classes) {
    const range = node && rangeOfClass(name, node, attribute)
    found.classes.push({ name, range, origin: 'binding' })
  }
}

function readText(text: string, range: Range | undefined, { code, bem }: TemplateState): void {
  addWords(text, code.words, bem.settings)
  if (range) code.texts.push({ range })
}

/** A child may build on a class that it gets as a prop. Its `class` only goes to its root. */
function noteProp({ element }: ElementClasses, prop: string, node: Node, code: CodeClasses): void {
  const isProp = element.isComponent && prop !== 'class' && !/^(?:@|#|v-(?!bind$))/.test(prop)
  if (isProp && !isIdAttribute(prop)) code.handed.push({ node, prop })
}

function readPlainAttribute(
  found: ElementClasses,
  prop: string,
  attribute: Attribute,
  state: TemplateState,
): void {
  const { element } = found
  const { value = '', valueRange, range, computed } = attribute
  // Any component may pass its `name` on to a transition.
  const mayNameTransition = prop === 'name' && element.isComponent
  if (mayNameTransition || namesTransition(element, prop)) state.transitions.add(value)
  if (isIdAttribute(prop)) return
  if (computed) return readText(textOf(range), range, state)
  if (prop === 'class') {
    for (const use of staticClasses(attribute)) found.classes.push(use)
  } else if (element.isComponent || isClassProp(prop) || value.startsWith('.')) {
    // `data-target=".card__title"` is a selector, which a rename has to follow.
    readText(value, valueRange, state)
    noteProp(found, prop, { type: 'StringLiteral', value }, state.code)
  }
}

function readExpressionAttribute(
  found: ElementClasses,
  prop: string,
  attribute: Attribute,
  state: TemplateState,
): void {
  const { value = '' } = attribute
  const isTransitionName = namesTransition(found.element, prop)
  const isHandedOn = found.element.isComponent || found.element.tag === 'slot'
  if (isHandedOn && prop !== 'class' && NAME.test(value)) {
    state.code.handedOut.add(value)
    noteProp(found, prop, { type: 'Identifier', name: value }, state.code)
  }
  const isWorthParsing = !isIdAttribute(prop) && (isClassProp(prop) || mayHoldClass(value, state))
  if (!isWorthParsing && !isTransitionName) return

  const { node } = parseExpression(value, state.typescript)
  if (!node) {
    readText(value, attribute.valueRange, state)
    if (isTransitionName) state.transitions.add(UNKNOWN)
    if (prop === 'class') found.open = true
    return
  }
  if (isWorthParsing) readCode(node, { attribute, element: found.element }, state.bem, state.code)
  noteProp(found, prop, node, state.code)
  if (isTransitionName) possibleTexts(node).forEach(name => state.transitions.add(name))
  if (prop === 'class') {
    readClassBinding(found, attribute, node, state)
  } else if (isClassProp(prop)) {
    noteCalls(readClassExpression(node, state).calls, found, attribute, state)
  }
}

/** Adds what the attributes give to `found`, and notes in `state` what else they hold. */
export function readAttributes(
  found: ElementClasses,
  attributes: Attribute[],
  state: TemplateState,
): void {
  if (isTransition(found.element)) state.transitions.add(DEFAULT_TRANSITION)

  for (const attribute of attributes) {
    const prop = propOf(attribute)
    if (prop === 'ref' || prop === 'key') continue
    if (INJECTS_HTML.test(prop)) state.htmlHosts.push(found.element)
    if (mayAddAnyClass(prop, attribute)) found.open = true

    const isExpression = !attribute.inert && isDirectiveName(attribute.name)
    if (isExpression) readExpressionAttribute(found, prop, attribute, state)
    else readPlainAttribute(found, prop, attribute, state)
  }
}
