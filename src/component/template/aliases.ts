import { boundNames } from '../script/javascript'
import { parseExpression } from '../script/parse'
import type { Attribute, Element } from './template'

/** Vue 2's `slot-scope` and `scope`. Unlike with `v-slot`, the element itself can use the names. */
const LEGACY_SLOT = /^(?:slot-)?scope$/
const SLOT = /^(?:v-slot\b|#)/
const LOOP_KEYWORD = /\s(?:in|of)\s/
const OUTER_PARENTHESES = /^\(|\)$/g
const WORD = /[\w$]+/g

/**
 * The part of an attribute that declares names: `item, index` for `v-for="(item, index) in all"`.
 */
function parametersIn({ name, value = '' }: Attribute, forChildren: boolean): string {
  if (name === 'v-for') return value.split(LOOP_KEYWORD)[0].trim().replace(OUTER_PARENTHESES, '')
  const isSlot = LEGACY_SLOT.test(name) || (forChildren && SLOT.test(name))
  return isSlot ? value : ''
}

/**
 * The names that an element's `v-for` or `v-slot` binds.
 *
 * @param forChildren Also those of `v-slot`, which only the element's children see.
 */
export function aliasesOf(element: Element, forChildren: boolean): string[] {
  return element.attributes.flatMap(attribute => {
    const parameters = parametersIn(attribute, forChildren)
    if (!parameters) return []
    const { node } = parseExpression(`(${parameters}) => 0`, true)
    return node?.type === 'ArrowFunctionExpression' ? node.params.flatMap(boundNames) : []
  })
}

/** A quick list without parsing. It has every name of `aliasesOf`, and may have other words. */
export function mightBeAliases({ attributes }: Element): string[] {
  const words: string[] = []
  for (const attribute of attributes) {
    const parameters = parametersIn(attribute, true)
    if (parameters) words.push(...(parameters.match(WORD) ?? []))
  }
  return words
}

/** Whether a `v-for` or a slot declares `name` for this element, and so shadows the script's. */
export function templateBinds(element: Element, name: string): boolean {
  for (let scope: Element | undefined = element; scope; scope = scope.parent) {
    const mentionsName = scope.attributes.some(({ value }) => value?.includes(name))
    if (mentionsName && aliasesOf(scope, scope !== element).includes(name)) return true
  }
  return false
}
