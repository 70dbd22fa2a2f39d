// Adds the `block` option to a component, in the code style of its script.
import type { ObjectExpression, Program } from '@babel/types'
import type { Edit } from '../../source/problem'
import { textOf } from '../../source/source-file'
import type { Component } from '../sfc/component'
import type { Section } from '../sfc/sections'
import { keyOf, someNode } from './javascript'
import { optionsObject } from './script'

interface BlockOption {
  key: string
  value: string
  /** The project's Vue has `defineOptions`, which came in 3.3. */
  hasDefineOptions: boolean
}

interface CodeStyle {
  quote: string
  semicolon: string
  lineEnd: string
}

const FIRST_QUOTE = /(?:from|import|[:=(]) ?(["'])/
const STATEMENT_WITH_SEMICOLON = /;[ \t]*\r?$/m
const COMMONJS = /\bmodule\.exports\b/

function codeStyleOf({ file, scriptSections }: Component): CodeStyle {
  const code = scriptSections.map(({ content }) => textOf(content)).join('\n')
  return {
    quote: FIRST_QUOTE.exec(code)?.[1] ?? "'",
    semicolon: STATEMENT_WITH_SEMICOLON.test(code) ? ';' : '',
    lineEnd: /\r\n?|\n/.exec(file.text)?.[0] ?? '\n',
  }
}

/** @param offset In the section's own text. */
function insertion({ content }: Section, offset: number, text: string): Edit {
  return { range: content.file.range(content.start + offset, content.start + offset), text }
}

/** The line break and the indentation before an offset, if no other text is between them. */
function lineStartBefore(code: string, offset: number): string | undefined {
  const before = code.slice(0, offset)
  return /(?:\r\n?|\n)[ \t]*$/.exec(before.slice(-200))?.[0]
}

/**
 * Adds the property after `name` and after any spread, which could override it. Otherwise first.
 */
function addProperty(object: ObjectExpression, section: Section, property: string): Edit {
  const code = textOf(section.content)
  const { properties } = object
  if (!properties.length) return insertion(section, object.start! + 1, ` ${property} `)

  const after = properties.findLastIndex(item => [undefined, 'name'].includes(keyOf(item)))
  const neighbour = properties[Math.max(after, 0)]
  const gap = lineStartBefore(code, neighbour.start!) ?? ' '
  if (after < 0) return insertion(section, neighbour.start!, `${property},${gap}`)

  // A comment at the end of the neighbour's line stays with it.
  const [lineRest] = /^(?:,[ \t]*(?:\/\/.*)?(?=[\r\n]))?/.exec(code.slice(neighbour.end!))!
  if (lineRest && gap !== ' ')
    return insertion(section, neighbour.end! + lineRest.length, `${gap}${property},`)
  return insertion(section, neighbour.end!, `,${gap}${property}`)
}

/** Adds a statement after the imports, with a blank line between them. */
function addStatement(
  statement: string,
  section: Section,
  { body }: Program,
  lineEnd: string,
): Edit {
  const code = textOf(section.content)
  const lastImport = body.findLast(({ type }) => type === 'ImportDeclaration')
  const lineStart = (body[0] && lineStartBefore(code, body[0].start!)) ?? lineEnd
  if (!lastImport)
    return insertion(
      section,
      0,
      lineStart + statement + (/^\s/.test(code) && !body.length ? '' : lineEnd),
    )
  const [comment] = /^(?:[ \t]*\/\/.*)?/.exec(code.slice(lastImport.end!))!
  const offset = lastImport.end! + comment.length
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(code.slice(offset))
  return insertion(section, offset, lineEnd + lineStart + statement + (endsLine ? '' : lineEnd))
}

/** Adds a `<script>` after the template. Vue requires the same `lang` as on `<script setup>`. */
function addSection(component: Component, statement: string, lineEnd: string): Edit | undefined {
  const { file, templateSection, scriptSections } = component
  const closing = /<\/template\s*>|\/>/g
  closing.lastIndex = templateSection!.contentEnd - 2
  if (!closing.test(file.text)) return undefined
  const lang = scriptSections[0]?.lang
  const lines = ['', '', lang ? `<script lang="${lang}">` : '<script>', statement, '</script>']
  if (/^(?:\r\n?|\n)</.test(file.text.slice(closing.lastIndex))) lines.push('')
  return { range: file.range(closing.lastIndex, closing.lastIndex), text: lines.join(lineEnd) }
}

/** Undefined if there is no safe place for the option. */
export function addBlockOption(component: Component, option: BlockOption): Edit | undefined {
  const { script, scriptSections, templateSection } = component
  const { quote, semicolon, lineEnd } = codeStyleOf(component)
  const property = `${option.key}: ${quote}${option.value}${quote}`

  const definition = script.definitions.at(-1)
  if (definition) {
    const object = optionsObject(definition)
    if (!object || object.properties.some(item => keyOf(item) === option.key)) return undefined
    const index = script.programs.findIndex(program => someNode(program, node => node === object))
    return addProperty(object, scriptSections[index], property)
  }

  const last = scriptSections.length - 1
  if (script.hasSetup && option.hasDefineOptions) {
    const statement = `defineOptions({ ${property} })${semicolon}`
    return addStatement(statement, scriptSections[last], script.programs[last], lineEnd)
  }
  const statement = `export default { ${property} }${semicolon}`
  const hasPlainScript = scriptSections.length > (script.hasSetup ? 1 : 0)
  if (!hasPlainScript)
    return templateSection!.vapor ? undefined : addSection(component, statement, lineEnd)
  if (COMMONJS.test(textOf(scriptSections[0].content))) return undefined
  return addStatement(statement, scriptSections[0], script.programs[0], lineEnd)
}
