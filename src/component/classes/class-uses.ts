import type { Node } from '@babel/types'
import { blockClass } from '../../runtime/names'
import type { Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { readFlows } from '../script/flows'
import { isCall, isMember, lastName, parseExpression, walk } from '../script/javascript'
import { aliasesOf } from '../script/own-names'
import { possibleTexts } from '../script/texts'
import type { Component } from '../sfc/component'
import type { ComponentSettings } from '../sfc/settings'
import { type Attribute, type Element, rangeInValue } from '../template/template'
import { callClasses, directiveClasses } from './bem-call'
import { findBemFunctions } from './bem-functions'
import { type ClassScope, readClassExpression } from './class-expression'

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
  /** An expression that leads out of the file may add more. */
  open: boolean
}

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

const isExpression = ({ name, inert }: Attribute): boolean => !inert && /^(?:v-|[:@#.])/.test(name)
const buildsText = (node: Node): boolean =>
  node.type === 'TemplateLiteral' ||
  (node.type === 'BinaryExpression' && node.operator === '+') ||
  (isCall(node) && lastName(node.callee) === 'join')
const isTransition = ({ tag }: Element): boolean => /transition/i.test(tag)

export function readClassUses(component: Component, options: ComponentSettings): ClassUses {
  const { settings } = options
  const { script, template, directives, typescript } = component
  const block =
    component.block.name === undefined ? UNKNOWN : blockClass(component.block.name, settings)
  const flows = readFlows(script)
  const unbounded = script.incomplete || (!!component.templateSection && template.incomplete)
  const uses: ClassUses = {
    elements: [],
    made: new Set(),
    words: new Set(),
    transitions: new Set(),
    unbounded,
    injectsHtml: false,
    usesBem: directives.length > 0,
  }

  const { composables, blockOfResult, blockOfCallee } = findBemFunctions(
    script,
    flows,
    block,
    options,
  )
  const scope: ClassScope = {
    flows,
    bemClasses(node) {
      const owner = isCall(node) ? blockOfCallee(node.callee) : undefined
      return owner === undefined || !isCall(node)
        ? undefined
        : callClasses(owner, node.arguments, settings)
    },
  }

  const makers = [
    settings.methodName,
    ...composables,
    ...[...flows.keys()].filter(name => blockOfResult({ type: 'Identifier', name })),
  ]
  const mayHoldClass = (code: string): boolean =>
    /["'`]|\w[_$]\w*\s*:/.test(code) || makers.some(name => code.includes(`${name}(`))

  const addWords = (text: string): void =>
    text.split(/[\s"'<>=]+/).forEach(word => uses.words.add(word))
  const scan = (root: Node): void => {
    const inner = new Set<Node>()
    walk(root, node => {
      if (
        node.type === 'ImportDeclaration' ||
        (isMember(node) && lastName(node.object) === '$refs')
      )
        return false
      if (node.type === 'ObjectProperty' && node.key.type === 'Identifier' && !node.computed)
        uses.words.add(node.key.name)
      if (node.type === 'BinaryExpression' && node.operator === '+') inner.add(node.left)
      if (node.type === 'AssignmentExpression' && node.operator === '+=')
        for (const text of possibleTexts(node.right)) addWords(UNKNOWN + text)
      if (node.type === 'StringLiteral' || (buildsText(node) && !inner.has(node)))
        possibleTexts(node).forEach(addWords)
      if (!isCall(node)) return
      const made = scope.bemClasses(node)
      for (const name of made ?? []) uses.made.add(name)
      uses.usesBem ||= !!made || composables.has(lastName(node.callee) ?? '')
      // Whoever is handed the result of `useBem()` can make any class with it.
      uses.unbounded ||=
        !made && node.arguments.some(arg => arg.type === 'Identifier' && !!blockOfResult(arg))
    })
  }
  script.programs.forEach(scan)

  // A name that the script lacks leads out of the file anyway.
  const mayShadow = ({ attributes }: Element): boolean =>
    attributes.some(
      ({ name, value }) =>
        /^(?:v-for|v-slot|#|slot-scope)/.test(name) &&
        value
          ?.split(/\s(?:in|of)\s/)[0]
          .split(/[^\w$]+/)
          .some(word => flows.has(word)),
    )
  for (const element of template.elements.filter(mayShadow))
    for (const alias of aliasesOf(element, true)) flows.get(alias)?.push(null)
  const directiveOf = new Map(directives.map(directive => [directive.element, directive]))

  for (const element of template.elements) {
    const found: ElementClasses = { element, classes: [], open: false }
    const directive = directiveOf.get(element)
    if (directive && !directive.targetsChild)
      for (const name of directiveClasses(block, directive, settings))
        found.classes.push({ name, range: directive.attribute.range, origin: 'directive' })
    if (isTransition(element)) uses.transitions.add('v')

    for (const attribute of element.attributes) {
      const { value = '' } = attribute
      const name = attribute.name.replace(/^(?:v-bind)?:/, '')
      if (name === 'ref' || name === 'key') continue
      const namesTransition = name === 'name' ? isTransition(element) : /transition/i.test(name)
      if (name === 'v-html' || name === 'innerHTML') uses.injectsHtml = true
      if (name === 'v-bind' || name.startsWith('[') || (name === 'class' && attribute.computed))
        found.open = true

      if (!isExpression(attribute)) {
        if (namesTransition) uses.transitions.add(value)
        if (name === 'class') {
          for (const { 0: word, index } of value.matchAll(/\S+/g))
            found.classes.push({
              name: word,
              range: rangeInValue(attribute, index, index + word.length),
              origin: 'class',
            })
        } else if (element.isComponent || /class/i.test(name)) addWords(value)
        continue
      }
      if (
        attribute === directive?.attribute ||
        (name !== 'class' && !namesTransition && !mayHoldClass(value))
      )
        continue

      const { node } = parseExpression(value, typescript)
      if (node) scan(node)
      else addWords(value)
      if (namesTransition)
        for (const text of node ? possibleTexts(node) : [UNKNOWN]) uses.transitions.add(text)
      if (name !== 'class') continue
      if (!node) found.open = true
      else {
        readClassExpression(node, scope, {
          add: (word, at) =>
            found.classes.push({
              name: word,
              range: at && rangeOfWord(attribute, at, word),
              origin: 'binding',
            }),
          open: () => (found.open = true),
        })
      }
    }
    uses.elements.push(found)
  }
  return uses
}

function rangeOfWord(attribute: Attribute, node: Node, word: string): Range {
  const index = attribute.value!.slice(node.start!, node.end!).indexOf(word)
  return index < 0
    ? rangeInValue(attribute, node.start!, node.end!)
    : rangeInValue(attribute, node.start! + index, node.start! + index + word.length)
}
