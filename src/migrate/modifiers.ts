// A hand-written modifier class, as a property of the directive's object. The runtime's own code
// says whether that gives the same class.
import type { Node } from '@babel/types'
import { parseClassName } from '../classes/class-name'
import type { TemplateValues } from '../component/sfc/template-values'
import type { Element } from '../component/template/template'
import { flagClass, modifier } from '../runtime/names'
import type { Settings } from '../runtime/types'
import type { Condition, Term } from './pieces'
import type { Reason } from './reasons'

export interface Modifier {
  /** The modifiers that it may set. No two properties of one object may share any. */
  names: string[]
  /** `open: !!count`, or `open` alone. */
  code: string
}

/** The tag and the attribute that a class stands in. */
export interface Place {
  element: Element
  base: string
  /** The attribute's value. */
  code: string
  /** The quote that strings can have inside the directive. */
  quote: string
  settings: Settings
  values: () => TemplateValues
}

const IDENTIFIER = /^[a-zA-Z_$][\w$]*$/
/** What needs no escape in a string, in an attribute of HTML or Pug. */
const PLAIN_TEXT = /^[\p{L}\p{N}_:/@%.-]+$/u
const NEEDS_NO_PARENTHESES =
  /^(?:Identifier|(?:Optional)?(?:Member|Call)Expression|UnaryExpression|\w+Literal)$/

const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())

const codeOf = (node: Node, { code }: Place): string => code.slice(node.start!, node.end!)

function operand(node: Node, place: Place): string {
  return NEEDS_NO_PARENTHESES.test(node.type) ? codeOf(node, place) : `(${codeOf(node, place)})`
}

/** Code that is true or not as the condition is, and never a string or a number. */
function flagCode({ node, isNegated }: Condition, place: Place): string {
  if (isNegated && node.type === 'UnaryExpression' && node.operator === '!') {
    return flagCode({ node: node.argument, isNegated: false }, place)
  }
  if (isNegated) return `!${operand(node, place)}`
  const isFlag = place.settings.flagsOnly || place.values().isFlag(node, place.element)
  return isFlag && node.type !== 'SequenceExpression'
    ? codeOf(node, place)
    : `!!${operand(node, place)}`
}

function classOf(key: string, value: unknown, { base, settings }: Place): string {
  return modifier(flagClass(base, key, settings), value, settings).slice(1)
}

/** The key as a person would write it, if that gives the modifier's name back. */
function keyFor(name: string, place: Place): string | undefined {
  const wanted = place.base + place.settings.modifier + name
  if (!PLAIN_TEXT.test(name) || name === '__proto__') return undefined
  const camel = camelCase(name)
  if (IDENTIFIER.test(camel) && classOf(camel, true, place) === wanted) return camel
  if (classOf(name, true, place) !== wanted) return undefined
  return IDENTIFIER.test(name) ? name : place.quote + name + place.quote
}

function toModifier(name: string, key: string, value: string): Modifier {
  return { names: [name], code: key === value && key !== 'true' ? key : `${key}: ${value}` }
}

/** `card--open`, or `card_size_big` where a delimiter of its own sets the value apart. */
function fixedModifier({ name, condition }: Term, place: Place): Modifier | Reason {
  const { modifier: flag, value } = parseClassName(name, place.settings, place.base)
  const key = keyFor(flag!, place)
  if (!key) return 'naming'
  if (value === undefined)
    return toModifier(flag!, key, condition ? flagCode(condition, place) : 'true')

  if (!PLAIN_TEXT.test(value) || classOf(flag!, value, place) !== name) return 'naming'
  const text = place.quote + value + place.quote
  if (!condition) return toModifier(flag!, key, text)
  const sign = condition.isNegated ? '!' : '!!'
  return toModifier(flag!, key, `${sign}${operand(condition.node, place)} && ${text}`)
}

/** `card--size-${size}` or `card--${kind}`. */
function builtModifier(start: string, node: Node, place: Place): Modifier | Reason {
  const { base, settings, element } = place
  const values = place.values().listOf(node, element)
  if (!values?.length) return 'value'
  const givesSame = (classFor: (value: unknown) => string): boolean =>
    values.every(
      value => value !== undefined && value !== null && classFor(value) === start + String(value),
    )

  const rest = start.slice((base + settings.modifier).length)
  if (rest === '') {
    if (!givesSame(value => classOf(String(value), true, place))) return 'value'
    return { names: values.map(String), code: `[${codeOf(node, place)}]: true` }
  }
  const name = rest.slice(0, -settings.modifierValue.length)
  const key = keyFor(name, place)
  if (!key || !givesSame(value => classOf(name, value, place))) return 'value'
  return toModifier(name, key, codeOf(node, place))
}

/** @param term A class that starts with the base and the modifier's delimiter. */
export function readModifier(term: Term, place: Place): Modifier | Reason {
  return term.value ? builtModifier(term.name, term.value, place) : fixedModifier(term, place)
}
