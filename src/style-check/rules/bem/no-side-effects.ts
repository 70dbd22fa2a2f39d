import * as v from 'valibot'
import type { Places } from '../../../project/sheet-users'
import { MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny, type Pattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import type { Part, Selector } from '../../../stylesheet/model'
import { bemRules, isEscape, lineage, subjectOf } from '../../../stylesheet/selectors/query'
import { textOfParts } from '../../../stylesheet/selectors/resolve'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import {
  belongsToBlock,
  reachesInjectedHtml,
  scopeOf,
  stylesBlock,
  type BlockScope,
} from '../../support/outside-the-block'
import {
  describeEffect,
  remedyFor,
  sideEffectOf,
  type SideEffect,
} from '../../support/side-effect-advice'
import { describePlace, suggestionText, unstyledClasses } from '../../support/suggestions'

/** How far a class may be from one of the block's own to count as a misspelling of it. */
const MAX_TYPO_EDITS = 2

const schema = keys({ ignore: v.optional(patterns(), []) })

const MESSAGES = {
  rejected: (
    selector: string,
    suggestion: string | undefined,
    place: string | undefined,
    effect?: SideEffect,
  ) => {
    const typo = suggestionText(suggestion, place)
    if (typo) return `"${selector}" ${describeEffect(undefined)}${typo}`
    return `"${selector}" ${describeEffect(effect)}${remedyFor(effect)}`
  },
}

type SideEffectsContext = RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES>

export default defineRule({
  name: 'bem/no-side-effects',
  seesCompiled: true,
  description: 'Finds selectors that style something outside the block.',
  options: schema,
  messages: MESSAGES,
  async check(context) {
    const { rules, component, block, options, messages, parseName, report } = context
    if (!block) return
    const scope = scopeOf(block, component, parseName)
    const selectors = bemRules(rules)
      .filter(rule => rule.emits)
      .flatMap(rule => rule.selectors)
    const reported = new Set<Range>()
    let unstyled: Places | undefined

    for (const selector of selectors) {
      if (selector.unknown) continue
      if (selector.parts.some(isEscape)) continue
      if (!subjectOf(selector).length) continue
      if (stylesBlock(selector, scope)) continue

      const lastOwn = selector.parts.findLastIndex(part => belongsToBlock(part, scope))
      if (isIgnored(selector, lastOwn, scope.blocks, options.ignore)) continue
      if (reachesInjectedHtml(selector.parts[lastOwn], scope)) continue
      if (await isForAnotherUser(selector, lastOwn, context)) continue

      // Rules nested in a side effect are the same mistake, so only the outermost one is reported.
      const origins = partsOutside(selector, lastOwn).map(part => originOf(part, scope))
      const first = origins.find(part => part.kind !== 'combinator')!
      if (reported.has(first.range)) continue
      reported.add(first.range)

      const written = writtenWith(first, origins)
      const range = { ...written[0].range, end: written.at(-1)!.range.end }
      unstyled ??= unstyledParts(scope, context)
      const maySuggest = first.kind === 'class' && reported.size < MAX_SEARCHES
      const meant = maySuggest ? nearest(first.value, unstyled.keys(), MAX_TYPO_EDITS) : undefined
      const place = meant && describePlace(unstyled.get(meant), range)
      const effect = await sideEffectOf(selector, lastOwn, first, context)
      report(range, messages.rejected(textOfParts(written), meant && `.${meant}`, place, effect))
      if (meant) context.suggest({ isClass: true, written: first.value, meant })
    }
  },
})

/** In a sheet that components share, a selector may end in the block or a class of another user. */
async function isForAnotherUser(
  { parts, range }: Selector,
  lastOwn: number,
  { component, otherFiles, parseName }: SideEffectsContext,
): Promise<boolean> {
  if (!component) return false
  const users = await otherFiles.usersOf(range.file, component.block)
  return parts.slice(lastOwn + 1).some(({ kind, value }) => {
    if (kind !== 'class') return false
    const { block } = parseName(value)
    return users.hasBlock(block) || (!component.mightWrite(value) && users.mayWrite(value, block))
  })
}

/** The elements and modifiers of the component's blocks that it writes and does not style. */
function unstyledParts({ blocks, component }: BlockScope, context: SideEffectsContext): Places {
  const { parseName } = context
  const unstyled = unstyledClasses(component?.places() ?? new Map(), context)
  const isPart = (name: string): boolean =>
    !blocks.includes(name) && blocks.includes(parseName(name).block)
  return new Map([...unstyled].filter(([name]) => isPart(name)))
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
function isIgnored(
  selector: Selector,
  lastOwn: number,
  blocks: string[],
  ignore: Pattern[],
): boolean {
  if (matchesAny(ignore, selector.text)) return true
  const outside = partsOutside(selector, lastOwn)
  const isUnderElement = lastOwn >= 0 && !blocks.includes(selector.parts[lastOwn].value)
  const isBareTag = !outside.some(part => part.kind === 'class')
  if (isUnderElement && isBareTag) return false
  return matchesAny(ignore, textOfParts(outside))
}

/** Where a name leaves the block: at `.menu` in `.menu { &__a }`, at `&-a` in `.card { &-a }`. */
function originOf(part: Part, scope: BlockScope): Part {
  return lineage(part).findLast(other => !belongsToBlock(other, scope)) ?? part
}

/** The parts that are written in the same rule as `first`: `ul li` in `.card { ul li { a {} } }`. */
function writtenWith(first: Part, parts: Part[]): Part[] {
  const isWritten = (part: Part): boolean => part.rule === first.rule && part.value !== ' '
  return parts.slice(parts.findIndex(isWritten), parts.findLastIndex(isWritten) + 1)
}
