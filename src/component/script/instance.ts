// Finds the option that gives a component's instance a member: `data` for `this.open`, for example.
import type { Node } from '@babel/types'
import { isFunction, literalText, returnsOf, unwrap } from './javascript'
import { Properties } from './properties'
import type { Script } from './script'

/** The source does not show whether the instance has the member, or which value it has. */
export const IN_DOUBT = 'in doubt'

/** In the order in which a template looks a name up. */
export const OPTIONS_WITH_MEMBERS = ['setup', 'data', 'props', 'inject', 'computed', 'methods']

interface InstanceMember {
  option: string
  /** One value for each `return` of the option. */
  values: Node[]
}

/** Finds what `name` means in the template, and `this.name` in the script. It ignores mixins. */
export type FindMember = (name: string) => InstanceMember | typeof IN_DOUBT | undefined

/** Gives the values that an option has for a name, or an empty list if it has none. */
type FindValues = (name: string) => Node[] | typeof IN_DOUBT

function valueFinder(options: Properties, key: string): FindValues {
  const option = options.get(key)
  if (!options.isCertain(key)) return () => IN_DOUBT
  if (!option) return () => []
  const node = unwrap(option)
  if (node.type === 'ArrayExpression') {
    const names = new Set(node.elements.map(item => (item ? literalText(item) : undefined)))
    return name => (names.has(name) || names.has(undefined) ? IN_DOUBT : [])
  }
  const objects = (isFunction(node) ? returnsOf(node) : [node]).map(item => new Properties(item))
  return name => {
    const values = objects.flatMap(object => object.get(name) ?? [])
    const isInSomeOnly = values.length > 0 && values.length < objects.length
    return isInSomeOnly || objects.some(object => !object.isCertain(name)) ? IN_DOUBT : values
  }
}

export function memberFinder({ options }: Script): FindMember {
  const finders = new Map(OPTIONS_WITH_MEMBERS.map(key => [key, valueFinder(options, key)]))
  return name => {
    let member: InstanceMember | undefined
    for (const [option, findValues] of finders) {
      const values = findValues(name)
      if (values === IN_DOUBT && !member) return IN_DOUBT
      if (values === IN_DOUBT || !values.length) continue
      // If two options have the name, Vue 2 and Vue 3 choose different ones.
      if (member) return IN_DOUBT
      member = { option, values }
    }
    return member
  }
}
