// The props whose types list their values, and the expressions that read them.
import type { Node } from '@babel/types'
import { memoize } from '../../source/memoize'
import type { Flows } from './flows'
import {
  boundNames,
  calledName,
  isCall,
  isMember,
  keyOf,
  lastName,
  membersOf,
  unwrap,
  walk,
} from './javascript'
import {
  literalsOf,
  type LiteralValue,
  membersOfType,
  type Scoped,
  type TypeScope,
} from './literal-types'
import { optionsObject, type Script } from './script'

/** The values that an expression may have, if it reads a prop whose type lists them. */
export type KnownValues = (node: Node) => LiteralValue[] | undefined

export const NO_KNOWN_VALUES: KnownValues = () => undefined

/** How a script declares and names its props. */
export interface Props {
  /** The type argument of `defineProps`. */
  type?: Node
  /** The object of the `props` option, or of `defineProps({ … })`. */
  runtime?: Node
  /** The variables that hold all props. */
  objects: Set<string>
  /** The props that are taken apart into variables of the same names. */
  destructured: Set<string>
  /** What `withDefaults` or the destructuring gives a prop that is left out. */
  defaults: Map<string | undefined, Node>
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
    if (name && boundNames(property).join() === name) props.destructured.add(name)
    const pattern = property.type === 'ObjectProperty' ? property.value : undefined
    if (pattern?.type === 'AssignmentPattern') props.defaults.set(name, pattern.right)
  }
}

export function readProps({ programs, definitions }: Script): Props {
  const props: Props = {
    objects: new Set(['$props']),
    destructured: new Set(),
    defaults: new Map(),
  }
  for (const definition of definitions) {
    props.runtime ??= new Map(membersOf(optionsObject(definition))).get('props')
  }
  for (const statement of programs.flatMap(({ body }) => body)) {
    if (statement.type !== 'VariableDeclaration' && statement.type !== 'ExpressionStatement')
      continue
    walk(statement, node => {
      if (node.type === 'VariableDeclarator' && isPropsCall(node.init, props))
        readVariable(node.id, props)
      if (isCall(node) && calledName(node) === 'withDefaults') {
        for (const [name, value] of membersOf(node.arguments[1])) props.defaults.set(name, value)
      }
      if (!isCall(node) || calledName(node) !== 'defineProps') return
      props.type = node.typeParameters?.params[0]
      props.runtime = node.arguments[0]
    })
  }
  return props
}

/** The `T` of `String as PropType<T>`, alone or as the `type` of a prop's options. */
function typeInRuntimeProp(prop: Node | undefined): Node | undefined {
  const cast = prop?.type === 'ObjectExpression' ? new Map(membersOf(prop)).get('type') : prop
  const type = cast?.type === 'TSAsExpression' ? cast.typeAnnotation : undefined
  if (type?.type !== 'TSTypeReference' || lastName(type.typeName) !== 'PropType') return undefined
  return type.typeParameters?.params[0]
}

export function typeOfProp(name: string, props: Props, scope: TypeScope): Scoped | undefined {
  if (props.type) return membersOfType({ node: props.type, scope }).get(name)
  const node = typeInRuntimeProp(new Map(membersOf(props.runtime)).get(name))
  return node && { node, scope }
}

/** The prop that an expression reads: `size`, `props.size`, `this.size` or `size.value`. */
export function propReadBy(
  wrapped: Node,
  props: Props,
  isHidden: (name: string) => boolean,
): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') return isHidden(node.name) ? undefined : node.name
  if (!isMember(node)) return undefined
  const object = lastName(node.object) ?? ''
  if (node.object.type === 'ThisExpression' || props.objects.has(object)) return lastName(node)
  const isRef = lastName(node) === 'value' && props.destructured.has(object)
  return isRef ? propReadBy(node.object, props, isHidden) : undefined
}

/**
 * @param mayBeAlias Whether a `v-for` or a slot of the template may bind a name.
 * @param imported Reads the file that the script imports by a request.
 */
export function knownValuesOf(
  script: Script,
  flows: Flows,
  mayBeAlias: (name: string) => boolean,
  imported: TypeScope['imported'],
): KnownValues {
  const props = readProps(script)
  if (!props.type && !props.runtime) return NO_KNOWN_VALUES
  const scope: TypeScope = { programs: script.programs, imported }

  const isHidden = (name: string): boolean => {
    const ownBindings = props.destructured.has(name) ? 1 : 0
    return (flows.get(name)?.length ?? 0) > ownBindings || mayBeAlias(name)
  }
  const valuesOf = memoize((name: string) => {
    const type = typeOfProp(name, props, scope)
    return type && literalsOf(type)?.filter(value => value !== undefined && value !== null)
  })
  return node => {
    const name = propReadBy(node, props, isHidden)
    return name === undefined ? undefined : valuesOf(name)
  }
}
