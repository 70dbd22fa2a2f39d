// Names what a problem is about. Users store these names in their suppressions, so the name for
// the same code must stay the same in later releases. A formatter must not change it either.
import { lastWhere } from '../source/lists'
import { memoizeWeakly } from '../source/memoize'
import { textOf, type Range } from '../source/source-file'
import {
  ancestorsOf,
  codeOf,
  type AtRule,
  type Part,
  type Selector,
  type Style,
  type StyleChild,
} from '../stylesheet/model'

const QUOTES = /["']/g
const SPACE_AT_SIGN = /\s*([,:=<>*/+~)])\s*|([([])\s+/g
const DECIMAL = /\d*\.\d+/g
const MAX_TEXT_LENGTH = 120

/** Code without the differences that a formatter makes, such as `0.5` for `.50`. */
function unformatted(code: string): string {
  return code
    .replace(QUOTES, '')
    .replace(SPACE_AT_SIGN, '$1$2')
    .replace(/\s+/g, ' ')
    .replaceAll(',)', ')')
    .replace(DECIMAL, number => String(Number(number)))
    .toLowerCase()
    .trim()
    .slice(0, MAX_TEXT_LENGTH)
}

function describePart({ kind, value, text, inner }: Part): string {
  if (kind === 'combinator') return value === ' ' ? ' ' : ` ${value} `
  if (kind === 'class' || kind === 'id') return text
  return inner ? `${unformatted(value)}(${inner.map(describeSelector).join()})` : unformatted(text)
}

const describeSelector = ({ parts }: Selector): string => parts.map(describePart).join('').trim()
const describeAtRule = ({ name, params }: AtRule): string =>
  `@${name} ${unformatted(params)}`.trim()

/** The selector of the nearest rule around a node, and then each at-rule around it. */
function surroundingsOf(node: StyleChild): string[] {
  const outer = ancestorsOf(node)
  const rule = node.type === 'rule' ? undefined : outer.find(other => other.type === 'rule')
  const selectors = rule?.selectors.slice(0, 1).map(describeSelector) ?? []
  return [...selectors, ...outer.filter(other => other.type === 'at-rule').map(describeAtRule)]
}

function describeNode(node: StyleChild, range: Range): string {
  if (node.type === 'at-rule') return describeAtRule(node)
  if (node.type === 'declaration') {
    const isInValue = range.start >= node.valueRange.start
    return isInValue ? `${node.property}: ${unformatted(codeOf(node.style, range))}` : node.property
  }
  const selector = node.selectors.find(({ range: { end } }) => range.start < end)
  return selector ? describeSelector(selector) : unformatted(textOf(range))
}

/** A loop gives several nodes for one place. The sort is stable, so the first of those is last. */
const nodesInOrder = memoizeWeakly(({ rules, atRules, declarations }: Style): StyleChild[] =>
  [...atRules, ...rules, ...declarations].reverse().sort((a, b) => a.range.start - b.range.start),
)

function nodeAt({ file, start }: Range, style: Style): StyleChild | undefined {
  if (style.range.file.path !== file.path) return undefined
  const node = lastWhere(nodesInOrder(style), ({ range }) => range.start <= start)
  return node && start < node.range.end ? node : undefined
}

/**
 * The topic of a report whose rule names none: `.card > p`, `margin in .card in @media print`, or
 * outside a style, the reported text.
 */
export function topicAt(range: Range, styles: Style[]): string {
  for (const style of styles) {
    const node = nodeAt(range, style)
    if (node) return [describeNode(node, range), ...surroundingsOf(node)].join(' in ')
  }
  return unformatted(textOf(range)) || 'the file'
}
