import lex from 'pug-lexer'
import { enforce } from '../../source/limits'
import { messageOf, unreadable } from '../../source/problem'
import { type Range, textOf } from '../../source/source-file'
import { literalText, parseExpression } from '../script/javascript'
import { readHtml } from './html'
import type { Attribute, Element, Template } from './template'
import { parserOptions } from './vue-compiler'

type Token = ReturnType<typeof lex>[number]

/** Removes the indent that all lines share, as Vue does, and keeps the way back to the file's offsets. */
function dedent(range: Range): {
  text: string
  offsetOf: (position: { line: number; column: number }) => number
} {
  const lines = [
    ...textOf(range)
      .replace(/^\uFEFF/, '')
      .matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g),
  ]
  const start = range.start + (range.file.text[range.start] === '\uFEFF' ? 1 : 0)
  const indent = lines.reduce(
    (least, [, line]) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  )
  return {
    text: lines.map(([, line]) => line.slice(indent)).join('\n'),
    offsetOf: ({ line, column }) =>
      Math.min(start + (lines[line - 1]?.index ?? Infinity) + indent + column - 1, range.end),
  }
}

function toAttribute(name: string, code: string | boolean, range: Range): Attribute {
  if (typeof code !== 'string') return { name, range }
  const isPlain = /^(?:"[^"\\]*"|'[^'\\]*')$/.test(code)
  const node = isPlain ? undefined : parseExpression(code, false).node
  const value = isPlain ? code.slice(1, -1) : node && literalText(node)
  if (value === undefined) return { name, range, computed: true }
  const written = textOf(range).trimEnd()
  const valueRange = range.file.range(
    range.start + written.indexOf(code[0], written.indexOf('=', name.length)) + 1,
    range.start + written.length - 1,
  )
  // The lexer's copy has lost its line ends and indent.
  return { name, range, valueRange, value: code.includes('\\') ? value : textOf(valueRange) }
}

export function readPug(source: Range): Template {
  const { file } = source
  const template: Template = { elements: [], comments: [], problems: [], incomplete: false }
  const { text, offsetOf } = dedent(source)
  let tokens: Token[]
  try {
    tokens = lex(text)
  } catch (error) {
    const {
      msg = messageOf(error),
      line = 1,
      column = 1,
    } = error as { msg?: string; line?: number; column?: number }
    const offset = offsetOf({ line, column })
    return {
      ...template,
      incomplete: true,
      problems: [unreadable(file.range(offset, offset), `The Pug template does not parse: ${msg}`)],
    }
  }

  const outer: (Element | undefined)[] = []
  const underPre = new Set<Element | undefined>()
  /** The element that an indent would go into. */
  let last: Element | undefined
  /** The element whose tag is being read. */
  let open: Element | undefined
  let inComment = false

  const startElement = (tag: string, range: Range): Element => {
    enforce('elementDepth', outer.length + 1, range)
    const isComponent = tag !== 'template' && tag !== 'slot' && !parserOptions.isNativeTag!(tag)
    const element: Element = {
      tag,
      range: { ...range },
      syntax: 'pug',
      isComponent,
      attributes: [],
      parent: last,
    }
    if (underPre.has(last)) underPre.add(element)
    template.elements.push(element)
    return (last = element)
  }

  for (const token of tokens) {
    const range = file.range(offsetOf(token.loc.start), offsetOf(token.loc.end))
    switch (token.type) {
      case 'tag':
        open = startElement(token.val, range)
        break
      case 'id':
        open ??= startElement('div', range)
        break
      case 'class':
        open ??= startElement('div', range)
        open.attributes.push({
          name: 'class',
          range,
          value: token.val,
          valueRange: file.range(range.start + 1, range.end),
        })
        break
      case 'attribute':
        if (!open) break
        if (token.name === 'v-pre') underPre.add(open)
        open.attributes.push(toAttribute(token.name, token.val, range))
        open.range.end = range.end
        break
      case 'start-attributes':
      case 'end-attributes':
        break
      default:
        open = undefined
        if (token.type === 'indent' || token.type === 'start-pug-interpolation') outer.push(last)
        else if (token.type === 'end-pug-interpolation') last = outer.pop()
        else if (token.type === 'outdent' || token.type === 'newline') {
          if (token.type === 'outdent') outer.pop()
          last = outer.at(-1)
        } else if (token.type === 'comment') template.comments.push({ text: token.val, range })
        else if (token.type === 'start-pipeless-text')
          inComment = template.comments.at(-1)?.range.end === range.start
        else if (token.type === 'end-pipeless-text') inComment = false
        else if (/^(?:include|extends|&attributes|interpolation)$/.test(token.type))
          template.incomplete = true
        else if (
          (token.type === 'text-html' || token.type === 'text') &&
          !inComment &&
          !underPre.has(last) &&
          token.val.includes('<')
        )
          template.elements.push(...readHtml(range, last).elements)
    }
  }
  for (const element of underPre)
    for (const attribute of element!.attributes) attribute.inert = true
  return template
}
