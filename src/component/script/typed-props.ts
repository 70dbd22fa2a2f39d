// Reads a component's props. A prop of the type `'s' | 'm'` has a known list of values.
import type { Node } from '@babel/types'
import { lazy } from '../../source/require'
import {
  calledName,
  isCall,
  isMember,
  keyOf,
  lastName,
  membersOf,
  unwrap,
  walk,
} from './javascript'
import { type LiteralValue, membersOfType, type NodeInFile, type TypeScope } from './literal-types'
import { Properties } from './properties'
import { type Script, writtenOptions } from './script'

/** The values that an expression may have, if the source lists them. */
export type KnownValues = (node: Node) => LiteralValue[] | undefined

export const NO_KNOWN_VALUES: KnownValues = () => undefined

/** How a script declares and names its props. */
export interface Props {
  /** The type argument of `defineProps`. */
  type?: Node
  /** The value of the `props` option, or the argument of `defineProps()`. */
  runtime?: Node
  /** The properties of `runtime`. */
  declarations: Properties
  /** The members of `type`. They are read on first use, because that may parse other files. */
  typeMembers: () => Map<string, NodeInFile>
  scope: TypeScope
  /** The variables that hold all props: the `props` of `const props = defineProps()`. */
  objects: Set<string>
  /** The prop that each variable holds: `scale` and `size` for `const { size: scale } = …`. */
  destructured: Map<string, string>
  /** The default values from `withDefaults`. */
  defaults: Properties
  /** The default values from destructuring. */
  fallbacks: Map<string, Node>
}

function isPropsCall(wrapped: Node | null | undefined, props: Props): boolean {
  const node = wrapped && unwrap(wrapped)
  if (!node || !isCall(node)) return false
  const [first] = node.arguments
  if (calledName(node) === 'toRefs') return !!first && props.objects.has(lastName(first) ?? '')
  if (calledName(node) === 'withDefaults') return isPropsCall(first, props)
  return calledName(node) === 'defineProps'
}

function readVariable(id: Node, props: Props): void {
  if (id.type === 'Identifier') props.objects.add(id.name)
  if (id.type !== 'ObjectPattern') return
  for (const property of id.properties) {
    const name = keyOf(property)
    if (!name || property.type !== 'ObjectProperty') continue
    const { value } = property
    const variable = value.type === 'AssignmentPattern' ? value.left : value
    if (variable.type === 'Identifier') props.destructured.set(variable.name, name)
    if (value.type === 'AssignmentPattern') props.fallbacks.set(name, value.right)
  }
}

function readMacro(node: Node, props: Props): void {
  if (node.type === 'VariableDeclarator' && isPropsCall(node.init, props)) {
    readVariable(node.id, props)
  } else if (isCall(node) && calledName(node) === 'withDefaults') {
    props.defaults = new Properties(node.arguments[1])
  } else if (isCall(node) && calledName(node) === 'defineProps') {
    props.type = node.typeParameters?.params[0]
    props.runtime = node.arguments[0]
  }
}

/** @param imported Reads a file that the script imports types from. */
export function readProps(script: Script, imported: TypeScope['imported']): Props {
  const scope: TypeScope = { programs: script.programs, imported }
  const props: Props = {
    runtime: new Map(writtenOptions(script)).get('props'),
    declarations: new Properties(),
    typeMembers: lazy(() => (props.type ? membersOfType({ node: props.type, scope }) : new Map())),
    scope,
    objects: new Set(['$props']),
    destructured: new Map(),
    defaults: new Properties(),
    fallbacks: new Map(),
  }
  for (const statement of script.programs.flatMap(({ body }) => body)) {
    if (statement.type === 'VariableDeclaration' || statement.type === 'ExpressionStatement') {
      walk(statement, node => readMacro(node, props))
    }
  }
  if (props.runtime) props.declarations.add(props.runtime)
  return props
}

/** The `T` of `String as PropType<T>`, alone or as the `type` of a prop's options. */
function typeInRuntimeProp(prop: Node | undefined): Node | undefined {
  const cast = prop?.type === 'ObjectExpression' ? new Map(membersOf(prop)).get('type') : prop
  const type = cast?.type === 'TSAsExpression' ? cast.typeAnnotation : undefined
  if (type?.type !== 'TSTypeReference' || lastName(type.typeName) !== 'PropType') return undefined
  return type.typeParameters?.params[0]
}

export function typeOfProp(name: string, props: Props): NodeInFile | undefined {
  if (props.type) return props.typeMembers().get(name)
  const node = typeInRuntimeProp(props.declarations.get(name))
  return node && { node, scope: props.scope }
}

/** The prop that an expression reads: `size`, `props.size`, `this.size` or `size.value`. */
export function propReadBy(
  wrapped: Node,
  props: Props,
  isHidden: (name: string) => boolean,
): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') {
    return isHidden(node.name) ? undefined : (props.destructured.get(node.name) ?? node.name)
  }
  if (!isMember(node)) return undefined
  const object = lastName(node.object) ?? ''
  if (node.object.type === 'ThisExpression' || props.objects.has(object)) return lastName(node)
  const isRef = lastName(node) === 'value' && props.destructured.has(object)
  return isRef ? propReadBy(node.object, props, isHidden) : undefined
}
