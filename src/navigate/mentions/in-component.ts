// The mentions of a component's template and script.
import type { ClassScope } from '../../classes/class-expression'
import { type ClassUses, readClassScope } from '../../classes/class-uses'
import { literalText } from '../../component/script/javascript'
import { parseExpression } from '../../component/script/parse'
import type { KnownValues } from '../../component/script/typed-props'
import type { Component } from '../../component/sfc/component'
import { TemplateValues } from '../../component/sfc/template-values'
import type { Directive } from '../../component/template/directive'
import {
  type Attribute,
  type Element,
  isClassProp,
  isDirectiveName,
  propOf,
  rangeInValue,
} from '../../component/template/template'
import { spell } from '../../runtime/names'
import { type Range, type SourceFile, textOf } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { hasDelimiter, type Mention, mentionOf, type Names, placeKey } from '../mention'
import type { FileModel } from '../sources'
import type { Code } from './code'
import { mentionsInDirective } from './in-calls'
import { mentionsInCode } from './in-code'
import { mentionsInData, mentionsInText } from './in-text'

/** Their values often look like classes, and are none. */
const NAMING_PROP = /^(?:key|id|for|ref|name|slot|href|src|data-(?:test|cy|qa).*|aria-.*)$/
/** `data-target=".card__title"` */
const SELECTOR = /^\./
/** A line of Pug's own code, or a call of its mixin. */
const PUG_CODE = /^[ \t]*[-+].*/gm
const TRANSITION_SUFFIXES = ['enter', 'leave', 'appear']
  .flatMap(phase => ['', '-from', '-to', '-active'].map(step => `-${phase}${step}`))
  .concat('-move')

interface Reading extends ClassScope {
  component: Component
  values: TemplateValues
  names: Names
}

function codeOf(
  rangeOf: Code['rangeOf'],
  quote: string,
  reading: Reading,
  element?: Element,
): Code {
  const { component, flows, bem, values, names } = reading
  const known: KnownValues = node => {
    const isSetOnce = node.type === 'Identifier' && flows.get(node.name)?.length === 1
    const constant = isSetOnce ? component.script.bindings.get(node.name) : undefined
    const text = constant && literalText(constant)
    if (text !== undefined) return [text]
    return bem.known(node) ?? values.listOf(node, element)?.filter(value => value !== undefined)
  }
  return {
    rangeOf,
    quote,
    isScript: !element,
    names,
    known,
    isFlag: node => values.isFlag(node, element),
  }
}

function codeOfAttribute(attribute: Attribute, element: Element, reading: Reading): Code {
  const { file, start } = attribute.valueRange ?? attribute.range
  const quote = file.text[start - 1] === "'" ? '"' : "'"
  return codeOf((from, to) => rangeInValue(attribute, from, to), quote, reading, element)
}

function inDirective(directive: Directive, reading: Reading): Mention[] {
  const { attribute, element, value, targetsChild } = directive
  const code = codeOfAttribute(attribute, element, reading)
  const block = (!targetsChild && reading.names.block) || UNKNOWN
  const inValue = value ? mentionsInCode(value, code, reading.bem) : []
  return [...mentionsInDirective(directive, block, code), ...inValue]
}

function inAttribute(attribute: Attribute, element: Element, reading: Reading): Mention[] {
  const { name, value = '', valueRange, range, computed, inert } = attribute
  const prop = propOf(attribute)
  if (NAMING_PROP.test(prop)) return []
  if (computed) return mentionsInText(range, reading.names)
  if (!valueRange) return []

  if (inert || !isDirectiveName(name)) {
    const mayHoldClass = isClassProp(prop) || element.isComponent || SELECTOR.test(value)
    return mayHoldClass ? mentionsInText(valueRange, reading.names) : []
  }
  if (!value.includes('(') && !hasDelimiter(value, reading.names.naming)) return []
  const { node } = parseExpression(value, reading.component.typescript)
  if (!node) return mentionsInText(valueRange, reading.names)
  const code = codeOfAttribute(attribute, element, reading)
  return mentionsInCode(node, code, reading.bem, isClassProp(prop))
}

function inPugCode({ file, templateSection }: Component, names: Names): Mention[] {
  if (templateSection?.lang !== 'pug') return []
  const { attributeOffset: start, contentEnd } = templateSection
  return [...file.text.slice(start, contentEnd).matchAll(PUG_CODE)].flatMap(({ 0: line, index }) =>
    mentionsInText(file.range(start + index, start + index + line.length), names),
  )
}

function inTemplate(reading: Reading): Mention[] {
  const { template, directives } = reading.component
  const ofDirectives = new Set(directives.map(({ attribute }) => attribute))
  const inOthers = template.elements.flatMap(element =>
    element.attributes
      .filter(attribute => !ofDirectives.has(attribute))
      .flatMap(attribute => inAttribute(attribute, element, reading)),
  )
  return [...directives.flatMap(directive => inDirective(directive, reading)), ...inOthers]
}

/** The text of each script, which is the whole file for a module. */
export function scriptRangesOf({ file, scriptSections }: Component, isSfc: boolean): Range[] {
  return isSfc ? scriptSections.map(({ content }) => content) : [file.range(0, file.text.length)]
}

function inScripts(ranges: Range[], reading: Reading): Mention[] {
  const { programs, incomplete } = reading.component.script
  if (incomplete) return ranges.flatMap(range => mentionsInText(range, reading.names))
  return programs.flatMap((program, index) => {
    const { file, start } = ranges[index]
    const code = codeOf((from, to) => file.range(start + from, start + to), "'", reading)
    return mentionsInCode(program, code, reading.bem)
  })
}

/** A block's own class, and a state such as `is-open`, have no delimiter to show them. */
function spelledOutClasses({ elements }: ClassUses, names: Names): Mention[] {
  return elements
    .flatMap(({ classes }) => classes)
    .flatMap(({ name, range }) =>
      range && textOf(range) === name ? mentionOf(name, range, 'text', names) : [],
    )
}

function firstPlaceOf(text: string, file: SourceFile): Range {
  const start = Math.max(file.text.indexOf(text), 0)
  return file.range(start, start)
}

/** What another BEM helper may make of its arguments, and Vue of a transition's name. */
function madeByOthers(uses: ClassUses, file: SourceFile, names: Names): Mention[] {
  const { element, modifier, hyphenate } = names.naming
  const byHelpers = uses.helperCalls.flatMap(({ words, range = file.range(0, 0), isForeign }) =>
    (isForeign ? words : [])
      .flatMap(word => [element, modifier].map(sign => UNKNOWN + sign + spell(word, hyphenate)))
      .map(name => mentionOf(name, range, 'built', names)),
  )
  const byVue = [...uses.transitions]
    .filter(name => hasDelimiter(name, names.naming))
    .flatMap(name => {
      const range = firstPlaceOf(name, file)
      return TRANSITION_SUFFIXES.map(suffix => mentionOf(name + suffix, range, 'built', names))
    })
  return [...byHelpers, ...byVue]
}

export function mentionsInComponent(model: FileModel, names: Names): Mention[] {
  const { component, uses, importedTypes } = model.code!
  const scope = readClassScope(component, names.block ?? UNKNOWN, model.options, importedTypes)
  const values = new TemplateValues(component, importedTypes)
  const reading: Reading = { ...scope, component, values, names }

  const found = [
    ...inTemplate(reading),
    ...inPugCode(component, names),
    ...component.customSections.flatMap(section => mentionsInData(section, names)),
    ...inScripts(scriptRangesOf(component, model.kind === 'sfc'), reading),
  ]
  const taken = new Set(found.map(({ range }) => placeKey(range)))
  return [
    ...found,
    ...spelledOutClasses(uses, names).filter(({ range }) => !taken.has(placeKey(range))),
    ...madeByOthers(uses, model.file, names),
  ]
}
