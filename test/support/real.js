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

const flatten = node => [
  ...(node.type === 1 ? [node] : []),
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

/** For each element, its static classes with their offsets, and where a directive can go. */
export function staticClassesOf(source) {
  const { template } = parse(source, { sourceMap: false }).descriptor
  if (!template) return []
  if (template.lang !== 'pug') {
    return flatten(template.ast).map(({ tag, props }) => {
      const attribute = props.find(prop => prop.type === 6 && prop.name === 'class' && prop.value)
      const classes = [...(attribute?.value.loc.source.matchAll(/[^\s"']+/g) ?? [])].map(match => ({
        name: match[0],
        start: attribute.value.loc.start.offset + match.index,
        prefix: 0,
      }))
      return { tag, classes, at: attribute?.loc.start.offset, wrap: text => `${text} ` }
    })
  }
  const lines = [0, ...[...template.loc.source.matchAll(/\n/g)].map(match => match.index + 1)]
  const offsetOf = ({ line, column }) => template.loc.start.offset + lines[line - 1] + column - 1
  const elements = []
  let open
  for (const { type, val, loc } of lex(template.loc.source)) {
    if (type === 'tag' || (!open && (type === 'class' || type === 'id')))
      elements.push(
        (open = {
          tag: type === 'tag' ? val : 'div',
          classes: [],
          implicit: type === 'tag' ? undefined : offsetOf(loc.start),
          wrap: text => `(${text})`,
        }),
      )
    if (type === 'class')
      open.classes.push({ name: val, start: offsetOf(loc.start) + 1, prefix: 1 })
    if (type === 'tag' || type === 'class' || type === 'id') open.at = offsetOf(loc.end)
    else {
      if (type === 'start-attributes' && open)
        Object.assign(open, { at: offsetOf(loc.end), wrap: text => `${text}, ` })
      open = undefined
    }
  }
  return elements
}

const BEM_CLASS =
  /^([a-z][a-z\d]*(?:-[a-z\d]+)*)(?:__([a-z\d]+(?:-[a-z\d]+)*))?(?:--([a-z\d]+(?:-[a-z\d]+)*))?$/

/** Turns the static classes of a component's main block into directives, and names that block with the `block` option. */
export function toDirectives(source) {
  const elements = staticClassesOf(source).filter(({ tag }) => tag !== 'slot' && tag !== 'template')
  const names = elements
    .flatMap(({ classes }) => classes.map(({ name }) => BEM_CLASS.exec(name)))
    .filter(Boolean)
  const block = (names.find(([, , element]) => element) ?? names[0])?.[1]
  const output = new MagicString(source)
  let count = 0
  for (const { classes, at, wrap, implicit } of elements) {
    const own = classes
      .map(item => ({ ...item, parts: BEM_CLASS.exec(item.name) }))
      .filter(({ parts }) => parts && parts[1] === block)
    const base = own.find(({ parts }) => !parts[3])
    if (!base) continue
    const modifiers = own.filter(({ parts }) => parts[3] && parts[2] === base.parts[2])
    for (const { start, name, prefix } of [base, ...modifiers])
      output.remove(start - prefix, start + name.length)
    if (implicit !== undefined) output.appendLeft(implicit, 'div')
    const value = modifiers.length
      ? `="{ ${modifiers.map(({ parts }) => `'${parts[3]}': true`).join(', ')} }"`
      : ''
    output.appendRight(at, wrap(`v-bem${base.parts[2] ? `:${base.parts[2]}` : ''}${value}`))
    count++
  }
  const options = /^\s*export default\s*(?:defineComponent\()?\{|defineOptions\(\{/m.exec(source)
  if (options) output.appendLeft(options.index + options[0].length, ` block: '${block}',`)
  else if (/<script[^>]* setup/.test(source))
    output.appendLeft(source.lastIndexOf('</script>'), `\ndefineOptions({ block: '${block}' })\n`)
  else output.append(`<script>export default { block: '${block}' }</script>`)
  return { source: count ? output.toString() : source, count }
}
