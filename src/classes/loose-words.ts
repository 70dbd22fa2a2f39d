// A class can reach the page in more ways than we can follow: `classList.add('card--on')`, a prop
// such as `active-class`, a string of HTML. So every word of every string may be one.
import type { Node } from '@babel/types'
import {
  type Call,
  calledName,
  isCall,
  isMember,
  isSum,
  itemsOf,
  lastName,
  membersOf,
  walk,
} from '../component/script/javascript'
import { possibleTexts } from '../component/script/texts'
import { UNKNOWN } from '../source/unknown'
import type { BemFunctions } from './bem-functions'

/** What the code of a component holds, wherever in it. */
export interface LooseWords {
  /** The classes of every `b()` call. */
  made: Set<string>
  /** The words of every other string, and the keys of objects. They may be partly unknown. */
  words: Set<string>
  /** The calls of functions that are not ours. */
  calls: Call[]
  /** The variables that it hands to a function, alone or in an object, or to a child or a slot. */
  handedOut: Set<string>
  /** It calls `useBem()` or `b()`. */
  callsBem: boolean
  /** It hands the result of `useBem()` to a function, which can make any class with it. */
  handsOutBem: boolean
}

/** What stands around a class in a list of classes, or in a string of HTML. */
const WORD_BREAK = /[\s"'<>=]+/

/** The types of node that `collectWords` has a use for. Most nodes are of another. */
const TYPES_OF_INTEREST = new Set([
  'ImportDeclaration',
  'MemberExpression',
  'OptionalMemberExpression',
  'ObjectProperty',
  'StringLiteral',
  'TemplateLiteral',
  'BinaryExpression',
  'AssignmentExpression',
  'CallExpression',
  'OptionalCallExpression',
])

export function noWords(): LooseWords {
  return {
    made: new Set(),
    words: new Set(),
    calls: [],
    handedOut: new Set(),
    callsBem: false,
    handsOutBem: false,
  }
}

export function addWords(text: string, { words }: LooseWords): void {
  for (const word of text.split(WORD_BREAK)) words.add(word)
}

/** Its strings name modules and refs, and never classes. */
function holdsNoClass(node: Node): boolean {
  return node.type === 'ImportDeclaration' || (isMember(node) && lastName(node.object) === '$refs')
}

const buildsText = (node: Node): boolean =>
  node.type === 'TemplateLiteral' || isSum(node) || calledName(node) === 'join'

function textsOf(node: Node, { known }: BemFunctions): string[] {
  if (node.type === 'StringLiteral' || buildsText(node)) return possibleTexts(node, known)
  if (node.type === 'AssignmentExpression' && node.operator === '+=') {
    return possibleTexts(node.right).map(suffix => UNKNOWN + suffix)
  }
  return []
}

/** `ns`, `{ ns }` and `[ns]` each hand out `ns`. */
function noteHandedOut(node: Node, found: LooseWords): void {
  if (node.type === 'Identifier') found.handedOut.add(node.name)
  const inner =
    node.type === 'ObjectExpression' ? membersOf(node).map(([, value]) => value) : itemsOf(node)
  for (const item of inner ?? []) {
    if (item.type === 'Identifier') found.handedOut.add(item.name)
  }
}

function readCall(call: Call, bem: BemFunctions, found: LooseWords): void {
  const made = bem.classesOf(call)
  if (made) {
    for (const name of made) found.made.add(name)
    found.callsBem = true
    return
  }
  found.handsOutBem ||= call.arguments.some(
    argument => argument.type === 'Identifier' && !!bem.blockOfResult(argument),
  )
  found.callsBem ||= bem.mayBeUseBem(call)
  found.calls.push(call)
  for (const argument of call.arguments) noteHandedOut(argument, found)
}

/** Adds what a script, or an expression of the template, holds. */
export function collectWords(root: Node, bem: BemFunctions, found: LooseWords): void {
  /** The `a + b` of `a + b + c` is only the start of a text, and so is `a` before a typed prop. */
  const unfinished = new Set<Node>()
  walk(root, node => {
    if (!TYPES_OF_INTEREST.has(node.type)) return
    if (holdsNoClass(node)) return false
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier' && !node.computed) {
      found.words.add(node.key.name)
    }
    if (isSum(node) && (buildsText(node.left) || bem.known(node.right))) unfinished.add(node.left)
    if (!unfinished.has(node)) {
      for (const text of textsOf(node, bem)) addWords(text, found)
    }
    if (isCall(node)) readCall(node, bem, found)
  })
}
