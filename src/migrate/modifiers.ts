// Turns a class such as `card--open` into a property of the directive's object: `{ open: true }`.
// Each result is checked with the runtime's own naming functions.
import type { Node } from '@babel/types'
import { parseClassName } from '../classes/class-name'
import type { TemplateValues } from '../component/sfc/template-values'
import type { Element } from '../component/template/template'
import { flagClass, modifier } from '../runtime/names'
import type { Settings } from '../runtime/types'
import type { HelperCalls } from './helpers/helper-calls'
import type { ClassCondition, WrittenClass } from './pieces'
import type { Reason } from './reasons'

export interface ModifierProperty {
  /** The names of the modifiers that it may set. No other property may set the same name. */
  names: string[]
  /** `open: !!count`, or `open` alone. */
  code: string
}

/** What the migration of each tag needs to know about the component. */
export interface MigrationContext {
  settings: Settings
  typescript: boolean
  isVue2: boolean
  values: () => TemplateValues
  helpers: HelperCalls
}

/** The tag and the attribute that a modifier's class is written in. */
export interface ModifierSite extends MigrationContext {
  element: Element
  /** The class that the modifier extends: `card` or `card__title`. */
  base: string
  /** The attribute's value. */
  code: string
  /** The quote that strings can have inside the directive. */
  quote: string
}

const IDENTIFIER = /^[a-zA-Z_$][\w$]*$/
/** Text that needs no escaping in a string inside an HTML or Pug attribute. */
const PLAIN_TEXT = /^[\p{L}\p{N}_:/@%.-]+$/u
const NEEDS_NO_PARENTHESES =
  /^(?:Identifier|(?:Optional)?(?:Member|Call)Expression|UnaryExpression|\w+Literal)$/

const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())

const codeOf = (node: Node, { code }: ModifierSite): string => code.slice(node.start!, node.end!)

function operand(node: Node, site: ModifierSite): string {
  return NEEDS_NO_PARENTHESES.test(node.type) ? codeOf(node, site) : `(${codeOf(node, site)})`
}

/**
 * The condition as code that is never a string or a number. `{ open: 1 }` would give `--open-1`.
 */
function flagCode({ node, isNegated, givesValue }: ClassCondition, site: ModifierSite): string {
  if (isNegated && node.type === 'UnaryExpression' && node.operator === '!') {
    return flagCode({ node: node.argument, isNegated: false }, site)
  }
  if (isNegated) return `!${operand(node, site)}`
  const isFlag = givesValue || site.settings.flagsOnly || site.values().isFlag(node, site.element)
  return isFlag && node.type !== 'SequenceExpression'
    ? codeOf(node, site)
    : `!!${operand(node, site)}`
}

function classOf(key: string, value: unknown, { base, settings }: ModifierSite): string {
  return modifier(flagClass(base, key, settings), value, settings).slice(1)
}

/** The key for a modifier, in camelCase if possible. Undefined if no key gives the same class. */
function keyFor(name: string, site: ModifierSite): string | undefined {
  const wanted = site.base + site.settings.modifier + name
  if (!PLAIN_TEXT.test(name) || name === '__proto__') return undefined
  const camel = camelCase(name)
  if (IDENTIFIER.test(camel) && classOf(camel, true, site) === wanted) return camel
  if (classOf(name, true, site) !== wanted) return undefined
  return IDENTIFIER.test(name) ? name : site.quote + name + site.quote
}

function toModifier(name: string, key: string, value: string): ModifierProperty {
  return { names: [name], code: key === value && key !== 'true' ? key : `${key}: ${value}` }
}

/** A class with fixed text: `card--open`, or `card_size_big` if values have their own delimiter. */
function fixedModifier(
  { name, condition }: WrittenClass,
  site: ModifierSite,
): ModifierProperty | Reason {
  const { modifier: flag, value } = parseClassName(name, site.settings, site.base)
  const key = keyFor(flag!, site)
  if (!key) return 'naming'
  if (value === undefined)
    return toModifier(flag!, key, condition ? flagCode(condition, site) : 'true')

  if (!PLAIN_TEXT.test(value) || classOf(flag!, value, site) !== name) return 'naming'
  const text = site.quote + value + site.quote
  if (!condition) return toModifier(flag!, key, text)
  const sign = condition.isNegated ? '!' : '!!'
  return toModifier(flag!, key, `${sign}${operand(condition.node, site)} && ${text}`)
}

/** A class that ends in an expression: `card--size-${size}` or `card--${kind}`. */
function builtModifier(start: string, node: Node, site: ModifierSite): ModifierProperty | Reason {
  const { base, settings, element } = site
  const values = site.values().listOf(node, element)
  if (!values?.length) return 'value'
  const givesSame = (classFor: (value: unknown) => string): boolean =>
    values.every(
      value => value !== undefined && value !== null && classFor(value) === start + String(value),
    )

  const rest = start.slice((base + settings.modifier).length)
  if (rest === '') {
    if (!givesSame(value => classOf(String(value), true, site))) return 'value'
    return { names: values.map(String), code: `[${codeOf(node, site)}]: true` }
  }
  const name = rest.slice(0, -settings.modifierValue.length)
  const key = keyFor(name, site)
  if (!key || !givesSame(value => classOf(name, value, site))) return 'value'
  return toModifier(name, key, codeOf(node, site))
}

/** @param term A class that starts with the base and the modifier's delimiter. */
export function readModifier(term: WrittenClass, site: ModifierSite): ModifierProperty | Reason {
  return term.value ? builtModifier(term.name, term.value, site) : fixedModifier(term, site)
}
