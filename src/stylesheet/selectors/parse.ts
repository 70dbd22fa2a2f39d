import type selectorParser from 'postcss-selector-parser'
import { lazy } from '../../source/require'
import type { Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { type Replacement, replaceSpans } from '../syntaxes/statement'
import { parsePlain } from './parse-plain'
import type { WrittenPart, WrittenSelector } from './written'

/** The text for the parser, and what is needed to map its offsets back to the file. */
interface ParserInput {
  /** The list with its interpolations filled in. */
  text: string
  interpolations: Replacement[]
  /** The list as written. */
  range: Range
}

/** The pseudos of CSS whose arguments are selectors. */
const CSS_SELECTOR_PSEUDO = /^::?(?:not|is|where|has|matches|-\w+-any|host|host-context)$/
/** The pseudos of Vue and CSS Modules whose arguments are selectors. */
const SCOPING_PSEUDO = /^::?(?:(?:v-)?(?:deep|slotted|global)|local)$/
const TAG_NAME = /^[\w-]+$/
/** An escape such as `\31`, which takes the space after it as its end. */
const ENDS_IN_HEX_ESCAPE = /\\[\da-f]{1,5}$/i

const loadSelectorParser = lazy<typeof selectorParser>(() => require('postcss-selector-parser'))

/** Maps an offset back to the source. An offset inside an interpolation moves to its edge. */
function writtenOffset(input: ParserInput, offset: number, edge: 'start' | 'end'): number {
  let growth = 0
  for (const interpolation of input.interpolations) {
    const { start, end, text } = interpolation
    const unshifted = offset - growth
    if (unshifted <= start) break
    if (unshifted < start + text.length) return interpolation[edge]
    growth += text.length - (end - start)
  }
  return offset - growth
}

function rangeInFile(input: ParserInput, start: number, end: number): Range {
  const { file, start: listStart } = input.range
  return file.range(
    listStart + writtenOffset(input, start, 'start'),
    listStart + writtenOffset(input, end, 'end'),
  )
}

function rangeOfNode(
  input: ParserInput,
  { sourceIndex }: selectorParser.Node,
  text: string,
): Range {
  // For some nodes, `sourceIndex` points at the space before the node.
  const start = Math.max(input.text.indexOf(text, sourceIndex), sourceIndex)
  return rangeInFile(input, start, start + text.length)
}

/** Normalises an attribute selector: `[type="a"]` and `[ type=a ]` both give `type=a`. */
function attributeValue(node: selectorParser.Attribute): string {
  const flag = node.insensitive ? ' i' : ''
  return `${node.attribute}${node.operator ?? ''}${node.value ?? ''}${flag}`
}

const takesSelectors = (pseudo: string): boolean =>
  CSS_SELECTOR_PSEUDO.test(pseudo) || SCOPING_PSEUDO.test(pseudo)

function toPart(input: ParserInput, node: selectorParser.Node): WrittenPart {
  const text = String(node).trim()
  const range = rangeOfNode(input, node, text)
  const value = node.value ?? ''
  switch (node.type) {
    case 'nesting':
      return { kind: 'nesting', value: '', text: '', range }
    case 'combinator':
      return { kind: 'combinator', value, text: value === ' ' ? ' ' : ` ${value} `, range }
    case 'pseudo': {
      const name = value.toLowerCase()
      const inner = node.nodes.length && takesSelectors(name) ? toSelectors(input, node) : undefined
      return { kind: 'pseudo', value: name, text: inner ? name : text, range, inner }
    }
    case 'tag':
      return { kind: TAG_NAME.test(value) ? 'tag' : 'unknown', value, text, range }
    case 'attribute':
      return { kind: 'attribute', value: attributeValue(node), text, range }
    case 'class':
    case 'id':
    case 'universal': {
      const trimmedSpace = ENDS_IN_HEX_ESCAPE.test(text) ? ' ' : ''
      return { kind: node.type, value, text: text + trimmedSpace, range }
    }
    default:
      return { kind: 'unknown', value: UNKNOWN, text, range }
  }
}

function toSelector(input: ParserInput, selector: selectorParser.Selector): WrittenSelector {
  const parts: WrittenPart[] = []
  for (const node of selector.nodes) {
    const part = toPart(input, node)
    const previous = parts.at(-1)
    // The parser reads `&__title` as `&` and a tag, so the two are joined here.
    if (node.type === 'tag' && previous?.kind === 'nesting' && !previous.text) {
      const range = { ...part.range, start: previous.range.start }
      parts[parts.length - 1] = { ...part, kind: 'nesting', range }
    } else {
      parts.push(part)
    }
  }
  return { parts, range: { ...parts[0].range, end: parts.at(-1)!.range.end } }
}

function toSelectors(
  input: ParserInput,
  { nodes }: { nodes: selectorParser.Selector[] },
): WrittenSelector[] {
  return nodes.filter(item => item.nodes.length > 0).map(item => toSelector(input, item))
}

export function parseSelectors(
  text: string,
  range: Range,
  interpolations: Replacement[],
): WrittenSelector[] {
  return parsePlain(text, range) ?? parseAny(text, range, interpolations)
}

export function parseAny(
  text: string,
  range: Range,
  interpolations: Replacement[],
): WrittenSelector[] {
  const input: ParserInput = { text: replaceSpans(text, interpolations), interpolations, range }
  try {
    const createParser = loadSelectorParser()
    return toSelectors(input, createParser().astSync(input.text))
  } catch {
    // The selector may still be valid for the preprocessor, which reports it if it is not.
    return [{ range, parts: [{ kind: 'unknown', value: UNKNOWN, text, range }] }]
  }
}
