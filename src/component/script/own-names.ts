// The names that a script gives to its template.
import type { Node } from '@babel/types'
import {
  calledName,
  isCall,
  keyOf,
  lastName,
  literalText,
  membersOf,
  someNode,
  unwrap,
  walk,
} from './javascript'
import { optionsObject, type Script } from './script'

type Name = string | undefined

const OPTIONS_WITH_NAMES = new Set(['props', 'data', 'computed', 'methods', 'inject', 'setup'])

function namesOfTypeMembers(members: Node[]): Name[] {
  return members
    .filter(member => member.type === 'TSPropertySignature')
    .map(({ key, computed }) => keyOf({ key, computed: !!computed }))
}

/** The names in `['a']`, `{ a: 1 }`, `() => ({ a: 1 })` or the type `{ a: number }`. */
function namesIn(wrapped: Node): Name[] {
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.filter(item => item !== null).map(literalText)
    case 'TSTypeLiteral':
      return namesOfTypeMembers(node.members)
    case 'TSInterfaceBody':
      return namesOfTypeMembers(node.body)
    default:
      return membersOf(node).map(([name]) => name)
  }
}

/** The props of `defineProps`, as far as this file declares them. */
function setupProps(script: Script): Name[] {
  const types = new Map<Name, Node>()
  const declarations: Node[] = []
  for (const program of script.programs) {
    walk(program, node => {
      if (node.type === 'TSInterfaceDeclaration') types.set(node.id.name, node.body)
      if (node.type === 'TSTypeAliasDeclaration') types.set(node.id.name, node.typeAnnotation)
      if (isCall(node) && calledName(node) === 'defineProps') {
        declarations.push(...node.arguments, ...(node.typeParameters?.params ?? []))
      }
    })
  }
  return declarations.flatMap(node => {
    const declaration = node.type === 'TSTypeReference' ? types.get(lastName(node.typeName)) : node
    return declaration ? namesIn(declaration) : []
  })
}

function namesFromOptions(script: Script): Name[] {
  return script.definitions
    .flatMap(definition => membersOf(optionsObject(definition)))
    .filter(([option = '']) => OPTIONS_WITH_NAMES.has(option))
    .flatMap(([, value]) => namesIn(value))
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
 * Whether the script gives the template a `name` of its own. `const b = useBem()` does not count,
 * since that is the function that `b` would be without it.
 */
export function scriptBinds(script: Script, name: string, composableName: string): boolean {
  return scriptOffers(script, name) && !holdsBareUseBem(script, name, composableName)
}

/** Whether the script gives the template a `name`, whatever that holds. */
export function scriptOffers(script: Script, name: string): boolean {
  if (script.hasSetup && script.bindings.has(name)) return true
  if (script.hasSetup && setupProps(script).includes(name)) return true
  return namesFromOptions(script).includes(name)
}
