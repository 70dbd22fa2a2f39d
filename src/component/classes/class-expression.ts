import type { Node } from '@babel/types'
import { UNKNOWN } from '../../source/unknown'
import { type Flows, variableName } from '../script/flows'
import {
  isBoolean,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lastName,
  literal,
  returnsOf,
  unwrap,
} from '../script/javascript'
import { possibleTexts } from '../script/texts'

export interface ClassSink {
  /** @param node Where the class is written, if that is in the expression itself and not in the script. */
  add: (name: string, node: Node | undefined) => void
  /** The expression leads out of the file. */
  open: () => void
}

export interface ClassScope {
  flows: Flows
  /** The classes of a call, if it is a call of `b()`. */
  bemClasses: (node: Node) => string[] | undefined
}

/** Functions that pass on what they are given. */
const TRANSPARENT =
  /^(?:computed|ref|shallowRef|reactive|readonly|unref|toValue|normalizeClass|clsx|classnames|classNames)$/

/** Finds the classes that an expression may give as the value of `:class`, following names into the script. */
export function readClassExpression(
  root: Node,
  { flows, bemClasses }: ClassScope,
  sink: ClassSink,
): void {
  const followed = new Set<string>()

  const addTexts = (texts: string[], node: Node | undefined): void => {
    for (const name of new Set(texts.flatMap(text => text.split(/\s+/)))) {
      if (name.startsWith(UNKNOWN)) sink.open()
      if (name.replaceAll(UNKNOWN, '')) sink.add(name, node)
    }
  }

  const follow = (name: string | undefined): void => {
    if (name === undefined) return sink.open()
    if (followed.has(name)) return
    followed.add(name)
    for (const value of flows.get(name) ?? [null]) {
      if (value) visit(value, false)
      else sink.open()
    }
  }

  const visit = (wrapped: Node, local: boolean): void => {
    const node = unwrap(wrapped)
    const each = (nodes: (Node | null)[]): void => nodes.forEach(item => item && visit(item, local))
    const where = (at: Node): Node | undefined => (local ? at : undefined)
    const known = literal(node)
    if ((known && typeof known.value !== 'string') || isBoolean(node)) return
    if (isFunction(node)) return each(returnsOf(node))
    if (node.type === 'Identifier' || isMember(node)) return follow(variableName(node))
    if (node.type === 'ArrayExpression') return each(node.elements)
    if (node.type === 'SpreadElement') return each([node.argument])
    if (node.type === 'ConditionalExpression') return each([node.consequent, node.alternate])
    if (node.type === 'LogicalExpression')
      return each(node.operator === '&&' ? [node.right] : [node.left, node.right])
    if (node.type === 'ObjectExpression') {
      for (const property of node.properties) {
        if (property.type === 'SpreadElement') each([property])
        // The getter of a writable `computed`.
        else if (keyOf(property) === 'get' && !local)
          each([property.type === 'ObjectMethod' ? property : property.value])
        else if (property.computed) each([property.key])
        else addTexts([keyOf(property) ?? UNKNOWN], where(property.key))
      }
      return
    }
    if (!isCall(node)) return addTexts(possibleTexts(node), where(node))

    const made = bemClasses(node)
    if (made) return addTexts(made, where(node))
    const name = lastName(node.callee) ?? ''
    if (TRANSPARENT.test(name)) return each(node.arguments)
    if (!isMember(node.callee) || node.callee.object.type === 'ThisExpression')
      return follow(variableName(node.callee))
    if (name === 'concat') return each([node.callee.object, ...node.arguments])
    const keepsClasses =
      /^(?:filter|flat|trim)$/.test(name) ||
      (name === 'join' && node.arguments.length && literal(node.arguments[0])?.value === ' ')
    if (keepsClasses) each([node.callee.object])
    else addTexts(possibleTexts(node), where(node))
  }

  visit(root, true)
}
