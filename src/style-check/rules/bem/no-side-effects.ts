import * as v from 'valibot'
import { looksLikeTransition } from '../../../component/classes/possible-classes'
import { didYouMean, MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { mightBe, UNKNOWN } from '../../../source/unknown'
import type { Part, Selector } from '../../../stylesheet/model'
import { bemRules, isEscape, lineage, subjectOf } from '../../../stylesheet/selectors/query'
import { textOfParts } from '../../../stylesheet/selectors/resolve'
import { rootsOf } from '../../component-model'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'bem/no-side-effects',
  description: 'Finds selectors that style something outside the block.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    rejected: (selector: string, suggestion: string | undefined) =>
      `"${selector}" styles something outside this block.${didYouMean(suggestion) || ' Give it an element class of the block.'}`,
  },
  check({ rules, component, block, options, messages, parseName, report }) {
    if (!block) return
    const mayBeGiven = !component || component.elements.some(({ open }) => open)
    const isTransition = (name: string): boolean =>
      looksLikeTransition(name) && (mayBeGiven || component.mightWrite(name))
    // Hand-written BEM has wrappers and kin beside its block: `card-wrap` around `card`, `card-row` inside it.
    const handWritten = component && !component.usesBem ? component : undefined
    const rootBlocks = rootsOf(handWritten?.elements ?? [])
      .flatMap(({ classes }) => classes.map(({ name }) => parseName(name).block))
      .filter(name => !name.startsWith(UNKNOWN))
    const isKin = (name: string): boolean =>
      rootBlocks.some(pattern => mightBe(pattern, parseName(name).block)) ||
      (name.startsWith(`${block}-`) && !!handWritten?.mightWrite(name))
    const isOurs = ({ kind, value, inner }: Part): boolean =>
      kind === 'class'
        ? parseName(value).block === block || isTransition(value) || isKin(value)
        : kind === 'attribute'
          ? value.includes(block)
          : value === ':host' || (/^:(?:is|where)$/.test(value) && !!inner?.every(stylesOurs))
    const stylesOurs = (selector: Selector): boolean => subjectOf(selector).some(isOurs)

    /** Where a name leaves the block: at `.menu` for `.menu { &__a }`, and at `&-a` for `.card { &-a }`. */
    const originOf = (part: Part): Part => lineage(part).findLast(other => !isOurs(other)) ?? part
    const ownNames = [...(component?.exact ?? [])].filter(
      name => name !== block && parseName(name).block === block,
    )

    const reported = new Set<Part['range']>()
    for (const selector of bemRules(rules)
      .filter(rule => rule.emits)
      .flatMap(rule => rule.selectors)) {
      const { parts } = selector
      if (
        selector.unknown ||
        parts.some(isEscape) ||
        !subjectOf(selector).length ||
        stylesOurs(selector)
      )
        continue
      const last = parts.findLastIndex(isOurs)
      const from =
        last < 0 ? 0 : parts.findIndex((part, index) => index > last && part.kind === 'combinator')
      const outside = parts.slice(parts[from].value === ' ' ? from + 1 : from)
      const text = textOfParts(outside)

      // A bare tag is only excused everywhere on the block itself. Under an element, the pattern has to name that too.
      const isAnchored =
        last >= 0 && parts[last].value !== block && !outside.some(part => part.kind === 'class')
      if (
        matchesAny(options.ignore, selector.text) ||
        (!isAnchored && matchesAny(options.ignore, text))
      )
        continue

      // All that is nested in a side effect is the same mistake, so it is reported where it starts.
      const first = originOf(outside.find(part => part.kind !== 'combinator')!)
      if (reported.has(first.range)) continue
      reported.add(first.range)
      const origins = outside.map(originOf)
      const isWritten = (part: Part): boolean => part.rule === first.rule && part.value !== ' '
      const written = origins.slice(
        origins.findIndex(isWritten),
        origins.findLastIndex(isWritten) + 1,
      )
      const near =
        first.kind === 'class' && reported.size < MAX_SEARCHES
          ? nearest(first.value, ownNames, 2)
          : undefined
      report(
        { ...written[0].range, end: written.at(-1)!.range.end },
        messages.rejected(textOfParts(written), near && `.${near}`),
      )
    }
  },
})
