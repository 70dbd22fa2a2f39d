import * as v from 'valibot'
import { looksLikeTransition } from '../../../component/classes/possible-classes'
import { didYouMean, MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny, type Pattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import { mightBe, UNKNOWN } from '../../../source/unknown'
import type { Part, Selector } from '../../../stylesheet/model'
import { bemRules, isEscape, lineage, subjectOf } from '../../../stylesheet/selectors/query'
import { textOfParts } from '../../../stylesheet/selectors/resolve'
import type { ComponentModel } from '../../component-model'
import { defineRule, type Names } from '../../define-rule'
import { rootsOf } from '../../hand-written-block'
import { keys, patterns } from '../../schemas'
import { elementsAndModifiers } from '../../support/elements-and-modifiers'

/** How far a class may be from one of the block's own to count as a misspelling of it. */
const MAX_TYPO_EDITS = 2

/** What it takes to tell whether a part of a selector belongs to the block. */
interface BlockScope {
  block: string
  parseName: Names['parseName']
  component?: ComponentModel
  /** Some classes are out of sight: this is a stylesheet, or an expression leaves the file. */
  hasUnseenClasses: boolean
  /** In hand-written BEM, the blocks of the root's classes. They may be partly unknown. */
  rootBlocks: string[]
}

export default defineRule({
  name: 'bem/no-side-effects',
  description: 'Finds selectors that style something outside the block.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    rejected: (selector: string, suggestion: string | undefined) => {
      const remedy = didYouMean(suggestion) || ' Give it an element class of the block.'
      return `"${selector}" styles something outside this block.${remedy}`
    },
  },
  check({ rules, component, block, options, messages, parseName, report }) {
    if (!block) return
    const scope = scopeOf(block, component, parseName)
    const ownClasses = component ? elementsAndModifiers(component, block, parseName) : []
    const selectors = bemRules(rules)
      .filter(rule => rule.emits)
      .flatMap(rule => rule.selectors)
    const reported = new Set<Range>()

    for (const selector of selectors) {
      if (selector.unknown) continue
      if (selector.parts.some(isEscape)) continue
      if (!subjectOf(selector).length) continue
      if (stylesBlock(selector, scope)) continue

      const lastOwn = selector.parts.findLastIndex(part => belongsToBlock(part, scope))
      if (isIgnored(selector, lastOwn, block, options.ignore)) continue

      // All that is nested in a side effect is the same mistake, so it is reported where it starts.
      const origins = partsOutside(selector, lastOwn).map(part => originOf(part, scope))
      const first = origins.find(part => part.kind !== 'combinator')!
      if (reported.has(first.range)) continue
      reported.add(first.range)

      const written = writtenWith(first, origins)
      const range = { ...written[0].range, end: written.at(-1)!.range.end }
      const maySuggest = first.kind === 'class' && reported.size < MAX_SEARCHES
      const meant = maySuggest ? nearest(first.value, ownClasses, MAX_TYPO_EDITS) : undefined
      report(range, messages.rejected(textOfParts(written), meant && `.${meant}`))
    }
  },
})

function scopeOf(
  block: string,
  component: ComponentModel | undefined,
  parseName: Names['parseName'],
): BlockScope {
  const hasUnseenClasses = !component || component.elements.some(({ open }) => open)
  const roots = component && !component.usesBem ? rootsOf(component.elements) : []
  const rootBlocks = roots
    .flatMap(({ classes }) => classes.map(({ name }) => parseName(name).block))
    .filter(name => !name.startsWith(UNKNOWN))
  return { block, parseName, component, hasUnseenClasses, rootBlocks }
}

/** `.dark .card` styles the block, and `.card span` does not. */
function stylesBlock(selector: Selector, scope: BlockScope): boolean {
  return subjectOf(selector).some(part => belongsToBlock(part, scope))
}

function belongsToBlock({ kind, value, inner }: Part, scope: BlockScope): boolean {
  if (kind === 'class') return isOwnClass(value, scope)
  if (kind === 'attribute') return value.includes(scope.block)
  if (value === ':is' || value === ':where') {
    return !!inner?.every(selector => stylesBlock(selector, scope))
  }
  return value === ':host'
}

function isOwnClass(name: string, scope: BlockScope): boolean {
  if (scope.parseName(name).block === scope.block) return true
  return isOwnTransition(name, scope) || isHandWrittenKin(name, scope)
}

function isOwnTransition(name: string, { component, hasUnseenClasses }: BlockScope): boolean {
  if (!looksLikeTransition(name)) return false
  return hasUnseenClasses || !!component?.mightWrite(name)
}

/** Hand-written BEM has kin beside its block: `card-wrap` around `card`, `card-row` inside it. */
function isHandWrittenKin(name: string, scope: BlockScope): boolean {
  const { block, component, rootBlocks, parseName } = scope
  if (!component || component.usesBem) return false
  if (rootBlocks.some(rootBlock => mightBe(rootBlock, parseName(name).block))) return true
  return name.startsWith(`${block}-`) && component.mightWrite(name)
}

/**
 * What follows the block in a selector: `> p a` in `.card:hover > p a`, and `p` in `.card p`.
 *
 * @param lastOwn The index of the last part that belongs to the block, or -1 if none does.
 */
function partsOutside({ parts }: Selector, lastOwn: number): Part[] {
  const isNextCombinator = (part: Part, index: number): boolean =>
    index > lastOwn && part.kind === 'combinator'
  const start = lastOwn < 0 ? 0 : parts.findIndex(isNextCombinator)
  return parts.slice(parts[start].value === ' ' ? start + 1 : start)
}

/**
 * A pattern may match the whole selector, or only what is outside the block. But a bare tag under
 * an element needs the whole: `span` excuses `.card span`, and not `.card__title span`.
 */
function isIgnored(selector: Selector, lastOwn: number, block: string, ignore: Pattern[]): boolean {
  if (matchesAny(ignore, selector.text)) return true
  const outside = partsOutside(selector, lastOwn)
  const isUnderElement = lastOwn >= 0 && selector.parts[lastOwn].value !== block
  const isBareTag = !outside.some(part => part.kind === 'class')
  if (isUnderElement && isBareTag) return false
  return matchesAny(ignore, textOfParts(outside))
}

/** Where a name leaves the block: at `.menu` in `.menu { &__a }`, at `&-a` in `.card { &-a }`. */
function originOf(part: Part, scope: BlockScope): Part {
  return lineage(part).findLast(other => !belongsToBlock(other, scope)) ?? part
}

/** The run of parts that the rule of `first` writes: `ul li` in `.card { ul li { a {} } }`. */
function writtenWith(first: Part, parts: Part[]): Part[] {
  const isWritten = (part: Part): boolean => part.rule === first.rule && part.value !== ' '
  return parts.slice(parts.findIndex(isWritten), parts.findLastIndex(isWritten) + 1)
}
