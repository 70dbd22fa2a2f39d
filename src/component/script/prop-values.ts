// Lists the values of a prop, from its type, its validator and its default.
import type { Node } from '@babel/types'
import {
  calledName,
  isCall,
  isFunction,
  isMember,
  lastName,
  literal,
  membersOf,
  returnsOf,
  unwrap,
} from './javascript'
import { literalsOf, type LiteralValue } from './literal-types'
import { type Props, typeOfProp } from './typed-props'

function declarationOf(name: string, props: Props): Map<string | undefined, Node> {
  const declared = props.declarations.get(name)
  if (!declared || !props.declarations.isCertain(name)) return new Map()
  const node = unwrap(declared)
  if (node.type !== 'ObjectExpression') return new Map([['type', declared]])
  // A spread may override the type or add a default.
  const hasSpread = node.properties.some(({ type }) => type === 'SpreadElement')
  return new Map(hasSpread ? [] : membersOf(node))
}

/** The call in `list.includes(value)`, `list.indexOf(value) !== -1` and similar tests. */
function searchIn(node: Node): Node | undefined {
  if (node.type !== 'BinaryExpression') return calledName(node) === 'includes' ? node : undefined
  const test = `${node.operator} ${literal(node.right)?.value}`
  const isFound = ['!== -1', '!= -1', '> -1', '>= 0'].includes(test)
  return isFound && calledName(node.left) === 'indexOf' ? node.left : undefined
}

/** The list of `validator: value => ['a', 'b'].includes(value)`. */
function valuesOfValidator(validator: Node | undefined): LiteralValue[] | undefined {
  if (!validator || !isFunction(validator)) return undefined
  const results = returnsOf(validator)
  const search = results.length === 1 ? searchIn(unwrap(results[0])) : undefined
  if (!search || !isCall(search) || !isMember(search.callee)) return undefined
  const [sought] = search.arguments
  const [parameter] = validator.params
  if (sought?.type !== 'Identifier' || !parameter || sought.name !== lastName(parameter)) return

  const list = unwrap(search.callee.object)
  if (list.type !== 'ArrayExpression') return undefined
  const items = list.elements.map(item => (item ? literal(item) : undefined))
  return items.every(item => !!item) ? items.map(({ value }) => value) : undefined
}

/** Every value that a prop may have, including its default. Undefined if they cannot be listed. */
export function valuesOfProp(name: string, props: Props): LiteralValue[] | undefined {
  const declaration = declarationOf(name, props)
  if (!props.type && !declaration.size) return undefined
  const type = typeOfProp(name, props)
  const runtimeType = declaration.get('type')
  const listed =
    runtimeType && lastName(runtimeType) === 'Boolean'
      ? [true, false]
      : ((type && literalsOf(type)) ?? valuesOfValidator(declaration.get('validator')))
  if (!listed) return undefined

  const fallback = props.defaults.get(name) ?? declaration.get('default')
  if (fallback) {
    const known = literal(fallback)
    return known && [...listed.filter(value => value !== undefined), known.value]
  }
  const required = declaration.get('required')
  const isRequired = props.type ? !type?.isOptional : required && literal(required)?.value === true
  return isRequired ? listed : [...listed, undefined]
}
