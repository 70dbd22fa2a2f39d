// The ways to set a component's state that `Flows` does not follow.
import type { Node } from '@babel/types'
import { escapeRegExp } from '../../source/text'
import { variableName } from '../script/flows'
import {
  calledName,
  isCall,
  isMember,
  itemsOf,
  lastName,
  membersOf,
  unwrap,
  walk,
} from '../script/javascript'
import { VUE_WRAPPERS } from '../script/values'
import type { Attribute } from '../template/template'
import type { Component } from './component'

/** Functions that read what they are given, and never set it. */
const READERS = new Set([...VUE_WRAPPERS, 'watch', 'Boolean', 'bind', '$emit'])
const TWO_WAY_BINDING = /^v-model\b|\.sync\b|^:?ref$/

/** Whether an attribute may set a variable to anything but a boolean. */
function attributeMaySet({ name, value = '' }: Attribute, variable: string): boolean {
  if (TWO_WAY_BINDING.test(name)) return value.trim() === variable
  const setsBoolean = String.raw`\s*(?:true|false|![\w$.]+)\s*(?:[;)}]|$)`
  const assignment = String.raw`\s*(?:[-+*/|&?]*=(?![=>]|${setsBoolean})|\+\+|--)`
  return new RegExp(`(?<![\\w$])${escapeRegExp(variable)}${assignment}`).test(value)
}

/** The ref itself or the whole instance, alone or in an object or an array. */
function exposes(wrapped: Node, name: string): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ObjectExpression')
    return membersOf(node).some(([, value]) => exposes(value, name))
  if (node.type === 'ThisExpression' || lastName(node) === '$data') return true
  return node.type === 'Identifier'
    ? node.name === name
    : !!itemsOf(node)?.some(item => exposes(item, name))
}

function mentions(root: Node, name: string): boolean {
  let isFound = false
  walk(root, node => void (isFound ||= lastName(node) === name))
  return isFound
}

/** `vm.open`, `this[key]`, or `[open.value]` on the left of an assignment. */
function isHiddenTarget(target: Node, name: string): boolean {
  if (target.type.endsWith('Pattern')) return mentions(target, name)
  if (!isMember(target) || variableName(target) === name) return false
  return (
    lastName(target) === name || (lastName(target) === undefined && exposes(target.object, name))
  )
}

function nodeMaySet(node: Node, name: string): boolean {
  if (node.type === 'UpdateExpression') return mentions(node.argument, name)
  if (node.type === 'AssignmentExpression') return isHiddenTarget(unwrap(node.left), name)
  return (
    isCall(node) &&
    !READERS.has(calledName(node)) &&
    node.arguments.some(item => exposes(item, name))
  )
}

export function mayBeSetUnseen({ template, script }: Component, name: string): boolean {
  let isSet = template.elements.some(({ attributes }) =>
    attributes.some(item => attributeMaySet(item, name)),
  )
  for (const program of script.programs)
    walk(program, node => void (isSet ||= nodeMaySet(node, name)))
  return isSet
}
