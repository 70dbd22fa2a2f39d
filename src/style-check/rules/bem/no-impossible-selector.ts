import type { ComponentModel } from '../../../classes/component-model'
import { addTo } from '../../../source/lists'
import { memoize } from '../../../source/memoize'
import { placeKey, type Range } from '../../../source/source-file'
import type { Part, Selector, StyleRule } from '../../../stylesheet/model'
import { bemRules, isEscape } from '../../../stylesheet/selectors/query'
import { textOfParts } from '../../../stylesheet/selectors/resolve'
import type { DeadSelector } from '../../dead-selectors'
import { defineRule, type RuleContext } from '../../define-rule'
import { findConflict, type Conflict } from '../../support/impossible-selectors'
import { areOnlyInRenderer, areOnlyInTemplate } from '../../support/known-markup'
import { soleRendererOf, type Renderer } from '../../support/sole-renderer'
import { blocksWithParts } from '../../support/styling'
import { describePlace } from '../../support/suggestions'

const RELATIONS: Record<string, string> = {
  ' ': 'inside',
  '>': 'a child of',
  '+': 'right after',
  '~': 'a later sibling of',
}

const MESSAGES = {
  misplaced: (inner: string, relation: string, outer: string, place: string) =>
    `"${inner}" is never ${relation} "${outer}", so this selector matches nothing. ` +
    `Change it to fit the tag at ${place}, or remove it.`,
  apart: (first: string, second: string, place: string) =>
    `No tag has both "${first}" and "${second}", so this selector matches nothing. ` +
    `Change it to fit the tag at ${place}, or remove it.`,
  sameTag: (outer: string, inner: string, place: string) =>
    `"${inner}" is on the same tag as "${outer}", at ${place}, and never inside it. ` +
    `Join the two as "${outer}${inner}", with no space.`,
  dropped: (selector: string, kept: string) =>
    `Vue drops what follows :global(), so "${selector}" styles "${kept}" itself. ` +
    'Remove :global(), as only the last part of a selector is scoped, or put the whole selector in it.',
}

type Context = RuleContext<unknown, typeof MESSAGES>

/** One of the selectors that a place in the source resolves to. */
interface Resolved {
  selector: Selector
  rule: StyleRule
}

export default defineRule({
  name: 'bem/no-impossible-selector',
  seesCompiled: true,
  kind: 'defect',
  description: 'Finds selectors whose classes are all written, but never in that arrangement.',
  messages: MESSAGES,
  async check(context) {
    const { component } = context
    if (component && !component.blocks.length) return

    const rendererOf = memoize((block: string) => soleRendererOf(block, context))
    const deadByCause = new Map<string, DeadSelector[]>()
    for (const group of selectorsByPlace(context.rules)) {
      const block = component ? undefined : blockToCompare(group, context)
      const renderer = block === undefined ? undefined : await rendererOf(block)
      const mistake = findDropped(group, context) ?? (await findMisfit(group, renderer, context))
      if (!mistake) continue

      const key = placeKey(mistake.cause.range)
      const isReported = deadByCause.has(key)
      const dead = deadByCause.get(key) ?? []
      deadByCause.set(key, dead)
      if (!mistake.stillMatches)
        dead.push(...group.map(item => ({ ...item, range: item.selector.range })))
      if (isReported) continue

      context.report(group[0].selector.range, mistake.message)
      context.marksDead(async () => dead)
      context.explains(mistake.explains ?? [])
    }
  },
})

/** Under a list, in a loop or in a mixin, one written selector resolves to several. */
function selectorsByPlace(rules: StyleRule[]): Iterable<Resolved[]> {
  const groups = new Map<string, Resolved[]>()
  for (const rule of bemRules(rules).filter(({ emits }) => emits)) {
    for (const selector of rule.selectors)
      addTo(groups, placeKey(selector.range), { selector, rule })
  }
  return groups.values()
}

/** In a global sheet, the block of an element or a modifier that a selector has beside another class. */
function blockToCompare([{ selector }]: Resolved[], context: Context): string | undefined {
  const classes = selector.parts.filter(({ kind }) => kind === 'class').map(({ value }) => value)
  return classes.length > 1 ? blocksWithParts(classes, context).at(-1) : undefined
}

interface Mistake {
  /** Nested rules inherit this part, and are not reported again. */
  cause: Part
  message: string
  explains?: Range[]
  /** It styles another tag than its author meant, so removing it would change the page. */
  stillMatches?: boolean
}

/** In a scoped style, Vue replaces the whole selector with the argument of `:global()`. */
function findDropped([{ selector, rule }]: Resolved[], { messages }: Context): Mistake | undefined {
  const at = selector.parts.findIndex(isEscape)
  if (at < 0 || !rule.style.scoped) return undefined
  const [cause, next] = selector.parts.slice(at)
  if (!cause.value.endsWith('global') || !cause.inner || !next) return undefined
  // Vue sees plain CSS before its nesting is resolved, and keeps the inner rules.
  if (rule.style.language === 'css' && cause.rule !== rule) return undefined
  return {
    cause,
    message: messages.dropped(selector.text, cause.inner[0].text),
    stillMatches: true,
  }
}

/** A written selector is in use if any selector that it resolves to may match. */
async function findMisfit(
  group: Resolved[],
  renderer: Renderer | undefined,
  context: Context,
): Promise<Mistake | undefined> {
  const component = renderer?.component ?? context.component
  if (!component?.complete) return undefined
  const conflicts: Conflict[] = []
  for (const { selector, rule } of group) {
    const conflict = findConflict(selector, rule, component, context)
    if (!conflict) return undefined
    conflicts.push(conflict)
  }

  const parts = conflicts.flatMap(({ left, right }) => [...left, ...right])
  const classes = [...new Set(parts.map(({ value }) => value))]
  const { range } = group[0].selector
  const isKnown = renderer
    ? await areOnlyInRenderer(classes, renderer, context)
    : await areOnlyInTemplate(classes, range.file, component, context)
  if (!isKnown) return undefined
  const [conflict] = conflicts
  // `bem/no-orphan-modifier` would report `.card__a.card__a--big` again, at the tag.
  const explains = conflict.combinator ? [] : rangesOf(classes, component)
  const place = describePlace(conflict.tag.range, range)!
  return { cause: conflict.joint, message: describe(conflict, place, context), explains }
}

const rangesOf = (names: string[], { elements }: ComponentModel): Range[] =>
  elements
    .flatMap(({ classes }) => classes)
    .flatMap(({ name, range }) => (range && names.includes(name) ? range : []))

function describe(conflict: Conflict, place: string, { messages }: Context): string {
  const { combinator, shareTag } = conflict
  const [left, right] = [conflict.left, conflict.right].map(textOfParts)
  if (!combinator) return messages.apart(left, right, place)
  if (shareTag && combinator === ' ' && left !== right) return messages.sameTag(left, right, place)
  return messages.misplaced(right, RELATIONS[combinator], left, place)
}
