import lex, { type Token } from 'pug-lexer'
import { enforce } from '../../source/limits'
import { messageOf, type Problem, unreadable } from '../../source/problem'
import { type Range, type SourceFile, textOf } from '../../source/source-file'
import { literalText } from '../script/javascript'
import { parseExpression } from '../script/parse'
import type { CompilerOptions } from '../sfc/settings'
import { readHtml } from './html'
import { isPlainString, SHORTCUTS } from './pug-shortcuts'
import { dedent, type PugSource } from './pug-source'
import { type Attribute, type Element, type Template, unknownTemplate } from './template'
import { parserOptions } from './vue-compiler'

/**
 * An attribute's name in JavaScript: a quoted key, or an argument with a hyphen as in `(v-bem)`.
 */
const NAME_IN_CODE = /(?<=['"])[^'"\s]{1,200}(?=['"]\s*:)|(?<=[(,]\s?)\w+-[\w.-]+(?=\s?[,)])/g

const TEXT_ONLY_TAGS = new Set(['textarea', 'title', 'script', 'style'])

/** The state that is kept from one token to the next. */
interface PugReader {
  template: Template
  compiler: CompilerOptions
  /** The parent element for each open level of indentation. */
  levels: (Element | undefined)[]
  /** The parent for the next indented line or text. */
  current?: Element
  /** The element whose classes and attributes are being read. */
  openTag?: Element
  /** The elements that have `v-pre`, or are inside one that does. */
  underPre: Set<Element>
  /** The current token is in the indented lines of a comment. */
  inComment: boolean
}

/** The text of an attribute's JavaScript, where that is a string literal. */
function stringValue(code: string): string | undefined {
  if (isPlainString(code)) return code.slice(1, -1)
  const { node } = parseExpression(code, false)
  return node && literalText(node)
}

function toAttribute(name: string, code: string | boolean, range: Range): Attribute {
  if (typeof code !== 'string') return { name, range }
  const value = stringValue(code)
  if (value === undefined) return { name, range, computed: true }

  const written = textOf(range).trimEnd()
  const quoteAt = written.indexOf(code[0], written.indexOf('=', name.length))
  const valueRange = range.file.range(range.start + quoteAt + 1, range.start + written.length - 1)
  // `code` comes from the lexer, which drops line ends and indent. So the file's own text is used,
  // unless there are escapes to decode.
  return { name, range, valueRange, value: code.includes('\\') ? value : textOf(valueRange) }
}

/** Turns Pug's `.card` into `class="card"`. */
function classShorthand(value: string, range: Range): Attribute {
  return { name: 'class', range, value, valueRange: range.file.range(range.start + 1, range.end) }
}

const isUnderPre = ({ current, underPre }: PugReader): boolean => !!current && underPre.has(current)

function mayHoldMarkup(reader: PugReader): boolean {
  return !reader.inComment && !isUnderPre(reader) && !TEXT_ONLY_TAGS.has(reader.current?.tag ?? '')
}

function passAsData(reader: PugReader, name: string, range: Range): void {
  reader.template.passedAsData!.push({ name, range, inert: isUnderPre(reader) })
}

/** Records the possible directives in JavaScript, such as `{ 'v-bem:title': '' }`. */
function passNamesAsData(reader: PugReader, range: Range): void {
  const { file, start } = range
  for (const { 0: name, index } of textOf(range).matchAll(NAME_IN_CODE)) {
    passAsData(reader, name, file.range(start + index, start + index + name.length))
  }
}

function startElement(reader: PugReader, tag: string, range: Range): Element {
  enforce('elementDepth', reader.levels.length + 1, range)
  const element: Element = {
    tag,
    range: { ...range },
    syntax: 'pug',
    isComponent: tag !== 'template' && tag !== 'slot' && !parserOptions.isNativeTag!(tag),
    attributes: [],
    parent: reader.current,
  }
  if (isUnderPre(reader)) reader.underPre.add(element)
  reader.template.elements.push(element)
  reader.current = element
  return element
}

/** Reads a token that is part of a tag, such as `a.link(href="/")`. Returns false for any other. */
function readTagToken(reader: PugReader, token: Token, range: Range): boolean {
  switch (token.type) {
    case 'tag':
      reader.openTag = startElement(reader, token.val, range)
      return true
    case 'id':
      reader.openTag ??= startElement(reader, 'div', range)
      return true
    case 'class':
      reader.openTag ??= startElement(reader, 'div', range)
      reader.openTag.attributes.push(classShorthand(token.val, range))
      return true
    case 'attribute':
      // The arguments of a mixin call come as attributes too, with no tag open.
      if (!reader.openTag) {
        passAsData(reader, token.name, range)
        return true
      }
      if (token.name === 'v-pre') reader.underPre.add(reader.openTag)
      reader.openTag.attributes.push(toAttribute(token.name, token.val, range))
      reader.openTag.range.end = range.end
      return true
    default:
      return token.type === 'start-attributes' || token.type === 'end-attributes'
  }
}

function readTokenBetweenTags(reader: PugReader, token: Token, range: Range): void {
  const { template, levels } = reader
  switch (token.type) {
    // A "pug-interpolation" is a tag within text, `#[b bold]`. It nests as an indent does.
    case 'indent':
    case 'start-pug-interpolation':
      levels.push(reader.current)
      break
    case 'end-pug-interpolation':
      reader.current = levels.pop()
      break
    case 'outdent':
      levels.pop()
      reader.current = levels.at(-1)
      break
    case 'newline':
      reader.current = levels.at(-1)
      break
    case 'comment':
      template.comments.push({ text: token.val, range })
      break
    case 'start-pipeless-text':
      // The indented lines under `//` and under `p.` start with the same token. They belong to a
      // comment if they start at the very offset where the last comment ends.
      reader.inComment = template.comments.at(-1)?.range.end === range.start
      break
    case 'end-pipeless-text':
      reader.inComment = false
      break
    case 'text':
    case 'text-html':
      if (!mayHoldMarkup(reader) || !token.val.includes('<')) break
      template.elements.push(...readHtml(range, reader.compiler, reader.current).elements)
      break
    case 'path':
      template.includes!.push(range)
      break
    case 'call':
      passNamesAsData(reader, range)
      break
    case '&attributes':
      passNamesAsData(reader, range)
      template.incomplete = true
      break
    // These add elements that we cannot see. An interpolation is a computed tag: `#{tag} text`.
    case 'include':
    case 'extends':
    case 'interpolation':
      template.incomplete = true
  }
}

function lexerProblem(error: unknown, file: SourceFile, source: PugSource): Problem {
  const { msg, line = 1, column = 1 } = error as { msg?: string; line?: number; column?: number }
  const offset = source.offsetOf({ line, column })
  const reason = msg ?? messageOf(error)
  return unreadable(file.range(offset, offset), `The Pug template does not parse: ${reason}`)
}

export function readPug(range: Range, compiler: CompilerOptions): Template {
  const { file } = range
  const source = dedent(range)
  let tokens: Token[]
  try {
    // The lexer's types wrongly say that a plugin is a function.
    tokens = lex(source.text, { filename: file.path, plugins: [SHORTCUTS as never] })
  } catch (error) {
    return unknownTemplate([lexerProblem(error, file, source)])
  }

  const template: Template = {
    elements: [],
    comments: [],
    problems: [],
    incomplete: false,
    passedAsData: [],
    includes: [],
  }
  const reader: PugReader = {
    template,
    compiler,
    levels: [],
    underPre: new Set(),
    inComment: false,
  }
  for (const token of tokens) {
    const tokenRange = file.range(source.offsetOf(token.loc.start), source.offsetOf(token.loc.end))
    if (readTagToken(reader, token, tokenRange)) continue
    reader.openTag = undefined
    readTokenBetweenTags(reader, token, tokenRange)
  }

  for (const element of reader.underPre) {
    for (const attribute of element.attributes) attribute.inert = true
  }
  return template
}
