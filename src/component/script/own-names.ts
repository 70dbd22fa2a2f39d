// Finds out whether a script defines a name, such as `b`, for its template.
import type { Node } from '@babel/types'
import { OPTIONS_WITH_MEMBERS } from './instance'
import {
  calledName,
  isCall,
  keyOf,
  lastName,
  literalText,
  membersOf,
  someNode,
  unwrap,
} from './javascript'
import { type Script, writtenOptions } from './script'
import { readProps } from './typed-props'

/** The names in `['a']`, `{ a: 1 }` or `() => ({ a: 1 })`. */
function namesIn(wrapped: Node | undefined): (string | undefined)[] {
  const node = wrapped && unwrap(wrapped)
  if (node?.type !== 'ArrayExpression') return membersOf(node).map(([name]) => name)
  return node.elements.filter(item => item !== null).map(literalText)
}

/** The value in `const name = value` or `{ name: value }`. */
function valueGivenTo(name: string, node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator' && lastName(node.id) === name) return node.init
  if (node.type === 'ObjectProperty' && keyOf(node) === name) return node.value
}

function holdsBareUseBem({ programs }: Script, name: string, composableName: string): boolean {
  const isBareUseBem = (node: Node): boolean => {
    const value = valueGivenTo(name, node)
    if (!value || !isCall(value) || value.arguments.length) return false
    return ['useBem', composableName].includes(calledName(value))
  }
  return programs.some(program => someNode(program, isBareUseBem))
}

/**
 * As `scriptOffers`, but `const b = useBem()` does not count. That `b` does the same as the `b` of
 * `vuePlugin()`.
 */
export function scriptBinds(script: Script, name: string, composableName: string): boolean {
  return scriptOffers(script, name) && !holdsBareUseBem(script, name, composableName)
}

/** Whether the template can use `name` as a variable, a prop or another member of the component. */
export function scriptOffers(script: Script, name: string): boolean {
  const isInOptions = writtenOptions(script).some(
    ([option = '', value]) =>
      OPTIONS_WITH_MEMBERS.includes(option) && namesIn(value).includes(name),
  )
  if (isInOptions || !script.hasSetup) return isInOptions
  if (script.bindings.has(name)) return true
  const props = readProps(script, () => undefined)
  return props.typeMembers().has(name) || namesIn(props.runtime).includes(name)
}
