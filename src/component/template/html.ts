import type {
  AttributeNode,
  CompilerError,
  DirectiveNode,
  ElementNode,
  TemplateChildNode,
} from '@vue/compiler-dom'
import { type Range, textOf } from '../../source/source-file'
import type { CompilerOptions } from '../sfc/settings'
import { crashProblem, guardedOptions, markupProblems } from './parser-guards'
import {
  type Attribute,
  type Element,
  isDirectiveName,
  type Template,
  unknownTemplate,
} from './template'
import { ElementTypes, NodeTypes, parse } from './vue-compiler'

/** The `="` after an attribute's name. The group is the quote, if there is one. */
const VALUE_OPENING = /^\s*=\s*(["']?)/

function decodedValue(node: AttributeNode | DirectiveNode): string {
  if (node.type === NodeTypes.ATTRIBUTE) return node.value?.content ?? ''
  return node.exp?.type === NodeTypes.SIMPLE_EXPRESSION ? node.exp.content : ''
}

function toAttribute(node: AttributeNode | DirectiveNode, { file, start }: Range): Attribute {
  const range = file.range(start + node.loc.start.offset, start + node.loc.end.offset)
  const isPlain = node.type === NodeTypes.ATTRIBUTE
  const name = isPlain ? node.name : node.rawName!
  // Under `v-pre`, Vue's parser gives directives as plain attributes.
  const inert = isPlain && isDirectiveName(name)

  const nameEnd = range.start + name.length
  const opening = VALUE_OPENING.exec(file.text.slice(nameEnd, range.end))
  if (!opening) return { name, range, inert }

  const [skipped, quote] = opening
  const valueRange = file.range(nameEnd + skipped.length, range.end - quote.length)
  const written = textOf(valueRange)
  // Vue collapses the spaces in `class`, so use its decoded text only if there may be entities.
  const value = written.includes('&') ? decodedValue(node) : written
  return { name, range, inert, valueRange, value }
}

function toElement(node: ElementNode, origin: Range, parent: Element | undefined): Element {
  const start = origin.start + node.loc.start.offset
  const attributes = node.props.map(prop => toAttribute(prop, origin))
  const end = attributes.at(-1)?.range.end ?? start + `<${node.tag}`.length
  return {
    tag: node.tag,
    range: origin.file.range(start, end),
    syntax: 'html',
    isComponent: node.tagType === ElementTypes.COMPONENT,
    attributes,
    parent,
  }
}

function addNodes(
  template: Template,
  nodes: TemplateChildNode[],
  origin: Range,
  parent: Element | undefined,
): void {
  const { file, start } = origin
  for (const node of nodes) {
    if (node.type === NodeTypes.COMMENT) {
      const range = file.range(start + node.loc.start.offset, start + node.loc.end.offset)
      template.comments.push({ text: node.content, range })
    } else if (node.type === NodeTypes.ELEMENT) {
      const element = toElement(node, origin, parent)
      template.elements.push(element)
      addNodes(template, node.children, origin, element)
    }
  }
}

/** Flattens a tree of Vue's parser, whose offsets count from the start of `origin`. */
export function toTemplate(nodes: TemplateChildNode[], origin: Range, parent?: Element): Template {
  const template: Template = { elements: [], comments: [], problems: [], incomplete: false }
  addNodes(template, nodes, origin, parent)
  return template
}

/** Reads HTML that is not a section of an SFC: the file of a `<template src>`, or HTML in Pug. */
export function readHtml(range: Range, compiler: CompilerOptions, parent?: Element): Template {
  const errors: CompilerError[] = []
  let nodes: TemplateChildNode[]
  try {
    nodes = parse(textOf(range), {
      ...guardedOptions(range, 1, compiler),
      onError: error => errors.push(error),
    }).children
  } catch (error) {
    return unknownTemplate([crashProblem(error, range)])
  }
  return {
    ...toTemplate(nodes, range, parent),
    problems: markupProblems(errors, range),
    incomplete: errors.length > 0,
  }
}
