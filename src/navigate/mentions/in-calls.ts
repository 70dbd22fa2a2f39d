// The words of a directive, or of a call of `b()`.
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types'
import {
  argumentClasses,
  type CallContext,
  callClasses,
  directiveClasses,
  holdsModifiers,
} from '../../classes/bem-call'
import { type Call, itemsOf, keyOf, literalText, unwrap } from '../../component/script/javascript'
import type { Directive } from '../../component/template/directive'
import { baseClass, flagClass, modifier } from '../../runtime/names'
import { type Range, textOf } from '../../source/source-file'
import { type Mention, mentionOf, parseWith } from '../mention'
import { type Code, rangeInQuotes, rangeOfNode } from './code'

function contextOf({ names, known, isFlag }: Code): CallContext {
  return { naming: names.naming, known: node => known(node) ?? (isFlag(node) ? [true] : undefined) }
}

/** The expressions that an array, a spread or a choice comes down to. */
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

function elementMention(block: string, word: string, range: Range, { names }: Code): Mention {
  const name = baseClass(block, word, names.naming)
  const start = block.length + names.naming.element.length
  return { ...mentionOf(name, range, 'element', names), start }
}

function flagMention(base: string, key: string, range: Range, { names }: Code): Mention {
  const name = flagClass(base, key, names.naming).trim()
  const start = base.length + names.naming.modifier.length
  return { ...mentionOf(name, range, 'key', names), start }
}

function valueMentions(flag: string, { value }: ObjectProperty, code: Code): Mention[] {
  const { naming } = code.names
  return leavesOf(value).flatMap(leaf => {
    const name = modifier(flag, literalText(leaf), naming)
    if (name.length <= flag.length) return []
    const start = flag.length + naming.modifierValue.length
    return { ...mentionOf(name, rangeInQuotes(leaf, code), 'value', code.names), start }
  })
}

/** A key is a mention of each class that its property may give. */
function propertyMentions(base: string, property: ObjectProperty, code: Code): Mention[] {
  const key = keyOf(property)
  if (!key) return []
  const isBare = literalText(property.key) === undefined
  const range = isBare ? rangeOfNode(property.key, code) : rangeInQuotes(property.key, code)
  const flag = flagMention(base, key, range, code)
  if (isBare) flag.bare = { quote: code.quote, isShorthand: property.shorthand }

  const alone: ObjectExpression = { type: 'ObjectExpression', properties: [property] }
  const lists = argumentClasses(base, alone, contextOf(code))
  const classes = new Set(lists.join(' ').match(/\S+/g) ?? [flag.name])
  const keys = [...classes].map(name => ({ ...flag, name }))
  return [...keys, ...valueMentions(flag.name, property, code)]
}

function modifierMentions(bases: string[], args: Node[], code: Code): Mention[] {
  const properties = args.flatMap(propertiesIn)
  return bases.flatMap(base => properties.flatMap(item => propertyMentions(base, item, code)))
}

const basesAmong = (classes: string[], { names }: Code): string[] =>
  classes.filter(name => parseWith(name, names).modifier === undefined)

/** Adds the classes that none of the words stands for. */
function completed(words: Mention[], classes: string[], call: Range, code: Code): Mention[] {
  const others = classes.filter(name => !words.some(word => word.name === name))
  const built = others.map(name => mentionOf(name, call, 'built', code.names))
  return [...words, ...built].map(mention => ({ ...mention, call }))
}

export function mentionsInCall(call: Call, block: string, args: Node[], code: Code): Mention[] {
  const context = contextOf(code)
  const elementArgs = args.length && !holdsModifiers(args[0]) ? args.slice(0, 1) : []
  const bases = basesAmong(callClasses(block, elementArgs, context), code)

  const words = elementArgs.flatMap(leavesOf).flatMap(leaf => {
    const word = literalText(leaf)
    return word ? elementMention(block, word, rangeInQuotes(leaf, code), code) : []
  })
  if (bases.includes(block)) {
    words.push(mentionOf(block, rangeOfNode(call.callee, code), 'block', code.names))
  }
  words.push(...modifierMentions(bases, args.slice(elementArgs.length), code))
  return completed(words, callClasses(block, args, context), rangeOfNode(call, code), code)
}

/** Where `v-bem`, `title` and `wide` stand in `v-bem:title.wide`. */
function rangesOfWords({ attribute, name, extras, targetsChild }: Directive): Range[] {
  const { file } = attribute.range
  // Pug allows quotes around a name.
  let start = attribute.range.start + Math.max(textOf(attribute.range).indexOf(attribute.name), 0)
  const headLength = attribute.name.search(targetsChild ? /\.|$/ : /[:.]|$/)
  const words = name ? [name, ...extras] : extras
  const lengths = words.map(word => (word.text ?? `[${word.code}]`).length)
  return [headLength, ...lengths].map(length => {
    const range = file.range(start, start + length)
    start += length + 1
    return range
  })
}

export function mentionsInDirective(directive: Directive, block: string, code: Code): Mention[] {
  const { name, extras, value, attribute } = directive
  const { names } = code
  const context = contextOf(code)
  const elementOnly = { ...directive, extras: [], value: undefined }
  const bases = basesAmong(directiveClasses(block, elementOnly, context), code)
  const [head, ...ranges] = rangesOfWords(directive)

  const words: Mention[] = []
  if (!name) words.push(mentionOf(block, head, 'block', names))
  if (name?.text) words.push(elementMention(block, name.text, ranges[0], code))
  for (const [index, { text }] of extras.entries()) {
    const range = ranges[name ? index + 1 : index]
    if (!text) continue
    if (names.naming.flagsOnly)
      words.push(...bases.map(base => flagMention(base, text, range, code)))
    else words.push(mentionOf(text, range, 'text', names))
  }
  if (value) words.push(...modifierMentions(bases, [value], code))
  return completed(words, directiveClasses(block, directive, context), attribute.range, code)
}
