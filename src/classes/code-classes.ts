// The one walk through a script, or an expression of a template. A class can reach the page in more
// ways than we can follow: `classList.add('card--on')`, a prop such as `active-class`, a string of
// HTML. So every word of every string may be a class.
import type { JSXAttribute, Node } from '@babel/types'
import {
  type Call,
  calledName,
  isCall,
  isSum,
  itemsOf,
  keyOf,
  membersOf,
  walk,
} from '../component/script/javascript'
import { isStringConcat, possibleTexts } from '../component/script/texts'
import type { KnownValues } from '../component/script/typed-props'
import { type Attribute, type Element, isClassProp } from '../component/template/template'
import type { Range } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import type { BemFunctions } from './bem-functions'
import type { HandedValue } from './continued-classes'
import { idWithin, isIdAttribute, type TextKind } from './no-class'
import { addWords } from './text-classes'

/** Where some code stands: in a script, or in an attribute of the template. */
export type CodeOrigin = { script: Range } | { attribute: Attribute; element: Element }

/** What the code of a component holds, wherever in it. */
export interface CodeClasses {
  /** The classes of every `b()` call. */
  made: Set<string>
  /** The words of every other string, and the keys of objects. They may be partly unknown. */
  words: Set<string>
  /** The strings, keys and calls that those come from. `refs/` finds the exact places in them. */
  nodes: { node: Node; origin: CodeOrigin }[]
  /** The same for text that is not parsed, such as the value of `active-class="…"`. */
  texts: { range: Range; kind?: TextKind }[]
  /** The calls of functions that are not ours. */
  calls: Call[]
  /** The values of `class={…}` in JSX, and of `{ class: … }` in a render function. */
  jsxClasses: Node[]
  /** The variables that it passes to a function, alone or in an object, or to a child or a slot. */
  handedOut: Set<string>
  /** The expressions that add a suffix to a value, as `${base}-tl` does. */
  joins: Node[]
  /** The values that it gives to a child's props, to a composable or to `provide()`. */
  handed: HandedValue[]
  /** It calls `useBem()` or `b()`. */
  callsBem: boolean
  /** It passes the result of `useBem()` to a function, which can make any class with it. */
  handsOutBem: boolean
}

/** The types of node that `readCode` has a use for. Most nodes have another type. */
const TYPES_OF_INTEREST = new Set([
  'ImportDeclaration',
  'MemberExpression',
  'OptionalMemberExpression',
  'ObjectProperty',
  'StringLiteral',
  'TemplateLiteral',
  'RegExpLiteral',
  'BinaryExpression',
  'AssignmentExpression',
  'CallExpression',
  'OptionalCallExpression',
  'JSXAttribute',
])

const ADDS_SUFFIX = new RegExp(`${UNKNOWN}[-_]`)
const HANDS_ON = /^(?:use[A-Z]|provide$)/

export function noCodeClasses(): CodeClasses {
  return {
    made: new Set(),
    words: new Set(),
    nodes: [],
    texts: [],
    calls: [],
    jsxClasses: [],
    handedOut: new Set(),
    joins: [],
    handed: [],
    callsBem: false,
    handsOutBem: false,
  }
}

const buildsText = (node: Node): boolean =>
  node.type === 'TemplateLiteral' ||
  isSum(node) ||
  calledName(node) === 'join' ||
  isStringConcat(node)

/** `a + b` for `a += b`. Any other node is given back. */
function asSum(node: Node): Node {
  if (node.type !== 'AssignmentExpression' || node.operator !== '+=') return node
  return { ...node, type: 'BinaryExpression', operator: '+' } as Node
}

/** The strings that a node spells or builds. */
export function textsOf(node: Node, known: KnownValues): string[] {
  const text = asSum(node)
  return text.type === 'StringLiteral' || buildsText(text) ? possibleTexts(text, known) : []
}

/** `ns`, `{ ns }` and `[ns]` each hand out `ns`. */
function noteHandedOut(node: Node, found: CodeClasses): void {
  if (node.type === 'Identifier') found.handedOut.add(node.name)
  const inner =
    node.type === 'ObjectExpression' ? membersOf(node).map(([, value]) => value) : itemsOf(node)
  for (const item of inner ?? []) {
    if (item.type === 'Identifier') found.handedOut.add(item.name)
  }
}

/** Gives whether the call is one of ours. */
function readCall(call: Call, bem: BemFunctions, found: CodeClasses): boolean {
  const made = bem.classesOf(call)
  for (const name of made ?? []) found.made.add(name)
  found.callsBem ||= !!made || bem.mayBeUseBem(call)
  if (made) return true

  found.handsOutBem ||= call.arguments.some(
    argument => argument.type === 'Identifier' && !!bem.blockOfResult(argument),
  )
  found.calls.push(call)
  for (const argument of call.arguments) noteHandedOut(argument, found)
  if (HANDS_ON.test(calledName(call))) found.handed.push(...call.arguments.map(node => ({ node })))
  return false
}

/** Gives whether the value may hold a class. */
function readJsxAttribute({ name, value }: JSXAttribute, found: CodeClasses): boolean {
  const prop = name.type === 'JSXIdentifier' ? name.name : name.name.name
  if (value?.type === 'JSXExpressionContainer' && isClassProp(prop)) {
    found.jsxClasses.push(value.expression)
  }
  if (isIdAttribute(prop)) return false
  const node = value?.type === 'JSXExpressionContainer' ? value.expression : value
  if (node && !/^class(?:Name)?$/.test(prop)) found.handed.push({ node, prop })
  return true
}

/** Adds what a script, or an expression of the template, holds. */
export function readCode(
  root: Node,
  origin: CodeOrigin,
  bem: BemFunctions,
  found: CodeClasses,
): void {
  const ids = new Set<Node | undefined>()
  /** The two sides of `a + b`, which are only pieces of a text. */
  const pieces = new Set<Node>()
  /** The `a + b` of `a + b + c` is only the start of a text, and so is `a` before a typed prop. */
  const unfinished = new Set<Node>()
  walk(root, node => {
    if (ids.has(node)) return false
    if (!TYPES_OF_INTEREST.has(node.type)) return
    if (ids.add(idWithin(node)).has(node)) return false

    if (node.type === 'JSXAttribute') return readJsxAttribute(node, found)
    if (isSum(node)) {
      pieces.add(node.left).add(node.right)
      if (buildsText(node.left) || bem.known(node.right)) unfinished.add(node.left)
    }

    const texts = unfinished.has(node) ? [] : textsOf(node, bem.known)
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier' && !node.computed) {
      texts.push(node.key.name)
    }
    if (node.type === 'ObjectProperty' && keyOf(node) === 'class') found.jsxClasses.push(node.value)
    for (const text of texts) addWords(text, found.words, bem.settings)
    if (texts.some(text => ADDS_SUFFIX.test(text))) found.joins.push(asSum(node))

    const isOurCall = isCall(node) && readCall(node, bem, found)
    const isWholeText = node.type === 'RegExpLiteral' || (texts.length > 0 && !pieces.has(node))
    if (isOurCall || isWholeText) found.nodes.push({ node, origin })
  })
}
