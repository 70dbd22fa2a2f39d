// The words of a directive, or of a call of `b()`.
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types'
import { itemsOf, keyOf, literalText, unwrap, type Call } from '../../component/script/javascript'
import { givesClass, type Directive } from '../../component/template/directive'
import { baseClass, flagClass, modifier } from '../../runtime/names'
import { textOf, type Range } from '../../source/source-file'
import {
  argumentClasses,
  callClasses,
  directiveClasses,
  holdsModifiers,
  type CallContext,
} from '../bem-call'
import { parseWith, refOf, type ClassRef } from '../class-ref'
import { rangeInQuotes, rangeOfNode, type Code } from './code'

function contextOf({ names, known, isFlag }: Code): CallContext {
  return { naming: names.naming, known: node => known(node) ?? (isFlag(node) ? [true] : undefined) }
}

/** The expressions inside arrays, spreads and conditions. */
function leavesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped)
  return itemsOf(node)?.flatMap(leavesOf) ?? [node]
}

function propertiesIn(argument: Node): ObjectProperty[] {
  return leavesOf(argument)
    .flatMap(leaf => (leaf.type === 'ObjectExpression' ? leaf.properties : []))
    .flatMap(member => {
      if (member.type === 'SpreadElement') return propertiesIn(member)
      return member.type === 'ObjectProperty' ? [member] : []
    })
}

function elementRef(block: string, word: string, range: Range, { names }: Code): ClassRef {
  const name = baseClass(block, word, names.naming)
  const start = block.length + names.naming.element.length
  return { ...refOf(name, range, 'element', names), start }
}

function flagRef(base: string, key: string, range: Range, { names }: Code): ClassRef {
  const name = flagClass(base, key, names.naming).trim()
  const start = base.length + names.naming.modifier.length
  return { ...refOf(name, range, 'key', names), start }
}

function valueRefs(flag: string, { value }: ObjectProperty, code: Code): ClassRef[] {
  const { naming } = code.names
  return leavesOf(value).flatMap(leaf => {
    const name = modifier(flag, literalText(leaf), naming)
    if (name.length <= flag.length) return []
    const start = flag.length + naming.modifierValue.length
    return { ...refOf(name, rangeInQuotes(leaf, code), 'value', code.names), start }
  })
}

/** The key of `{ size }` is a reference to each class that the property may give. */
function propertyRefs(base: string, property: ObjectProperty, code: Code): ClassRef[] {
  const key = keyOf(property)
  if (!key) return []
  const isBare = literalText(property.key) === undefined
  const range = isBare ? rangeOfNode(property.key, code) : rangeInQuotes(property.key, code)
  const flag = flagRef(base, key, range, code)
  if (isBare) flag.bare = { quote: code.quote, isShorthand: property.shorthand }

  const alone: ObjectExpression = { type: 'ObjectExpression', properties: [property] }
  const lists = argumentClasses(base, alone, contextOf(code))
  const classes = new Set(lists.join(' ').match(/\S+/g) ?? [flag.name])
  const keys = [...classes].map(name => ({ ...flag, name }))
  return [...keys, ...valueRefs(flag.name, property, code)]
}

function modifierRefs(bases: string[], args: Node[], code: Code): ClassRef[] {
  const properties = args.flatMap(propertiesIn)
  return bases.flatMap(base => properties.flatMap(item => propertyRefs(base, item, code)))
}

const basesAmong = (classes: string[], { names }: Code): string[] =>
  classes.filter(name => parseWith(name, names).modifier === undefined)

/** Adds a `built` reference for each class that no word of the call spells. */
function completed(words: ClassRef[], classes: string[], call: Range, code: Code): ClassRef[] {
  const others = classes.filter(name => !words.some(word => word.name === name))
  const built = others.map(name => refOf(name, call, 'built', code.names))
  return [...words, ...built].map(ref => ({ ...ref, call }))
}

export function refsInCall(call: Call, block: string, args: Node[], code: Code): ClassRef[] {
  const context = contextOf(code)
  const elementArgs = args.length && !holdsModifiers(args[0]) ? args.slice(0, 1) : []
  const bases = basesAmong(callClasses(block, elementArgs, context), code)

  const words = elementArgs.flatMap(leavesOf).flatMap(leaf => {
    const word = literalText(leaf)
    return word ? elementRef(block, word, rangeInQuotes(leaf, code), code) : []
  })
  if (bases.includes(block)) {
    words.push(refOf(block, rangeOfNode(call.callee, code), 'block', code.names))
  }
  words.push(...modifierRefs(bases, args.slice(elementArgs.length), code))
  return completed(words, callClasses(block, args, context), rangeOfNode(call, code), code)
}

/** Where `v-bem`, `title` and `wide` stand in `v-bem:title.wide`. */
function rangesOfWords(directive: Directive): Range[] {
  const { attribute, name, extras, targetsChild, declaresBlock } = directive
  const { file } = attribute.range
  // Pug allows quotes around a name.
  let start = attribute.range.start + Math.max(textOf(attribute.range).indexOf(attribute.name), 0)
  const headLength = attribute.name.search(targetsChild || declaresBlock ? /\.|$/ : /[:.]|$/)
  const words = name ? [name, ...extras] : extras
  const lengths = words.map(word => (word.text ?? `[${word.code}]`).length)
  return [headLength, ...lengths].map(length => {
    const range = file.range(start, start + length)
    start += length + 1
    return range
  })
}

/** The `menu` of `v-bem-block:menu`. */
function declaredBlockRef(
  directive: Directive,
  block: string,
  head: Range,
  { names }: Code,
): ClassRef {
  const range = head.file.range(head.end - directive.block!.length, head.end)
  return { ...refOf(block, range, 'block', names), start: names.naming.namespace.length }
}

export function refsInDirective(directive: Directive, block: string, code: Code): ClassRef[] {
  const { name, extras, value, attribute } = directive
  const { names } = code
  const context = contextOf(code)
  const elementOnly = { ...directive, extras: [], value: undefined }
  const bases = basesAmong(directiveClasses(block, elementOnly, context), code)
  const [head, ...ranges] = rangesOfWords(directive)

  const words: ClassRef[] = []
  if (directive.declaresBlock) words.push(declaredBlockRef(directive, block, head, code))
  else if (!name) words.push(refOf(block, head, 'block', names))
  if (!givesClass(directive)) return words.map(ref => ({ ...ref, role: 'names' }))
  if (name?.text) words.push(elementRef(block, name.text, ranges[0], code))
  for (const [index, { text }] of extras.entries()) {
    const range = ranges[name ? index + 1 : index]
    if (!text) continue
    if (names.naming.flagsOnly) words.push(...bases.map(base => flagRef(base, text, range, code)))
    else words.push(refOf(text, range, 'text', names))
  }
  if (value) words.push(...modifierRefs(bases, [value], code))
  return completed(words, directiveClasses(block, directive, context), attribute.range, code)
}
