import { basename } from 'node:path'
import * as v from 'valibot'
import { joined, toArray } from '../../../source/lists'
import { memoize } from '../../../source/memoize'
import { matchesAny, type NamePattern, type Pattern, toPattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import { escapeRegExp } from '../../../source/text'
import { isExact } from '../../../source/unknown'
import { mayBeKeptApart } from '../../../stylesheet/conditional-comments'
import {
  ancestorsOf,
  type AtRule,
  codeOf,
  type Part,
  type Selector,
  type Style,
  type StyleRule,
} from '../../../stylesheet/model'
import { isEscape, isPseudoElement } from '../../../stylesheet/selectors/query'
import { defineRule, type RuleContext } from '../../define-rule'
import { converted, keys, namePatterns } from '../../schemas'

const MAX_SELECTORS_IN_MESSAGE = 5

/** A combinator or a comma, which is group 1, with the spaces around it. */
const SPACED_SIGN = / ?([>+~,]) ?/g

const schema = keys({
  disallowInList: v.optional(v.boolean(), false),
  ignoreSelectors: v.optional(
    converted(namePatterns, input => toArray(input).map(toSelectorPattern)),
    [],
  ),
})

const MESSAGES = {
  duplicate: (selector: string, firstUse: string) =>
    `"${selector}" is already styled at ${firstUse}. Merge the two.`,
}

type DuplicatesContext = RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES>

/** Two rules count as duplicates only if they are in the same group. */
type RuleGroup = AtRule | Style | 'scoped' | 'global'

/** A rule's whole selector list, or one selector from that list. */
type SelectorUse = Pick<StyleRule, 'style' | 'selectors' | 'range'>

/** Where each list was first written, by `keyOfList`. */
type FirstUses = Map<string, Range>

export default defineRule({
  name: 'css/no-duplicate-selectors',
  description: 'Finds the same resolved selector twice in one context.',
  options: schema,
  messages: MESSAGES,
  check(context) {
    const firstUsesIn = memoize<RuleGroup, FirstUses>(() => new Map())
    for (const rule of context.rules.filter(hasKnownSelectors)) {
      const firstUses = firstUsesIn(groupOf(rule, context))
      if (context.options.disallowInList) {
        checkEachSelector(rule, firstUses, context)
      } else {
        checkUse(rule, firstUses, context)
        // A list may also repeat a selector within itself: `.a, .a`.
        if (rule.selectors.length > 1) checkEachSelector(rule, new Map(), context)
      }
    }
  },
})

/** `.a > .b` gives `.a>.b`, which is the form that Stylelint's patterns are written for. */
const compact = (selector: string): string => selector.replace(SPACED_SIGN, '$1')

/** In a selector `*` means any tag, so a string has no wildcards here. */
function toSelectorPattern(pattern: NamePattern): Pattern {
  if (typeof pattern !== 'string' || pattern.startsWith('/')) return toPattern(pattern)
  return toPattern(new RegExp(`^${escapeRegExp(compact(pattern))}$`))
}

function isIgnored({ text }: Selector, patterns: Pattern[]): boolean {
  return matchesAny(patterns, text) || matchesAny(patterns, compact(text))
}

function hasKnownSelectors({ selectors }: StyleRule): boolean {
  return selectors.length > 0 && selectors.every(({ text }) => isExact(text))
}

/** The nearest at-rule or mixin around a rule, and otherwise its kind of `<style>` section. */
function groupOf(rule: StyleRule, { ownSheets }: DuplicatesContext): RuleGroup {
  const { style } = rule
  const atRule = ancestorsOf(rule).find(outer => outer.type === 'at-rule')
  if (atRule) return atRule
  // An imported stylesheet is its own group, because overriding it is intended.
  if (style.module || ownSheets.includes(style)) return style
  return style.scoped ? 'scoped' : 'global'
}

function checkEachSelector(
  rule: StyleRule,
  firstUses: FirstUses,
  context: DuplicatesContext,
): void {
  for (const selector of rule.selectors) {
    checkUse({ ...rule, selectors: [selector], range: selector.range }, firstUses, context)
  }
}

function checkUse(
  { style, selectors, range }: SelectorUse,
  firstUses: FirstUses,
  { options, messages, report }: DuplicatesContext,
): void {
  // `&` alone repeats its parent on purpose: in `&, &:hover`, or to put declarations after
  // nested rules.
  if (codeOf(style, range) === '&') return

  const key = keyOfList(selectors)
  const firstUse = firstUses.get(key)
  if (!firstUse || mayBeKeptApart(style, firstUse, range)) {
    firstUses.set(key, range)
    return
  }
  // In `.a, .a { .b {} }`, the `.b` resolves twice but is written once.
  if (firstUse === range) return
  if (selectors.some(selector => isIgnored(selector, options.ignoreSelectors))) return
  report(range, messages.duplicate(describeList(selectors), describePlace(firstUse, range)))
}

/** Lists that differ only in order, spacing, quotes, escapes or a tag's case get the same key. */
function keyOfList(selectors: Selector[]): string {
  if (selectors.length === 1) return keyOfSelector(selectors[0])
  const distinctKeys = new Set(selectors.map(keyOfSelector))
  return [...distinctKeys].sort().join(',')
}

/** `.a.b` equals `.b.a`, so parts are sorted, except those whose position matters. */
function keyOfSelector({ parts }: Selector): string {
  const runs: string[][] = [[]]
  for (const part of parts) {
    const key = `${part.kind}\0${keyOfPart(part)}`
    if (hasFixedPlace(part)) {
      runs.push([key], [])
    } else {
      runs.at(-1)!.push(key)
    }
  }
  return joined(runs.map(run => run.sort())).join('\0')
}

/** `:hover::before` is not `::before:hover`, and `.a:deep(.b)` is not `:deep(.b).a`. */
function hasFixedPlace(part: Part): boolean {
  if (part.kind === 'combinator' || part.kind === 'unknown') return true
  // In CSS Modules, `:local` holds for the classes after it.
  return isPseudoElement(part) || isEscape(part) || part.value === ':local'
}

function keyOfPart({ kind, value, text, inner }: Part): string {
  if (inner) return `${value}(${keyOfList(inner)})`
  if (kind === 'pseudo' || kind === 'unknown') return text.replace(/\s+/g, '')
  if (kind === 'tag') return value.toLowerCase()
  return value
}

function describeList(selectors: Selector[]): string {
  const shown = selectors.slice(0, MAX_SELECTORS_IN_MESSAGE).map(({ text }) => text)
  if (selectors.length > shown.length) shown.push('…')
  return shown.join(', ')
}

/** `line 3`, or `card.scss:3` if the warning is in another file. */
function describePlace({ file, start }: Range, reported: Range): string {
  const { line } = file.position(start)
  return file === reported.file ? `line ${line}` : `${basename(file.path)}:${line}`
}
