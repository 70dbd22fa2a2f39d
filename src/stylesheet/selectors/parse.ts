import type selectorParser from 'postcss-selector-parser'
import { lazy } from '../../source/require'
import type { Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import type { Part } from '../model'
import { type Interpolation, substitute } from './evaluate'

/** A part as its rule writes it. `nesting` is `&`, and its `value` is the suffix. */
export interface WrittenPart extends Pick<Part, 'value' | 'text' | 'range'> {
  kind: Part['kind'] | 'nesting'
  inner?: WrittenSelector[]
}

export interface WrittenSelector {
  parts: WrittenPart[]
  range: Range
}

/** Maps an offset in the substituted text back to the source. An interpolation's value maps to all of the interpolation. */
function sourceOffset(offset: number, isEnd: boolean, interpolations: Interpolation[]): number {
  let shift = 0
  for (const { start, end, value } of interpolations) {
    const at = offset - shift
    if (at <= start) break
    if (at < start + value.length) return isEnd ? end : start
    shift += value.length - (end - start)
  }
  return offset - shift
}

const TAKES_SELECTORS =
  /^::?(?:not|is|where|has|matches|-\w+-any|host|host-context|(?:v-)?(?:deep|slotted|global)|local)$/

function toParts(
  selector: selectorParser.Selector,
  source: string,
  rangeOf: (start: number, end: number) => Range,
): WrittenSelector {
  const parts: WrittenPart[] = []
  for (const node of selector.nodes) {
    const written = String(node).trim()
    // The parser's index is that of the space before, for some nodes.
    const start = Math.max(source.indexOf(written, node.sourceIndex), node.sourceIndex)
    const range = rangeOf(start, start + written.length)
    const last = parts.at(-1)
    const value = node.value ?? ''
    if (node.type === 'tag' && last?.kind === 'nesting' && !last.text)
      parts[parts.length - 1] = {
        kind: 'nesting',
        value,
        text: written,
        range: { ...range, start: last.range.start },
      }
    else if (node.type === 'nesting') parts.push({ kind: 'nesting', value: '', text: '', range })
    else if (node.type === 'combinator')
      parts.push({ kind: 'combinator', value, text: value === ' ' ? ' ' : ` ${value} `, range })
    else if (node.type === 'pseudo') {
      const name = value.toLowerCase()
      const inner =
        node.nodes.length && TAKES_SELECTORS.test(name)
          ? node.nodes.map(item => toParts(item, source, rangeOf))
          : undefined
      parts.push({ kind: 'pseudo', value: name, text: inner ? name : written, range, inner })
    } else if (node.type === 'tag')
      parts.push({ kind: /^[\w-]+$/.test(value) ? 'tag' : 'unknown', value, text: written, range })
    else if (node.type === 'attribute')
      parts.push({
        kind: 'attribute',
        value: `${node.attribute}${node.operator ?? ''}${value}${node.insensitive ? ' i' : ''}`,
        text: written,
        range,
      })
    else if (node.type === 'class' || node.type === 'id' || node.type === 'universal') {
      // A hexadecimal escape takes the space after it, which trimming must not lose.
      parts.push({
        kind: node.type,
        value,
        text: /\\[\da-f]{1,5}$/i.test(written) ? `${written} ` : written,
        range,
      })
    } else parts.push({ kind: 'unknown', value: UNKNOWN, text: written, range })
  }
  const first = parts[0]?.range ?? rangeOf(0, 0)
  return { parts, range: { ...first, end: parts.at(-1)?.range.end ?? first.end } }
}

const createParser = lazy<typeof selectorParser>('postcss-selector-parser')

/** Nine selectors in ten are plain names, and the parser costs more than all else that we do with them. */
const NAME = String.raw`\.[a-z_][\w-]*|::?[a-z][a-z-]*`
const PLAIN_SELECTOR = new RegExp(String.raw`^(?:&[\w-]*|${NAME})(?: ?(?:${NAME}))*$`)
const PLAIN_PART = new RegExp(String.raw`&[\w-]*|${NAME}| `, 'g')

function parsePlain(text: string, { file, start }: Range): WrittenSelector[] | undefined {
  const list = text.split(',')
  if (!list.every(item => PLAIN_SELECTOR.test(item.trim()))) return undefined
  let offset = start
  return list.map(item => {
    const from = offset + item.search(/\S/)
    offset += item.length + 1
    let end = from
    const parts = item
      .trim()
      .match(PLAIN_PART)!
      .map((word): WrittenPart => {
        const range = file.range(end, (end += word.length))
        if (word[0] === '&')
          return { kind: 'nesting', value: word.slice(1), text: word.slice(1), range }
        return word[0] === '.'
          ? { kind: 'class', value: word.slice(1), text: word, range }
          : { kind: word === ' ' ? 'combinator' : 'pseudo', value: word, text: word, range }
      })
    return { parts, range: file.range(from, end) }
  })
}

export function parseSelectors(
  text: string,
  range: Range,
  interpolations: Interpolation[],
): WrittenSelector[] {
  const plain = parsePlain(text, range)
  if (plain) return plain
  const source = substitute(text, interpolations)
  const rangeOf = (start: number, end: number): Range =>
    range.file.range(
      range.start + sourceOffset(start, false, interpolations),
      range.start + sourceOffset(end, true, interpolations),
    )
  try {
    return createParser()()
      .astSync(source)
      .nodes.map(selector => toParts(selector, source, rangeOf))
      .filter(({ parts }) => parts.length)
  } catch {
    // The preprocessor may know what it means, and reports it if not.
    return [{ range, parts: [{ kind: 'unknown', value: UNKNOWN, text, range }] }]
  }
}
