import type { Node, ObjectExpression } from '@babel/types'
import { isBoolean, keyOf, literal, unwrap } from '../component/script/javascript'
import type { Directive } from '../component/template/directive'
import { baseClass, flagClass, modifier } from '../runtime/names'
import type { Settings } from '../runtime/types'
import { argument, type GeneratedCode, condition, join, quote } from './code'
import { callHelper } from './helpers'

/** The classes as a string if they are known at build time, or else the code that computes them. */
export type ClassOutput = string | GeneratedCode

/** The classes that a directive adds to the class of its block or element. */
interface DirectiveArguments {
  /** The value of each modifier, by name. */
  modifiers: Map<string, Node>
  /** Classes that are added as they are. */
  extras: string[]
}

/**
 * Computes as much of a directive as possible at build time.
 *
 * - `v-bem:title` gives the text `card__title`.
 * - `v-bem="{ open: !shut }"` gives the code `'card' + (!shut ? ' card--open' : '')`.
 * - `v-bem="mods"` gives undefined, so the runtime has to compute it.
 */
export function precompute(
  directive: Directive,
  block: string,
  settings: Settings,
): ClassOutput | undefined {
  const { name } = directive
  const hasDynamicName = name?.code !== undefined
  if (hasDynamicName) return undefined
  const args = readArguments(directive, settings)
  if (!args) return undefined

  const base = baseClass(block, name?.text, settings)
  const modifiers = [...args.modifiers].map(([key, value]) =>
    modifierTerm(flagClass(base, key, settings), value, settings),
  )
  const extras = args.extras.map(extra => ` ${extra}`)
  return concatenate(base, [...modifiers, ...extras])
}

function readArguments(
  { value, extras }: Directive,
  settings: Settings,
): DirectiveArguments | undefined {
  const words = extras.flatMap(word => word.text ?? [])
  const hasDynamicWord = words.length < extras.length
  if (hasDynamicWord) return undefined

  const found: DirectiveArguments = { modifiers: new Map(), extras: [] }
  // For vue-simple-bem, `.wide` is a modifier that the value can override. Otherwise it is a class.
  if (settings.flagsOnly) {
    for (const word of words) found.modifiers.set(word, { type: 'BooleanLiteral', value: true })
  }
  if (value && !collect(value, found)) return undefined
  if (!settings.flagsOnly) found.extras.push(...words)
  return found
}

/**
 * Splits a value into modifiers and extra classes. Returns false if the keys are unknown, as in
 * `mods` or `{ ...mods }`.
 */
function collect(wrapped: Node, found: DirectiveArguments): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ArrayExpression') {
    return node.elements.every(item => !item || collect(item, found))
  }
  if (node.type === 'ObjectExpression') return collectModifiers(node, found.modifiers)

  const known = literal(node)
  if (!known) return false
  if (known.value && typeof known.value === 'string') found.extras.push(known.value)
  return true
}

function collectModifiers(object: ObjectExpression, modifiers: Map<string, Node>): boolean {
  for (const property of object.properties) {
    if (property.type !== 'ObjectProperty') return false
    const key = keyOf(property)
    if (key === undefined || key === '__proto__') return false
    // The overridden value of a repeated key may have side effects, so leave it to the runtime.
    const overruled = modifiers.get(key)
    if (overruled && !literal(overruled)) return false
    // Deleted first, so that the values stay in source order.
    modifiers.delete(key)
    modifiers.set(key, property.value)
  }
  return true
}

/** What one modifier adds. `flag` is its class for the value `true`, such as ` card--open`. */
function modifierTerm(flag: string, value: Node, settings: Settings): ClassOutput {
  const node = unwrap(value)
  const known = literal(node)
  if (known) return modifier(flag, known.value, settings)
  if (settings.flagsOnly || isBoolean(node)) return choice(value, flag, '')

  if (node.type === 'ConditionalExpression') {
    const yes = modifierTerm(flag, node.consequent, settings)
    const no = modifierTerm(flag, node.alternate, settings)
    return choice(node.test, yes, no)
  }
  if (node.type === 'LogicalExpression' && node.operator === '&&' && isBoolean(node.left)) {
    return choice(node.left, modifierTerm(flag, node.right, settings), '')
  }
  return callHelper('modifier', [`${quote(flag)}, `, ...argument(value)], settings)
}

function choice(test: Node, yes: ClassOutput, no: ClassOutput): GeneratedCode {
  return ['(', ...condition(test), ' ? ', ...toCode(yes), ' : ', ...toCode(no), ')']
}

/** Joins terms with `+`. Neighbours that are both text become one text. */
function concatenate(first: string, rest: ClassOutput[]): ClassOutput {
  const terms: ClassOutput[] = [first]
  for (const term of rest) {
    const last = terms.at(-1)
    if (typeof term === 'string' && typeof last === 'string') {
      terms[terms.length - 1] = last + term
    } else if (term !== '') {
      terms.push(term)
    }
  }
  return terms.length === 1 ? terms[0] : join(terms.map(toCode), ' + ')
}

const toCode = (term: ClassOutput): GeneratedCode =>
  typeof term === 'string' ? [quote(term)] : term
