import type { Node } from '@babel/types'
import { isBoolean, keyOf, literal, unwrap } from '../component/script/javascript'
import type { Directive } from '../component/template/directive'
import { baseClass, flagClass, modifier } from '../runtime/names'
import type { Settings } from '../runtime/types'
import { argument, type Code, condition, join, quote } from './code'
import { callHelper } from './helpers'

/** The classes of a directive: text where they are known, and code that gives the rest. */
type Term = string | Code

interface Arguments {
  modifiers: Map<string, Node>
  extras: string[]
}

/** Sorts a value into modifiers and extra classes. Gives up on whatever may hold keys that the source does not show. */
function collect(wrapped: Node | null, found: Arguments): boolean {
  if (!wrapped) return true
  const node = unwrap(wrapped)
  if (node.type === 'ArrayExpression') return node.elements.every(item => collect(item, found))
  if (node.type !== 'ObjectExpression') {
    const known = literal(node)
    if (known?.value && typeof known.value === 'string') found.extras.push(known.value)
    return !!known
  }
  return node.properties.every(property => {
    if (property.type !== 'ObjectProperty') return false
    const key = keyOf(property)
    if (key === undefined || key === '__proto__') return false
    const overruled = found.modifiers.get(key)
    // An overruled value still has to be evaluated, unless it is a literal.
    if (overruled && !literal(overruled)) return false
    found.modifiers.delete(key)
    found.modifiers.set(key, property.value)
    return true
  })
}

const toCode = (term: Term): Code => (typeof term === 'string' ? [quote(term)] : term)

function modifierTerm(flag: string, value: Node, settings: Settings): Term {
  const node = unwrap(value)
  const choice = (test: Node, yes: Term, no: Term): Code => [
    '(',
    ...condition(test),
    ' ? ',
    ...toCode(yes),
    ' : ',
    ...toCode(no),
    ')',
  ]
  const known = literal(node)
  if (known) return modifier(flag, known.value, settings)
  if (settings.flagsOnly || isBoolean(node)) return choice(value, flag, '')
  if (node.type === 'ConditionalExpression')
    return choice(
      node.test,
      modifierTerm(flag, node.consequent, settings),
      modifierTerm(flag, node.alternate, settings),
    )
  if (node.type === 'LogicalExpression' && node.operator === '&&' && isBoolean(node.left))
    return choice(node.left, modifierTerm(flag, node.right, settings), '')
  return callHelper('modifier', [`${quote(flag)}, `, ...argument(value)], settings)
}

/** Evaluates a directive as far as its source allows: to its classes, to one concatenation, or not at all. */
export function precompute(
  { name, value, extras }: Directive,
  block: string,
  settings: Settings,
): Term | undefined {
  const found: Arguments = { modifiers: new Map(), extras: [] }
  const words = extras.flatMap(word => word.text ?? [])
  if (name?.code !== undefined || words.length < extras.length) return undefined
  if (settings.flagsOnly)
    for (const word of words) found.modifiers.set(word, { type: 'BooleanLiteral', value: true })
  if (!collect(value ?? null, found)) return undefined
  if (!settings.flagsOnly) found.extras.push(...words)

  const base = baseClass(block, name?.text, settings)
  const terms: Term[] = [base]
  const modifiers = [...found.modifiers].map(([key, node]) =>
    modifierTerm(flagClass(base, key, settings), node, settings),
  )
  for (const term of [...modifiers, ...found.extras.map(extra => ` ${extra}`)]) {
    if (typeof term === 'string' && typeof terms.at(-1) === 'string')
      terms[terms.length - 1] += term
    else if (term) terms.push(term)
  }
  return terms.length === 1 ? terms[0] : join(terms.map(toCode), ' + ')
}
