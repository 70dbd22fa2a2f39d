// Finds where a script makes its helpers, and whether it lets other code have them.
import type { Node } from '@babel/types'
import { OPTIONS_WITH_MEMBERS } from '../../component/script/instance'
import {
  type Call,
  isCall,
  isMember,
  keyOf,
  lastName,
  membersOf,
  unwrap,
  walk,
} from '../../component/script/javascript'
import { writtenOptions } from '../../component/script/script'
import type { Component } from '../../component/sfc/component'

/** A variable that holds a helper, or one of its methods. */
export interface Variable {
  name: string
  /** `e` for `const { e } = useNamespace('tag')`. Empty for the helper itself. */
  method: string
}

/** In `const [name, bem, t] = createNamespace('tag')`, these are no helper. */
const OTHER_ITEM = /^(?:name|t|translate)$/

function variablesIn(pattern: Node): Variable[] | undefined {
  if (pattern.type === 'Identifier') return [{ name: pattern.name, method: '' }]
  const variables: Variable[] = []
  const isArray = pattern.type === 'ArrayPattern'
  if (!isArray && pattern.type !== 'ObjectPattern') return undefined
  for (const item of isArray ? pattern.elements : pattern.properties) {
    if (!item) continue
    const target = item.type === 'ObjectProperty' ? item.value : item
    if (target.type !== 'Identifier') return undefined
    const method = keyOf(item) ?? (OTHER_ITEM.test(target.name) ? target.name : '')
    variables.push({ name: target.name, method })
  }
  return variables
}

/** What `setup`, `data` and `methods` give to a template that we read. */
function templateMembersOf({ script, templateSection }: Component): [string | undefined, Node][] {
  return writtenOptions(script)
    .filter(([option = '']) => templateSection && OPTIONS_WITH_MEMBERS.includes(option))
    .flatMap(([, value]) => membersOf(value))
}

/** The variables that get the result of each call. A result that goes elsewhere has no entry. */
export function variablesByCall(component: Component): Map<Node, Variable[] | undefined> {
  const variables = new Map<Node, Variable[] | undefined>()
  for (const [name, value] of templateMembersOf(component)) {
    if (name && isCall(value)) variables.set(value, [{ name, method: '' }])
  }
  for (const program of component.script.programs) {
    walk(program, node => {
      const init = node.type === 'VariableDeclarator' && node.init && unwrap(node.init)
      if (init && isCall(init)) variables.set(init, variablesIn(node.id))
    })
  }
  return variables
}

function calledNodes({ callee }: Call): Node[] {
  const node = unwrap(callee)
  return isMember(node) ? [node, unwrap(node.object)] : [node]
}

/** The children of a node that only name a variable, call it, or read its `namespace`. */
function harmlessIn(node: Node): Node[] {
  if (isCall(node)) return calledNodes(node)
  if (isMember(node))
    return [node.property, ...(lastName(node) === 'namespace' ? [node.object] : [])]
  return 'key' in node ? [node.key] : []
}

/** The variables that some code uses in any other way, such as `ns` in `provide(KEY, { ns })`. */
export function escapingNames(component: Component, templateCode: Node[]): Set<string> {
  const names = new Set<string>()
  const harmless = new Set<Node>()
  for (const [key, value] of templateMembersOf(component)) {
    if (key === lastName(value)) harmless.add(value)
  }
  const visit = (node: Node): boolean => {
    if (node.type === 'VariableDeclarator') {
      if (node.init) walk(node.init, visit)
      return false
    }
    for (const child of harmlessIn(node)) harmless.add(child)
    const isOfInstance = isMember(node) && node.object.type === 'ThisExpression'
    const isVariable = node.type === 'Identifier' || isOfInstance
    if (isVariable && !harmless.has(node)) names.add(lastName(node) ?? '')
    return true
  }
  for (const root of [...component.script.programs, ...templateCode]) walk(root, visit)
  return names
}
