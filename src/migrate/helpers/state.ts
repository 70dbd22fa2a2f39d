// Finds the state that a helper may depend on. A variable is state if code can change it after the
// call that declared it has returned.
import type { Function as FunctionNode, Node } from '@babel/types'
import {
  boundNames,
  declaredNames,
  isCall,
  isFunction,
  isMember,
  lastName,
  targetsOf,
  unwrap,
  walk,
} from '../../component/script/javascript'

const CHANGING_METHOD = /^(?:add|set|delete|clear|push|pop|shift|unshift|splice|sort|reverse|fill)$/
const CHANGES_ARGUMENT = /^(?:assign|defineProperty|defineProperties|set)$/

/** A function around the code that is being read. */
interface Frame {
  parameters: string[]
  variables: string[]
  /** It is written as an argument, as for `forEach`, and so runs during the call around it. */
  isCallback: boolean
}

/** What a node assigns to, or calls a changing method on. */
function changedBy(node: Node): Node[] {
  if (node.type === 'AssignmentExpression') return targetsOf(node.left)
  if (node.type === 'UpdateExpression') return [node.argument]
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return [node.argument]
  if (!isCall(node) || !isMember(node.callee)) return []

  const method = lastName(node.callee) ?? ''
  const isStatic = /^(?:Object|Reflect)$/.test(lastName(node.callee.object) ?? '')
  if (isStatic) return CHANGES_ARGUMENT.test(method) ? node.arguments.slice(0, 1) : []
  return CHANGING_METHOD.test(method) ? [node.callee] : []
}

function rootOf(wrapped: Node): Node {
  const node = unwrap(wrapped)
  return isMember(node) ? rootOf(node.object) : node
}

function frameOf(node: FunctionNode, isCallback: boolean): Frame {
  const variables: string[] = []
  walk(node.body, inner => {
    variables.push(...declaredNames(inner))
    return !isFunction(inner)
  })
  return { parameters: node.params.flatMap(boundNames), variables, isCallback }
}

/** The names of a module that are state, or whose functions keep some. */
export function namesWithState(statements: Node[]): Set<string> {
  const names = new Set<string>()

  /** @param frames Innermost first. Returns whether the code changes state in a closure. */
  function read(root: Node, frames: Frame[]): boolean {
    const callbacks = new Set<Node>()
    let keepsState = false
    walk(root, node => {
      if (isFunction(node)) {
        keepsState = read(node.body, [frameOf(node, callbacks.has(node)), ...frames]) || keepsState
        return false
      }
      if (isCall(node) && isMember(node.callee)) node.arguments.forEach(item => callbacks.add(item))
      for (const target of changedBy(node)) keepsState = outlivesCall(target, frames) || keepsState
      return true
    })
    return keepsState
  }

  function outlivesCall(target: Node, frames: Frame[]): boolean {
    const root = rootOf(target)
    if (root.type !== 'Identifier') return root.type === 'ThisExpression'

    const at = frames.findIndex(frame =>
      [...frame.parameters, ...frame.variables].includes(root.name),
    )
    if (at < 0) names.add(root.name)
    if (at < 0) return false

    const { parameters, isCallback } = frames[at]
    const changesArgument = parameters.includes(root.name) && !isCallback && root !== unwrap(target)
    return changesArgument || frames.slice(0, at).some(frame => !frame.isCallback)
  }

  for (const statement of statements) {
    if (!read(statement, [])) continue
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    const items =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
    for (const name of items.flatMap(item => (item ? declaredNames(item) : []))) names.add(name)
    if (statement.type === 'ExportDefaultDeclaration') names.add('default')
  }
  return names
}
