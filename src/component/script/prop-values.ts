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
  someNode,
  unwrap,
} from './javascript'
import { definitionOf, literalsOf, type LiteralValue, type NodeInFile } from './literal-types'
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

const declaresVariables = (node: Node): boolean =>
  someNode(node, ({ type }) => type === 'VariableDeclaration')

/** The list of `validator: value => ['a', 'b'].includes(value)`. It may be in a constant. */
function valuesOfValidator(
  validator: Node | undefined,
  { scope }: Props,
): LiteralValue[] | undefined {
  if (!validator || !isFunction(validator)) return undefined
  const results = returnsOf(validator)
  const search = results.length === 1 ? searchIn(unwrap(results[0])) : undefined
  if (!search || !isCall(search) || !isMember(search.callee)) return undefined
  const [sought] = search.arguments
  const [parameter] = validator.params
  if (sought?.type !== 'Identifier' || !parameter || sought.name !== lastName(parameter)) return

  const searched = unwrap(search.callee.object)
  const isConstant = searched.type === 'Identifier' && !declaresVariables(validator)
  const list = isConstant ? definitionOf(searched.name, scope)?.node : searched
  // An empty list is filled by other code.
  if (list?.type !== 'ArrayExpression' || !list.elements.length) return undefined
  const items = list.elements.map(item => (item ? literal(item) : undefined))
  return items.every(item => !!item) ? items.map(({ value }) => value) : undefined
}

/** If a prop may be a boolean, Vue gives it `true` for a bare attribute, and `false` for none. */
function withCastValues(listed: LiteralValue[], runtimeType: Node | undefined): LiteralValue[] {
  const isCast =
    listed.some(value => typeof value === 'boolean') ||
    (!!runtimeType && someNode(runtimeType, node => lastName(node) === 'Boolean'))
  return isCast ? [...new Set([...listed, true, false])] : listed
}

/** Whether a default is `Size.Small`, for a prop of the type `Size`. */
function isMemberOfType(value: Node, type: NodeInFile | undefined): boolean {
  if (!isMember(value) || type?.node.type !== 'TSTypeReference') return false
  return lastName(value.object) === lastName(type.node.typeName)
}

/** Every value that a prop may have, including its default. Undefined if they cannot be listed. */
export function valuesOfProp(
  name: string,
  props: Props,
  ignoresValidator?: boolean,
): LiteralValue[] | undefined {
  const declaration = declarationOf(name, props)
  if ((!props.type && !declaration.size) || !props.defaults.isCertain(name)) return undefined
  const type = typeOfProp(name, props)
  const runtimeType = declaration.get('type')
  const validator = ignoresValidator ? undefined : declaration.get('validator')
  const declared =
    runtimeType && lastName(runtimeType) === 'Boolean'
      ? [true, false]
      : ((type && literalsOf(type)) ?? valuesOfValidator(validator, props))
  if (!declared) return undefined
  const listed = withCastValues(declared, runtimeType)

  const fallback =
    props.defaults.get(name) ?? declaration.get('default') ?? props.fallbacks.get(name)
  if (fallback) {
    const present = listed.filter(value => value !== undefined)
    const known = literal(fallback)
    if (known) return [...present, known.value]
    return isMemberOfType(fallback, type) ? present : undefined
  }
  const required = declaration.get('required')
  const isRequired = props.type ? !type?.isOptional : required && literal(required)?.value === true
  return isRequired ? listed : [...listed, undefined]
}
