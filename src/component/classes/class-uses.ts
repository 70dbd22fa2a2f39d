import { blockClass } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { UNKNOWN } from '../../source/unknown'
import { type Flows, OUTSIDE, readFlows } from '../script/flows'
import type { Component } from '../sfc/component'
import type { ComponentSettings } from '../sfc/settings'
import { aliasesOf, mightBeAliases } from '../template/aliases'
import type { Directive } from '../template/directive'
import type { Element } from '../template/template'
import { directiveClasses } from './bem-call'
import { BemFunctions } from './bem-functions'
import {
  type ClassUse,
  type ElementClasses,
  readAttributes,
  type TemplateState,
} from './element-classes'
import { collectWords, noWords } from './loose-words'

/** Everything in a component that is, or may become, a class. */
export interface ClassUses {
  elements: ElementClasses[]
  /** The classes of every `b()` call. */
  made: Set<string>
  /** The words of every other string, class-like props among them. */
  words: Set<string>
  transitions: Set<string>
  /** There is markup or code that we could not read. */
  unbounded: boolean
  /** It has `v-html`. */
  injectsHtml: boolean
  usesBem: boolean
}

/** `v-for="size in sizes"` hides a `size` of the script, so `size` may be anything. */
function openShadowedNames(elements: Element[], flows: Flows): void {
  for (const element of elements) {
    if (!mightBeAliases(element).some(word => flows.has(word))) continue
    for (const alias of aliasesOf(element, true)) flows.get(alias)?.push(OUTSIDE)
  }
}

function classesOfDirective(directive: Directive, block: string, naming: Naming): ClassUse[] {
  if (directive.targetsChild) return []
  const { range } = directive.attribute
  return directiveClasses(block, directive, naming).map(name => ({
    name,
    range,
    origin: 'directive',
  }))
}

function readElements(
  { template, directives }: Component,
  block: string,
  naming: Naming,
  state: TemplateState,
): ElementClasses[] {
  const directiveOf = new Map(directives.map(directive => [directive.element, directive]))
  return template.elements.map(element => {
    const directive = directiveOf.get(element)
    const classes = directive ? classesOfDirective(directive, block, naming) : []
    const found: ElementClasses = { element, classes, open: false }
    const others = element.attributes.filter(attribute => attribute !== directive?.attribute)
    readAttributes(found, others, state)
    return found
  })
}

export function readClassUses(component: Component, options: ComponentSettings): ClassUses {
  const { script, template, templateSection, directives, typescript } = component
  const { name } = component.block
  const block = name === undefined ? UNKNOWN : blockClass(name, options.settings)

  const flows = readFlows(script)
  openShadowedNames(template.elements, flows)
  const bem = new BemFunctions(script, flows, block, options)

  const loose = noWords()
  for (const program of script.programs) collectWords(program, bem, loose)

  const state: TemplateState = {
    flows,
    bem,
    bemNames: bem.names(),
    typescript,
    loose,
    transitions: new Set(),
    injectsHtml: false,
  }
  const elements = readElements(component, block, options.settings, state)

  const missesMarkup = !!templateSection && template.incomplete
  return {
    elements,
    made: loose.made,
    words: loose.words,
    transitions: state.transitions,
    unbounded: script.incomplete || missesMarkup || loose.handsOutBem,
    injectsHtml: state.injectsHtml,
    usesBem: directives.length > 0 || loose.callsBem,
  }
}
