import type { Node, ObjectExpression } from '@babel/types'
import { type Flows, OUTSIDE, variableName } from '../component/script/flows'
import {
  type Call,
  calledName,
  isBoolean,
  isCall,
  isFunction,
  isMember,
  itemsOf,
  keyOf,
  literal,
  receiverOf,
  returnsOf,
  unwrap,
  valueOfMember,
} from '../component/script/javascript'
import { isStringConcat, possibleTexts } from '../component/script/texts'
import { VUE_WRAPPERS } from '../component/script/values'
import { UNKNOWN } from '../source/unknown'
import type { BemFunctions } from './bem-functions'
import type { FileHelpers } from './helpers/file-helpers'

/** What the names in an expression mean. */
export interface ClassScope {
  flows: Flows
  bem: BemFunctions
  helpers?: FileHelpers
}

export interface ExpressionClasses {
  /**
   * `node` is where the expression spells the class. It is absent if the class comes from the
   * script.
   */
  classes: { name: string; node?: Node }[]
  /**
   * The expression uses a value from outside the file, such as a prop, so it may give other
   * classes.
   */
  open: boolean
  /** The calls of functions that are not ours, any of which may be a BEM helper. */
  calls: Call[]
}

interface ExpressionWalk extends ClassScope {
  result: ExpressionClasses
  /** The script's variables that we have followed. Each is read only once, so a cycle ends. */
  followed: Set<string>
  /** The current node is in the script, and not in the template's expression. */
  inScript: boolean
}

/** Functions that pass on the classes that they are given. */
const PASSING_FUNCTIONS = new Set([
  ...VUE_WRAPPERS,
  'normalizeClass',
  'clsx',
  'classnames',
  'classNames',
])

/** Methods that give no class that their array or string did not have. */
const PASSING_METHODS = new Set(['filter', 'flat', 'trim', 'toString'])

/** Methods of strings and arrays, which are no BEM helpers. */
const STRING_METHOD = /^(?:join|concat|to(?:Lower|Upper)Case|replace(?:All)?|slice|split)$/

function addTexts(texts: string[], node: Node, { result, inScript }: ExpressionWalk): void {
  for (const name of new Set(texts.flatMap(text => text.split(/\s+/)))) {
    if (name.startsWith(UNKNOWN)) result.open = true
    const hasKnownPart = name.replaceAll(UNKNOWN, '') !== ''
    if (hasKnownPart) result.classes.push({ name, node: inScript ? undefined : node })
  }
}

/** Reads every value that the script may give to a variable. */
function followVariable(variable: Node, state: ExpressionWalk): void {
  const name = variableName(variable)
  if (name === undefined) {
    state.result.open = true
    return
  }
  if (state.followed.has(name)) return
  state.followed.add(name)
  for (const value of state.flows.get(name) ?? [OUTSIDE]) {
    if (value === OUTSIDE) state.result.open = true
    else visit(value, { ...state, inScript: true })
  }
}

function visitObject({ properties }: ObjectExpression, state: ExpressionWalk): void {
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      visit(property, state)
      continue
    }
    const key = keyOf(property)
    const isComputedGetter = key === 'get' && state.inScript
    if (isComputedGetter) visit(valueOfMember(property), state)
    else if (property.computed) visit(property.key, state)
    else addTexts([key ?? UNKNOWN], property.key, state)
  }
}

function joinsWithSpace(call: Call): boolean {
  const [separator] = call.arguments
  return calledName(call) === 'join' && !!separator && literal(separator)?.value === ' '
}

/** A function whose results the file shows in full gives those, and is no helper to guess at. */
function visitFunction(call: Call, state: ExpressionWalk): void {
  // The argument of `const bem = useHelper('card')` is not a class that `bem()` returns.
  const values = state.flows.get(calledName(call))
  const isMadeByCall = !!values?.every(value => value && isCall(unwrap(value)))
  const result = { ...state.result, open: isMadeByCall }
  if (!isMadeByCall) followVariable(call.callee, { ...state, result })
  if (!result.open) return
  state.result.open = true
  state.result.calls.push(call)
}

function visitCall(call: Call, state: ExpressionWalk): void {
  const made = state.bem.classesOf(call)
  if (made) return addTexts(made, call, state)

  const { callee } = call
  const name = calledName(call)
  const passesOn = PASSING_FUNCTIONS.has(name) || state.helpers?.passesOn(call)
  if (passesOn) return visitAll(call.arguments, state)

  const states = state.helpers?.statesOf(call)
  if (states) {
    const receiver = receiverOf(call)
    if (receiver && isCall(receiver)) visit(receiver, state)
    return addTexts(states, call, state)
  }

  const isComponentFunction = !isMember(callee) || callee.object.type === 'ThisExpression'
  if (isComponentFunction) {
    return visitFunction(call, state)
  }

  const joinsArrays = name === 'concat' && !isStringConcat(call)
  if (joinsArrays) return visitAll([callee.object, ...call.arguments], state)
  if (PASSING_METHODS.has(name) || joinsWithSpace(call)) return visit(callee.object, state)
  if (!STRING_METHOD.test(name)) state.result.calls.push(call)
  addTexts(possibleTexts(call, state.bem.known), call, state)
}

function givesNoClass(node: Node): boolean {
  const known = literal(node)
  return known ? typeof known.value !== 'string' : isBoolean(node)
}

function visitAll(nodes: Node[], state: ExpressionWalk): void {
  for (const node of nodes) visit(node, state)
}

function visit(wrapped: Node, state: ExpressionWalk): void {
  const node = unwrap(wrapped)
  if (givesNoClass(node)) return

  const items = isFunction(node) ? returnsOf(node) : itemsOf(node)
  const listed = state.bem.known(node)
  if (items) visitAll(items, state)
  else if (listed)
    addTexts(
      listed.filter(value => typeof value === 'string'),
      node,
      { ...state, inScript: true },
    )
  else if (node.type === 'Identifier' || isMember(node)) followVariable(node, state)
  else if (node.type === 'ObjectExpression') visitObject(node, state)
  else if (isCall(node)) visitCall(node, state)
  else addTexts(possibleTexts(node, state.bem.known), node, state)
}

/** The classes that the value of a `:class` may give. Its names are followed into the script. */
export function readClassExpression(
  root: Node,
  { flows, bem, helpers }: ClassScope,
): ExpressionClasses {
  const result: ExpressionClasses = { classes: [], open: false, calls: [] }
  visit(root, { flows, bem, helpers, result, followed: new Set(), inScript: false })
  return result
}
