import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  TemplateChildNode,
} from '@vue/compiler-dom'
import { enforce } from '../../source/limits'
import { type Problem, unreadable } from '../../source/problem'
import { type Range, textOf } from '../../source/source-file'
import type { Attribute, Element, Template } from './template'
import { ElementTypes, NodeTypes, parse, parserOptions } from './vue-compiler'

export interface Markup {
  nodes: TemplateChildNode[]
  problems: Problem[]
}

/**
 * Runs Vue's parser. It is called directly because `parse` of compiler-sfc keeps 500 results alive
 * and hands the same objects to Vue's compiler, which mutates them.
 */
function runParser(range: Range, parseMode: 'sfc' | 'base'): Markup {
  const { file, start } = range
  const problems: Problem[] = []
  const ancestors: ElementNode[] = []
  const { children } = parse(textOf(range), {
    parseMode,
    comments: true,
    onError({ message, loc }) {
      const offset = Math.min(start + (loc?.start.offset ?? 0), range.end)
      if (!problems.length)
        problems.push(
          unreadable(file.range(offset, offset), `The markup does not parse: ${message}`),
        )
    },
    // The one hook that sees the depth grow. The parser takes quadratic time in it, so it has to be stopped early.
    getNamespace(tag, parent, rootNamespace) {
      const known = parent ? ancestors.lastIndexOf(parent) : -1
      if (parent && known < 0) ancestors.push(parent)
      else ancestors.length = known + 1
      const offset = start + (parent?.loc.start.offset ?? 0)
      enforce(
        'elementDepth',
        ancestors.length + (parseMode === 'sfc' ? 0 : 1),
        file.range(offset, offset + 1),
      )
      return parserOptions.getNamespace!(tag, parent, rootNamespace)
    },
  })
  return { nodes: children, problems }
}

export function parseMarkup(range: Range, parseMode: 'sfc' | 'base'): Markup {
  try {
    return runParser(range, parseMode)
  } catch (error) {
    // Some faults, such as `v-.a`, crash Vue's parser.
    if (!(error instanceof TypeError)) throw error
    return {
      nodes: [],
      problems: [
        unreadable(
          { ...range, end: range.start },
          "The markup does not parse: Vue's parser fails on it. Look for a misspelt directive.",
        ),
      ],
    }
  }
}

function toAttribute(node: AttributeNode | DirectiveNode, { file, start }: Range): Attribute {
  const range = file.range(start + node.loc.start.offset, start + node.loc.end.offset)
  const plain = node.type === NodeTypes.ATTRIBUTE
  const name = plain ? node.name : node.rawName!
  const attribute: Attribute = { name, range, inert: plain && /^(?:v-|[:@#.])/.test(name) }
  const opening = /^\s*=\s*(["']?)/.exec(file.text.slice(range.start + name.length, range.end))
  if (!opening) return attribute
  const valueRange = file.range(
    range.start + name.length + opening[0].length,
    range.end - opening[1].length,
  )
  const raw = textOf(valueRange)
  const decoded = plain
    ? node.value?.content
    : node.exp?.type === NodeTypes.SIMPLE_EXPRESSION
      ? node.exp.content
      : ''
  // Vue condenses the spaces of `class`, so its text is only taken where there may be entities.
  return { ...attribute, valueRange, value: raw.includes('&') ? (decoded ?? '') : raw }
}

/** Flattens nodes whose offsets count from the start of `origin`. */
export function toTemplate({ nodes, problems }: Markup, origin: Range, parent?: Element): Template {
  const { file, start } = origin
  const template: Template = {
    elements: [],
    comments: [],
    problems,
    incomplete: problems.length > 0,
  }
  const visit = (node: TemplateChildNode, parent?: Element): void => {
    const from = start + node.loc.start.offset
    if (node.type === NodeTypes.COMMENT)
      template.comments.push({
        text: node.content,
        range: file.range(from, start + node.loc.end.offset),
      })
    if (node.type !== NodeTypes.ELEMENT) return
    const attributes = node.props.map(prop => toAttribute(prop, origin))
    const range = file.range(from, attributes.at(-1)?.range.end ?? from + 1 + node.tag.length)
    const element: Element = {
      tag: node.tag,
      range,
      syntax: 'html',
      isComponent: node.tagType === ElementTypes.COMPONENT,
      attributes,
      parent,
    }
    template.elements.push(element)
    for (const child of node.children) visit(child, element)
  }
  for (const node of nodes) visit(node, parent)
  return template
}

export const readHtml = (range: Range, parent?: Element): Template =>
  toTemplate(parseMarkup(range, 'base'), range, parent)
