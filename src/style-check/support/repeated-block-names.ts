import { type Range, textOf } from '../../source/source-file'
import {
  ancestorsOf,
  codeOf,
  type Part,
  type Selector,
  type StyleRule,
} from '../../stylesheet/model'
import { bemRules, classesIn } from '../../stylesheet/selectors/query'
import type { Names } from '../define-rule'

/** An escape, a string, an interpolation or an attribute selector. */
const VERBATIM = /\\.|"[^"]*"|'[^']*'|#\{[^}]*\}|\[[^\]]*\]/g
/** A `(` with the name before it, which is group 1, or a `)`. */
const PARENTHESIS = /(?<![\w:-])([\w:-]*)\(|\)/g
/** The pseudos whose arguments Sass reads as selectors. Vue's `:slotted` has only one colon. */
const SELECTOR_PSEUDO = /(?::(?:not|is|where|has|matches|host|host-context)|::slotted)$/
/** Text after which a compound selector starts, the only place where Sass allows `&`. */
const BEFORE_COMPOUND = /(?:^|[\s>+~(,])$/

/** The `.card` of `.card__title`, in a selector that is nested in `.card { … }`. */
export interface RepeatedName {
  range: Range
  /** `root` means that `&` is the block there: directly in its rule, and not in `:deep()`. */
  depth: 'root' | 'nested'
  /** What a fix can write in its place, if anything. */
  replaceWith?: '&' | 'variable'
}

const mask = (text: string): string => '_'.repeat(text.length)

/**
 * Writes `_` over the text that Sass copies without reading it as a selector. Sass does not replace
 * a `&` in such text, for example in `:deep(&__icon)`.
 */
function maskVerbatim(selector: string): string {
  let masked = selector.replace(VERBATIM, mask)
  const open: { name: string; start: number }[] = []
  for (const { 0: text, 1: name, index } of masked.matchAll(PARENTHESIS)) {
    if (text !== ')') {
      open.push({ name, start: index + text.length })
      continue
    }
    const pseudo = open.pop()
    if (!pseudo || SELECTOR_PSEUDO.test(pseudo.name)) continue
    const { start } = pseudo
    masked = masked.slice(0, start) + mask(masked.slice(start, index)) + masked.slice(index)
  }
  return masked
}

function toRepeatedName(part: Part, selector: Selector, blockRule: StyleRule): RepeatedName {
  const range = { ...part.range, end: part.range.start + blockRule.selectors[0].text.length }
  const written = maskVerbatim(codeOf(blockRule.style, selector.range))
  const offset = range.start - selector.range.start
  const isInBlockRule = ancestorsOf(part.rule).find(({ type }) => type === 'rule') === blockRule
  const isReadAsSelector = written.startsWith('.', offset)
  if (!isInBlockRule || !isReadAsSelector)
    return { range, depth: 'nested', replaceWith: 'variable' }

  // In `.card { … }`, `&:hover .card__title` becomes `&:hover &__title`. But `.card--on`, with no
  // `&` beside it, gets no fix: its author may have meant `&--on` or `& &--on`.
  if (!written.includes('&')) return { range, depth: 'root' }
  const allowsParent = !selector.unknown && BEFORE_COMPOUND.test(written.slice(0, offset))
  return { range, depth: 'root', replaceWith: allowsParent ? '&' : 'variable' }
}

export function repeatedNamesIn(blockRule: StyleRule, { block, parseName }: Names): RepeatedName[] {
  const { style, range, fullRange } = blockRule
  const nestedRules = bemRules(style.rules).filter(
    rule => rule.range.start > range.start && rule.range.start < fullRange.end,
  )
  const found: RepeatedName[] = []
  for (const rule of nestedRules) {
    for (const selector of rule.selectors) {
      for (const { part } of classesIn(selector)) {
        // A resolved selector also has the classes of its parent rules, which are checked there.
        if (part.rule !== rule || parseName(part.value).block !== block) continue
        if (!textOf(part.range).startsWith(`.${block}`)) continue
        found.push(toRepeatedName(part, selector, blockRule))
      }
    }
  }
  return found
}
