import type { Node } from '@babel/types'
import { addTo } from '../../source/lists'
import {
  boundNames,
  isCall,
  isFunction,
  isMember,
  lastName,
  membersOf,
  unwrap,
  walk,
} from './javascript'
import { optionsObject, type Script } from './script'

/**
 * The expressions whose values may end up under each name. `null` is a value from outside the file.
 * Scopes are ignored: two variables of one name share their values, which only ever adds possible classes.
 */
export type Flows = Map<string, (Node | null)[]>

/** `x` for `x`, `this.x` and `x.value`. */
export function variableName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  if (!isMember(node) || node.object.type === 'ThisExpression') return lastName(node)
  return lastName(node) === 'value' ? variableName(node.object) : undefined
}

export function readFlows(script: Script): Flows {
  const flows: Flows = new Map()
  const add = (name: string | undefined, value: Node | null): void => {
    if (name !== undefined) addTo(flows, name, value)
  }
  const addOutside = (pattern: Node): void => boundNames(pattern).forEach(name => add(name, null))

  for (const options of script.definitions.map(
    definition => new Map(membersOf(optionsObject(definition))),
  )) {
    for (const option of ['data', 'computed', 'methods', 'setup'])
      for (const [name, value] of membersOf(options.get(option))) add(name, value)
    // A mixin may write to the component's data.
    if (options.has('mixins') || options.has('extends'))
      for (const [name] of membersOf(options.get('data'))) add(name, null)
  }

  for (const program of script.programs) {
    walk(program, node => {
      if (isFunction(node)) node.params.forEach(addOutside)
      if (node.type === 'FunctionDeclaration') add(node.id?.name, node)
      else if (node.type === 'ImportDeclaration')
        node.specifiers.forEach(({ local }) => addOutside(local))
      else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
        if (node.left.type === 'VariableDeclaration') addOutside(node.left.declarations[0].id)
      } else if (node.type === 'VariableDeclarator') {
        if (node.id.type !== 'Identifier') addOutside(node.id)
        else if (node.init) add(node.id.name, node.init)
      } else if (node.type === 'AssignmentExpression') {
        const { left, right } = node
        const name = variableName(left)
        // `name += suffix` may finish a class that the variable began.
        if (name !== undefined) add(name, node.operator === '+=' ? null : right)
        else if (isMember(left))
          add(variableName(left.object), left.computed ? left.property : null)
        else addOutside(left)
      } else if (isCall(node) && isMember(node.callee)) {
        const method = lastName(node.callee) ?? ''
        if (/^(?:push|unshift|splice|add)$/.test(method))
          for (const item of node.arguments) add(variableName(node.callee.object), item)
        else if (method === 'assign' && node.arguments.length)
          add(variableName(node.arguments[0]), null)
      }
    })
  }
  return flows
}
