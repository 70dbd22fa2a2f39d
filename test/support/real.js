// Real components from the npm registry, and the edits that the tests make to them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MagicString } from 'magic-string'
import pug from 'pug'
import lex from 'pug-lexer'
import { parse } from 'vue/compiler-sfc'
import { REPOSITORY } from './project.js'

const FOLDERS = { 'keen-ui': 'src', 'wave-ui': 'src', 'uview-plus': '.', 'vue-multiselect': 'src' }

export const LIBRARIES = Object.keys(FOLDERS)

export function componentsOf(library) {
  const folder = join(REPOSITORY, 'node_modules', library, FOLDERS[library])
  return readdirSync(folder, { recursive: true })
    .filter(path => path.endsWith('.vue'))
    .sort()
    .map(path => ({
      library,
      name: `${library}/${path}`,
      filename: join(folder, path),
      source: readFileSync(join(folder, path), 'utf8'),
    }))
}

export const realComponents = () => LIBRARIES.flatMap(componentsOf)

// Node types of Vue's template AST.
const ELEMENT = 1
const ATTRIBUTE = 6

const flatten = node => [
  ...(node.type === ELEMENT ? [node] : []),
  ...(node.children?.flatMap(flatten) ?? []),
]

/** A template's elements as Vue sees them, after the real Pug compiler. */
export function elementsOf(source) {
  const { template } = parse(source, { sourceMap: false }).descriptor
  if (!template) return []
  return template.lang === 'pug'
    ? elementsOf(`<template>${pug.render(template.content, { doctype: 'html' })}</template>`)
    : flatten(template.ast)
}

function staticClassesInHtml({ tag, props }) {
  const attribute = props.find(
    prop => prop.type === ATTRIBUTE && prop.name === 'class' && prop.value,
  )
  if (!attribute) return { tag, classes: [] }
  const { source, start } = attribute.value.loc
  const classes = [...source.matchAll(/[^\s"']+/g)].map(match => ({
    name: match[0],
    start: start.offset + match.index,
    end: start.offset + match.index + match[0].length,
  }))
  return { tag, classes, at: attribute.loc.start.offset, wrap: text => `${text} ` }
}

/** The tokens of `p.a#b`, which come before an element's attributes. */
const PUG_HEAD_TOKENS = ['tag', 'class', 'id']

function staticClassesInPug({ source, start }) {
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(match => match.index + 1)]
  const offsetOf = ({ line, column }) => start.offset + lineStarts[line - 1] + column - 1
  const elements = []
  let open
  for (const { type, val, loc } of lex(source)) {
    if (!PUG_HEAD_TOKENS.includes(type)) {
      if (type === 'start-attributes' && open) {
        open.at = offsetOf(loc.end)
        open.wrap = text => `${text}, `
      }
      open = undefined
      continue
    }
    if (type === 'tag' || !open) {
      const head = type === 'tag' ? { tag: val } : { tag: 'div', impliedTagAt: offsetOf(loc.start) }
      open = { ...head, classes: [], wrap: text => `(${text})` }
      elements.push(open)
    }
    open.at = offsetOf(loc.end)
    if (type === 'class') open.classes.push({ name: val, start: offsetOf(loc.start), end: open.at })
  }
  return elements
}

/**
 * For each element, its `tag` and its static `classes` with their offsets. A directive can go at
 * the offset `at`, once `wrap` has punctuated it. Pug's `.a` has no tag, and `impliedTagAt` is
 * where its `div` would stand.
 */
export function staticClassesOf(source) {
  const { template } = parse(source, { sourceMap: false }).descriptor
  if (!template) return []
  if (template.lang === 'pug') return staticClassesInPug(template.loc)
  return flatten(template.ast).map(staticClassesInHtml)
}

const WORDS = '[a-z\\d]+(?:-[a-z\\d]+)*'
const BEM_CLASS = new RegExp(
  `^(?<block>(?=[a-z])${WORDS})(?:__(?<element>${WORDS}))?(?:--(?<modifier>${WORDS}))?$`,
)
const OPTIONS_START = /^\s*export default\s*(?:defineComponent\()?\{|defineOptions\(\{/m

/** The classes that are BEM names, each with its `block`, `element` and `modifier`. */
const bemClassesOf = ({ classes }) =>
  classes
    .map(item => ({ ...item, ...BEM_CLASS.exec(item.name)?.groups }))
    .filter(({ block }) => block)

function directiveFor({ element }, modifiers) {
  const name = element ? `v-bem:${element}` : 'v-bem'
  if (!modifiers.length) return name
  return `${name}="{ ${modifiers.map(({ modifier }) => `'${modifier}': true`).join(', ')} }"`
}

function addBlockOption(output, block) {
  const source = output.original
  const options = OPTIONS_START.exec(source)
  if (options) {
    output.appendLeft(options.index + options[0].length, ` block: '${block}',`)
  } else if (/<script[^>]* setup/.test(source)) {
    output.appendLeft(source.lastIndexOf('</script>'), `\ndefineOptions({ block: '${block}' })\n`)
  } else {
    output.append(`<script>export default { block: '${block}' }</script>`)
  }
}

/**
 * Turns the static classes of a component's main block into directives, and names that block with
 * the `block` option.
 */
export function toDirectives(source) {
  const nodes = staticClassesOf(source).filter(({ tag }) => tag !== 'slot' && tag !== 'template')
  const all = nodes.flatMap(bemClassesOf)
  const mainBlock = (all.find(({ element }) => element) ?? all[0])?.block
  const output = new MagicString(source)
  let count = 0
  for (const node of nodes) {
    const own = bemClassesOf(node).filter(({ block }) => block === mainBlock)
    const base = own.find(({ modifier }) => !modifier)
    if (!base) continue
    const modifiers = own.filter(({ element, modifier }) => modifier && element === base.element)
    for (const { start, end } of [base, ...modifiers]) output.remove(start, end)
    if (node.impliedTagAt !== undefined) output.appendLeft(node.impliedTagAt, 'div')
    output.appendRight(node.at, node.wrap(directiveFor(base, modifiers)))
    count++
  }
  if (!count) return { source, count }
  addBlockOption(output, mainBlock)
  return { source: output.toString(), count }
}
