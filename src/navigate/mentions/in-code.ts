// The calls of `b()`, and the strings and keys that are classes, in a script or an expression.
import type { Node, ObjectProperty, RegExpLiteral } from '@babel/types'
import type { BemFunctions } from '../../classes/bem-functions'
import { isSuffix } from '../../classes/class-name'
import {
  calledName,
  isCall,
  isMember,
  isSum,
  lastName,
  walk,
} from '../../component/script/javascript'
import { possibleTexts } from '../../component/script/texts'
import { textOf } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { hasDelimiter, type Mention, mentionOf } from '../mention'
import { type Code, rangeOfNode } from './code'
import { mentionsInCall } from './in-calls'
import { mayBeClassAt, mentionsInText, NAME } from './in-text'

/** Their strings name modules, ids, refs, events, messages and stored items. */
const NAMING_CALL =
  /^(?:require|useTemplateRef|defineEmits|provide|inject|\$?(?:emit|t|tc|te)|(?:get|set|remove)Item|\w+By(?:Test)?Id)$/
/** Their keys name refs, slots and the classes of CSS Modules. */
const NAMING_OBJECTS = new Set(['$refs', '$slots', '$style', 'styles'])

const BETWEEN_ESCAPES = /(?:\\.)*([^\\]*)/dg

function holdsNoClass(node: Node): boolean {
  if (node.type === 'ImportDeclaration' || NAMING_CALL.test(calledName(node))) return true
  return isMember(node) && NAMING_OBJECTS.has(lastName(node.object) ?? '')
}

function textsOf(node: Node, { known }: Code): string[] {
  if (node.type === 'AssignmentExpression' && node.operator === '+=') {
    return possibleTexts(node.right, known).map(suffix => UNKNOWN + suffix)
  }
  const isString = node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
  return isString || isSum(node) || calledName(node) === 'join' ? possibleTexts(node, known) : []
}

/** The elements and modifiers in some texts. `'card__'` awaits its rest. */
function classesIn(texts: string[], { names: { naming } }: Code): Set<string> {
  const words = texts.flatMap(text =>
    Array.from(text.matchAll(NAME))
      .filter(({ 0: word, index }) => mayBeClassAt(text, index, index + word.length))
      .map(([word]) => word),
  )
  const awaitsRest = (word: string): boolean =>
    [naming.element, naming.modifier, naming.modifierValue].some(end => word.endsWith(end))
  const parts = words.filter(word => hasDelimiter(word, naming) && !isSuffix(word, naming))
  return new Set(parts.map(word => (awaitsRest(word) ? word + UNKNOWN : word)))
}

/** A class is at each place that spells it out, or else in the whole of what builds it. */
function stringMentions(node: Node, code: Code): Mention[] {
  const classes = classesIn(textsOf(node, code), code)
  if (!classes.size) return []
  const range = rangeOfNode(node, code)
  const written = textOf(range)
  const words = [...written.matchAll(NAME)]
  const isLoose = code.isScript && node.type === 'StringLiteral' && classes.has(node.value)
  return [...classes].flatMap(name => {
    const places = words
      .filter(
        ({ 0: word, index }) => word === name && mayBeClassAt(written, index, index + word.length),
      )
      .map(({ index }) => range.file.range(range.start + index, range.start + index + name.length))
    return (places.length ? places : [range]).map(place => ({
      ...mentionOf(name, place, 'text', code.names),
      isLoose,
    }))
  })
}

/** `/\bcard__title\b/`, as a test may have it. */
function patternMentions({ pattern, start }: RegExpLiteral, code: Code): Mention[] {
  return [...pattern.matchAll(BETWEEN_ESCAPES)].flatMap(({ indices }) => {
    const [from, to] = indices![1]!
    return mentionsInText(code.rangeOf(start! + 1 + from, start! + 1 + to), code.names)
  })
}

/** Outside a class binding, `{ card__title: on }` may as well be data that code reads by its key. */
function keyMentions(property: ObjectProperty, isClassBinding: boolean, code: Code): Mention[] {
  const { key, computed, shorthand } = property
  if (computed || key.type !== 'Identifier') return []
  return [...classesIn([key.name], code)].map(name => ({
    ...mentionOf(name, rangeOfNode(key, code), isClassBinding ? 'text' : 'built', code.names),
    bare: { quote: code.quote, isShorthand: shorthand },
  }))
}

export function mentionsInCode(
  root: Node,
  code: Code,
  bem: BemFunctions,
  isClassBinding: boolean = false,
): Mention[] {
  const mentions: Mention[] = []
  /** The sides of `a + b` are only pieces of a text. */
  const pieces = new Set<Node>()
  walk(root, node => {
    if (holdsNoClass(node)) return false
    if (isSum(node)) pieces.add(node.left).add(node.right)
    if (!pieces.has(node)) mentions.push(...stringMentions(node, code))
    if (node.type === 'ObjectProperty') mentions.push(...keyMentions(node, isClassBinding, code))
    if (node.type === 'RegExpLiteral') mentions.push(...patternMentions(node, code))
    if (!isCall(node)) return
    // A script reaches the mixin's `b` through `this`. A bare one may be any function's parameter.
    const isOthers = code.isScript && !isMember(node.callee) && !bem.blockOfResult(node.callee)
    const ours = isOthers ? undefined : bem.read(node)
    if (ours) mentions.push(...mentionsInCall(node, ours.block, ours.args, code))
  })
  return mentions
}
