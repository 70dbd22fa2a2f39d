// Real components from the npm registry, and their templates as Vue and Pug read them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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

function staticClassesInHtml({ props }) {
  const attribute = props.find(
    prop => prop.type === ATTRIBUTE && prop.name === 'class' && prop.value,
  )
  if (!attribute) return []
  const { source, start } = attribute.value.loc
  return [...source.matchAll(/[^\s"']+/g)].map(match => ({
    name: match[0],
    start: start.offset + match.index,
    end: start.offset + match.index + match[0].length,
  }))
}

function staticClassesInPug({ source, start }) {
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(match => match.index + 1)]
  const offsetOf = ({ line, column }) => start.offset + lineStarts[line - 1] + column - 1
  return lex(source)
    .filter(({ type }) => type === 'class')
    .map(({ val, loc }) => ({ name: val, start: offsetOf(loc.start), end: offsetOf(loc.end) }))
}

/** The static classes of a template, with their offsets. */
export function staticClassesOf(source) {
  const { template } = parse(source, { sourceMap: false }).descriptor
  if (!template) return []
  if (template.lang === 'pug') return staticClassesInPug(template.loc)
  return flatten(template.ast).flatMap(staticClassesInHtml)
}
