// The places of the classes in one string, key or call of a script or an expression.
import type { Node, ObjectProperty, RegExpLiteral } from '@babel/types'
import { isCall, isMember } from '../../component/script/javascript'
import { textOf } from '../../source/source-file'
import type { BemFunctions } from '../bem-functions'
import { type ClassRef, refOf } from '../class-ref'
import { textsOf } from '../code-classes'
import { partsIn, refsInText } from '../text-classes'
import { type Code, rangeOfNode } from './code'
import { refsInCall } from './in-calls'

const BETWEEN_ESCAPES = /(?:\\.)*([^\\]*)/dg

/** A class is at each place that spells it out, or else in the whole of the code that builds it. */
function stringRefs(node: Node, code: Code): ClassRef[] {
  const { names } = code
  const parts = textsOf(node, code.known).flatMap(text => partsIn(text, names.naming))
  if (!parts.length) return []
  const range = rangeOfNode(node, code)
  const source = textOf(range)
  const spelled = partsIn(source, names.naming)
  const roles = new Map(parts.map(({ name, role }) => [name, role]))
  const isLoose = code.isScript && node.type === 'StringLiteral' && roles.has(node.value)

  return [...roles].flatMap(([name, role]) => {
    const places = spelled
      .filter(({ start, end }) => source.slice(start, end) === name)
      .map(({ start, end }) => range.file.range(range.start + start, range.start + end))
    return (places.length ? places : [range]).map(place => ({
      ...refOf(name, place, 'text', names, role),
      isLoose,
    }))
  })
}

/** `/\bcard__title\b/`, as a test may have it. */
function patternRefs({ pattern, start }: RegExpLiteral, code: Code): ClassRef[] {
  return [...pattern.matchAll(BETWEEN_ESCAPES)]
    .flatMap(({ indices }) => {
      const [from, to] = indices![1]!
      return refsInText(code.rangeOf(start! + 1 + from, start! + 1 + to), code.names)
    })
    .map(ref => ({ ...ref, role: 'names' }))
}

/** Outside a class binding, `{ card__title: on }` may as well be data that code reads by its key. */
function keyRefs({ key, shorthand }: ObjectProperty, code: Code): ClassRef[] {
  const range = rangeOfNode(key, code)
  return partsIn(textOf(range), code.names.naming).map(({ name }) => ({
    ...refOf(name, range, code.isClassBinding ? 'text' : 'built', code.names),
    bare: { quote: code.quote, isShorthand: shorthand },
  }))
}

/** @param node One of those that `readCode` has collected. */
export function refsInNode(node: Node, code: Code, bem: BemFunctions): ClassRef[] {
  if (node.type === 'ObjectProperty') return keyRefs(node, code)
  if (node.type === 'RegExpLiteral') return patternRefs(node, code)
  const ours = isCall(node) && bem.read(node)
  if (!ours) return stringRefs(node, code)
  // A script reaches the mixin's `b` through `this`. A bare `b` may be any function's parameter.
  const mayBeOther = code.isScript && !isMember(node.callee) && !bem.blockOfResult(node.callee)
  return mayBeOther ? [] : refsInCall(node, ours.block, ours.args, code)
}
