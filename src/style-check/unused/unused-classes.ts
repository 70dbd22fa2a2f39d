// The search for classes that a file's styles need and that nothing writes. It decides what is
// dead, and rules only report it.
import { classesOfStyle } from '../../classes/component-model'
import { tagsWith } from '../../project/scoped-reach'
import { addTo } from '../../source/lists'
import { memoize } from '../../source/memoize'
import { lazy } from '../../source/require'
import type { Range } from '../../source/source-file'
import type { Part } from '../../stylesheet/model'
import { bemRules } from '../../stylesheet/selectors/query'
import { deadPartOf, type DeadSelector } from '../dead-selectors'
import type { RuleContext } from '../define-rule'
import { classesBeside } from '../support/needed-classes'
import { blocksWithParts } from '../support/styling'
import { unstyledClasses } from '../support/suggestions'
import { judgeInOtherBlock } from './other-blocks'
import { judgeInOwnBlock, reachOfTypo, typoInComponent } from './own-blocks'
import {
  isExtendedElsewhere,
  isWrittenElsewhere,
  reachOf,
  usersOf,
  type Suspect,
  type UnusedClass,
  type UnusedSearch,
} from './search'
import { judgeState, ownerOfState } from './states'
import { findSuspects } from './suspects'

function startSearch(context: RuleContext<unknown, any>): UnusedSearch {
  const { otherFiles, component } = context
  const search: UnusedSearch = {
    context,
    bemBlocks: lazy(() => {
      const classes = context.styles.flatMap(style => [...classesOfStyle(style)])
      return new Set(blocksWithParts(classes, context))
    }),
    ownerOf: memoize(block => otherFiles.ownerOf(block)),
    unstyledFor: memoize(async file => {
      const users = await usersOf(file, search)
      return unstyledClasses(users.placesWith(component?.places() ?? new Map()), context)
    }),
  }
  return search
}

/** For `is-on` in `.card.is-on`, all classes of the template's tags that have `card`. */
function classesOfSameTag(
  part: Part,
  { component, parseName }: RuleContext<unknown, any>,
): string[] {
  return classesBeside(part)
    .filter(name => component!.blocks.includes(parseName(name).block))
    .flatMap(name => tagsWith(name, component!.uses))
    .flatMap(({ classes }) => classes.map(({ name }) => name))
}

/** A class outside the component's blocks that is a typo: `card-title`, `crad__title`, `is-actve`. */
async function judgeAsTypo(
  suspect: Suspect,
  search: UnusedSearch,
): Promise<UnusedClass | undefined> {
  const { component, parseName, block } = search.context
  const { part } = suspect
  // Styles that are all for another block are one mistake, which `bem/block-name` reports.
  const isDoubtful = !!component?.doubtfulBlocks.includes(suspect.block)
  if (!component || suspect.escaped || !(isDoubtful || component.blocks.includes(block ?? '')))
    return undefined

  const states = classesOfSameTag(part, search.context)
  const blocks = isDoubtful ? [suspect.block, ...component.blocks] : component.blocks
  const isOwnPart = (name: string): boolean =>
    name !== parseName(name).block && blocks.includes(parseName(name).block)
  const typo = await typoInComponent(
    suspect,
    search,
    name => isOwnPart(name) || states.includes(name),
  )
  if (!typo || (await isWrittenElsewhere(suspect, reachOfTypo(suspect), search))) return undefined
  return { part, typo }
}

async function judge(suspect: Suspect, search: UnusedSearch): Promise<UnusedClass | undefined> {
  const { component, parseName } = search.context
  const { block, part, names, escaped } = suspect
  if (component) {
    const users = await usersOf(part.range.file, search)
    if (names.some(name => users.mayWrite(name, parseName(name).block))) return undefined
  }

  const isOwn = component?.blocks.includes(block) && !component.doubtfulBlocks.includes(block)
  if (isOwn && !escaped) return judgeInOwnBlock(suspect, search)

  const asTypo = await judgeAsTypo(suspect, search)
  if (asTypo) return asTypo
  const bemBlocks = search.bemBlocks()
  if (bemBlocks.has(block)) return judgeInOtherBlock(suspect, search)

  const isBem = (name: string): boolean =>
    bemBlocks.has(parseName(name).block) || !!component?.blocks.includes(parseName(name).block)
  const beside = ownerOfState(suspect, isBem)
  return beside ? judgeState(suspect, beside, search) : undefined
}

/** By class, each at the first selector that has it. */
export async function findUnusedClasses(
  context: RuleContext<unknown, any>,
  isIgnored: (name: string) => boolean,
): Promise<Map<string, UnusedClass>> {
  const search = startSearch(context)
  const findings = new Map<string, UnusedClass>()
  const reported = new Set<Range>()

  for (const suspect of findSuspects(context, isIgnored)) {
    const { value, range } = suspect.part
    if (findings.has(value) || reported.has(range)) continue

    const finding = await judge(suspect, search)
    if (!finding || (await isExtendedElsewhere(suspect, search))) continue
    findings.set(value, finding)
    // Where all classes of a place are dead, its members need no reports of their own.
    if (suspect.names.length > 1) reported.add(range)
  }
  return findings
}

/** A typo is reported even if some file writes the class. Its rule may then still match there. */
async function isSafeToRemove(suspect: Suspect, search: UnusedSearch): Promise<boolean> {
  const finding = await judge(suspect, search)
  if (!finding || (await isExtendedElsewhere(suspect, search))) return false
  return !finding.typo || !(await isWrittenElsewhere(suspect, reachOf(suspect, search), search))
}

/**
 * Every selector that needs a dead class. Each place is judged by itself, because a class that a
 * scoped rule cannot reach may be alive behind `:deep()`.
 */
export async function findDeadSelectors(
  context: RuleContext<unknown, any>,
  isIgnored: (name: string) => boolean,
): Promise<(DeadSelector & { part: Part })[]> {
  const search = startSearch(context)
  const deadAt = new Map<Range, string[]>()
  const isDead = ({ range, value }: Part): boolean => !!deadAt.get(range)?.includes(value)

  for (const suspect of findSuspects(context, isIgnored, true)) {
    if (isDead(suspect.part) || !(await isSafeToRemove(suspect, search))) continue
    for (const name of suspect.names) addTo(deadAt, suspect.part.range, name)
  }
  return bemRules(context.rules).flatMap(rule =>
    rule.selectors.flatMap(selector => {
      const part = deadPartOf(selector, isDead)
      return part ? { selector, rule, part, range: part.range, className: part.value } : []
    }),
  )
}
