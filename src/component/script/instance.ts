// Which option of a component gives its instance a member, where the source leaves no doubt.
import type { Node } from '@babel/types'
import { isFunction, keyOf, literalText, returnsOf, unwrap, valueOfMember } from './javascript'
import { optionsObject, type Script } from './script'

/** The code does not show whether an object has a key, or which value it has. */
export const IN_DOUBT = 'in doubt'

/** In the order in which a template looks a name up. */
const OPTIONS_WITH_MEMBERS = ['setup', 'data', 'props', 'inject', 'computed', 'methods'] as const

export interface InstanceMember {
  option: (typeof OPTIONS_WITH_MEMBERS)[number]
  /** One for each `return` of the option. */
  values: Node[]
}

/** The value of a key. A spread or a computed key that comes after it may replace it. */
export function valueOfKey(wrapped: Node, key: string): Node | typeof IN_DOUBT | undefined {
  const node = unwrap(wrapped)
  if (node.type !== 'ObjectExpression') return IN_DOUBT
  for (const property of node.properties.toReversed()) {
    if (property.type === 'SpreadElement' || keyOf(property) === undefined) return IN_DOUBT
    if (keyOf(property) === key) return valueOfMember(property)
  }
  return undefined
}

/** An option of the component, such as `data`. */
export function optionOf({ definitions }: Script, key: string): Node | typeof IN_DOUBT | undefined {
  const values = definitions.map(definition => {
    const options = optionsObject(definition)
    return options ? valueOfKey(options, key) : IN_DOUBT
  })
  return values.findLast(value => value !== undefined)
}

/** The values that one option gives a name. The list is empty if the option does not have it. */
function valuesIn(option: Node, name: string): Node[] | typeof IN_DOUBT {
  const node = unwrap(option)
  if (node.type === 'ArrayExpression') {
    const names = node.elements.map(item => (item ? literalText(item) : undefined))
    return names.includes(name) || names.includes(undefined) ? IN_DOUBT : []
  }
  const values = (isFunction(node) ? returnsOf(node) : [node]).map(item => valueOfKey(item, name))
  if (values.every(value => value === undefined)) return []
  const isSettled = values.every(value => typeof value === 'object')
  return isSettled ? values : IN_DOUBT
}

/** What `name` means in the template, and `this.name` in the script. Mixins are not considered. */
export function memberOf(
  script: Script,
  name: string,
): InstanceMember | typeof IN_DOUBT | undefined {
  let member: InstanceMember | undefined
  for (const option of OPTIONS_WITH_MEMBERS) {
    const node = optionOf(script, option)
    const values = typeof node === 'object' ? valuesIn(node, name) : (node ?? [])
    if (values === IN_DOUBT && !member) return IN_DOUBT
    if (values === IN_DOUBT || !values.length) continue
    // Vue 2 and Vue 3 differ in which of two members wins.
    if (member) return IN_DOUBT
    member = { option, values }
  }
  return member
}
