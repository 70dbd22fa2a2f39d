import type { Node } from '@babel/types'
import type { Element } from '../template/template'
import {
  boundNames,
  isCall,
  isFunction,
  keyOf,
  lastName,
  literalText,
  membersOf,
  parseExpression,
  unwrap,
  walk,
} from './javascript'
import { optionsObject, type Script } from './script'

/** The names that an option such as `props`, `data` or `methods` gives to the template. */
function namesIn(wrapped: Node | null): (string | undefined)[] {
  const node = wrapped && unwrap(wrapped)
  if (!node) return []
  if (node.type === 'ArrayExpression')
    return node.elements.map(item => (item ? literalText(item) : undefined))
  if (node.type === 'ObjectExpression' || isFunction(node))
    return membersOf(node).map(([name]) => name)
  const members =
    node.type === 'TSTypeLiteral' ? node.members : node.type === 'TSInterfaceBody' ? node.body : []
  return members.map(member =>
    member.type === 'TSPropertySignature'
      ? keyOf({ key: member.key, computed: !!member.computed })
      : undefined,
  )
}

function declaredProps(script: Script): (string | undefined)[] {
  const types = new Map<string | undefined, Node>()
  const declarations: Node[] = []
  for (const program of script.programs) {
    walk(program, node => {
      if (node.type === 'TSInterfaceDeclaration') types.set(node.id.name, node.body)
      else if (node.type === 'TSTypeAliasDeclaration') types.set(node.id.name, node.typeAnnotation)
      else if (isCall(node) && lastName(node.callee) === 'defineProps')
        declarations.push(...node.arguments, ...(node.typeParameters?.params ?? []))
    })
  }
  return declarations.flatMap(node =>
    namesIn(node.type === 'TSTypeReference' ? (types.get(lastName(node.typeName)) ?? null) : node),
  )
}

/** Whether the script gives the template a `name` of its own. The result of a bare `useBem()` is not counted: it is the same function. */
export function scriptBinds(script: Script, name: string, composableName: string): boolean {
  let isBem = false
  for (const program of script.programs) {
    walk(program, node => {
      const value =
        node.type === 'VariableDeclarator' && lastName(node.id) === name
          ? node.init
          : node.type === 'ObjectProperty' && keyOf(node) === name
            ? node.value
            : undefined
      if (
        value &&
        isCall(value) &&
        !value.arguments.length &&
        ['useBem', composableName].includes(lastName(value.callee) ?? '')
      )
        isBem = true
    })
  }
  if (isBem) return false
  if (script.hasSetup && (script.bindings.has(name) || declaredProps(script).includes(name)))
    return true
  return script.definitions.some(definition =>
    membersOf(optionsObject(definition)).some(
      ([option = '', value]) =>
        /^(?:props|data|computed|methods|inject|setup)$/.test(option) &&
        namesIn(value).includes(name),
    ),
  )
}

/** The names that an element's `v-for` or `v-slot` binds. A component's slot props are only seen by its children. */
export function aliasesOf(element: Element, forChildren: boolean): string[] {
  return element.attributes.flatMap(({ name, value = '' }) => {
    const isSlot = /^(?:slot-)?scope$/.test(name) || (forChildren && /^(?:v-slot\b|#)/.test(name))
    const params =
      name === 'v-for'
        ? value
            .split(/\s(?:in|of)\s/)[0]
            .trim()
            .replace(/^\(|\)$/g, '')
        : isSlot
          ? value
          : ''
    const node = params ? parseExpression(`(${params}) => 0`, true).node : undefined
    return node?.type === 'ArrowFunctionExpression' ? node.params.flatMap(boundNames) : []
  })
}

export function templateBinds(element: Element, name: string): boolean {
  for (let scope: Element | undefined = element; scope; scope = scope.parent)
    if (
      scope.attributes.some(({ value }) => value?.includes(name)) &&
      aliasesOf(scope, scope !== element).includes(name)
    )
      return true
  return false
}
