import type { ComponentModel } from '../../classes/component-model'
// The search for classes that a component's styles need and that nothing writes.
import { transitionOf } from '../../classes/possible-classes'
import { MAX_SEARCHES } from '../../source/nearest'
import type { Range } from '../../source/source-file'
import { isExact, mightBe } from '../../source/unknown'
import type { Part, StyleRule } from '../../stylesheet/model'
import type { RuleContext } from '../define-rule'
import { borrowedClasses, classesBeside, groupedByPlace, neededClasses } from './needed-classes'
import { type Places, unstyledClasses } from './suggestions'
import { nearlyIdentical, oneSlipAway, withOtherDelimiter, similar } from './typos'

/** A shorter name is one slip away from too many others. */
const MIN_BLOCK_LENGTH = 4
const MIN_STATE_LENGTH = 5

/** A class that nothing writes, and what may have been meant. */
export interface Finding {
  part: Part
  meant?: string
  meantPlace?: Range
}

/** Classes that stand at one place of a style, and that the component does not write. */
interface Suspect {
  group: Part[]
  /** There may well be more of its kind than the component needs, as in a theme or a loop. */
  needsTypo: boolean
}

/** What the search keeps from one class to the next. */
interface Search {
  context: RuleContext<unknown, any>
  component: ComponentModel
  /** Whether a class is not the component's to write, by an option or because it is extended. */
  isExempt: (name: string) => boolean
  /** The classes that have no style, by the components that a style serves. */
  unstyled: Map<ComponentModel[], Places>
  suggestionsLeft: number
  /** By class, at the first selector that has it. */
  findings: Map<string, Finding>
}

function unstyledFor(users: ComponentModel[], { context, unstyled }: Search): Places {
  const places = unstyled.get(users) ?? unstyledClasses(users, context)
  unstyled.set(users, places)
  return places
}

/** The block's elements and modifiers that are written and have no style. */
function candidatesFor(block: string, users: ComponentModel[], search: Search): Places {
  const { parseName } = search.context
  if (search.suggestionsLeft-- <= 0) return new Map()
  const isPart = (name: string): boolean => name !== block && parseName(name).block === block
  return new Map([...unstyledFor(users, search)].filter(([name]) => isPart(name)))
}

/** The slip may be in the block's name too: `crad__title`. */
function findTypo(
  name: string,
  block: string,
  parts: Places,
  unstyled: Places,
  search: Search,
): string | undefined {
  if (search.suggestionsLeft < 0) return undefined
  const ofOtherBlocks = [...unstyled.keys()].filter(
    other => unstyled.get(other) && !other.startsWith(block),
  )
  return (
    nearlyIdentical(name, block, parts.keys()) ?? oneSlipAway(name, ofOtherBlocks, MIN_BLOCK_LENGTH)
  )
}

function isUnwritten(name: string, { component, isExempt }: Search): boolean {
  return isExact(name) && !component.mightWrite(name) && !isExempt(name)
}

/**
 * A group is in use if any of its classes is. But one item of a loop's list, or of a mixin's, may
 * be misspelt by itself.
 */
function suspectsIn(group: Part[], unwritten: Set<Part>): Suspect[] {
  const missing = group.filter(part => unwritten.has(part))
  if (missing.length === group.length) return [{ group, needsTypo: false }]
  const isList = group.every(({ extended }) => extended?.value === group[0].extended?.value)
  return isList ? missing.map(part => ({ group: [part], needsTypo: true })) : []
}

/** The groups of classes that the component does not write. */
function unwrittenGroups(rules: StyleRule[], blocks: string[], search: Search): Suspect[] {
  const { parseName } = search.context
  const needed = neededClasses(rules)
  const unwritten = new Set(
    needed.filter(
      ({ value }) => blocks.includes(parseName(value).block) && isUnwritten(value, search),
    ),
  )
  if (!unwritten.size) return []
  return groupedByPlace(needed).flatMap(group => suspectsIn(group, unwritten))
}

async function isWrittenElsewhere(
  group: Part[],
  isTypo: boolean,
  search: Search,
): Promise<boolean> {
  const reachOfStyle = group[0].rule.style.scoped ? 'scoped' : 'global'
  const reach = isTypo ? reachOfStyle : 'all'
  for (const { value } of group) {
    for (const name of new Set([value, transitionOf(value)])) {
      if (await search.context.neighbours.mayWrite(name, reach)) return true
    }
  }
  return false
}

/**
 * Notes a finding, unless something other than the component's own code may write the class.
 *
 * @param users The components that the style serves.
 */
async function examine(
  { group, needsTypo }: Suspect,
  users: ComponentModel[],
  search: Search,
): Promise<void> {
  const [part] = group
  const names = group.map(({ value }) => value)
  if (search.findings.has(part.value)) return
  if (users.some(user => !user.complete || names.some(user.mightWrite))) return

  const { block } = search.context.parseName(part.value)
  const candidates = candidatesFor(block, users, search)
  const unstyled = unstyledFor(users, search)
  const typo = findTypo(part.value, block, candidates, unstyled, search)
  // `v-html` may hold any class, and so may a library. But `.card__titel` beside a `card__title`
  // that has no style is a typo all the same.
  const isInDoubt =
    needsTypo ||
    search.component.doubtfulBlocks.includes(block) ||
    users.some(user => names.some(user.mightProduce))
  if (isInDoubt && !typo) return
  if (await isWrittenElsewhere(group, !!typo, search)) return

  const meant = typo ?? similar(part.value, block, candidates.keys())
  search.findings.set(part.value, { part, meant, meantPlace: unstyled.get(meant ?? '') })
}

async function searchOwnStyles(search: Search): Promise<void> {
  const { component, context } = search
  const blocks = [...component.blocks, ...component.doubtfulBlocks]
  if (!blocks.length) return
  for (const suspect of unwrittenGroups(context.rules, blocks, search)) {
    const users = await context.neighbours.usersOf(suspect.group[0].range.file)
    await examine(suspect, users, search)
  }
}

/** Only the blocks of which the template has a part with no style can have a typo there. */
async function searchSharedStyles(search: Search): Promise<void> {
  const { context } = search
  if (!context.sharedStyles.exist) return
  const users = await context.neighbours.usersOf(context.file)
  const names = [...unstyledFor(users, search).keys()].map(name => context.parseName(name))
  const blocks = names.filter(name => name.element ?? name.modifier).map(({ block }) => block)
  if (!blocks.length) return

  const rules = context.sharedStyles.local().flatMap(style => style.rules)
  for (const { group } of unwrittenGroups(rules, blocks, search)) {
    search.suggestionsLeft++
    await examine({ group, needsTypo: true }, users, search)
  }
}

/** The classes that the elements of a state class's selector have, as `.card` does for `.card.is-on`. */
function classesOfSameElement(part: Part, { component, context }: Search): string[] {
  const isOwn = (name: string): boolean => component.blocks.includes(context.parseName(name).block)
  const beside = classesBeside(part).filter(isOwn)
  return component.elements
    .map(({ classes }) => classes.map(({ name }) => name))
    .filter(names => names.some(name => beside.includes(name)))
    .flat()
}

/** What a class of no block of ours may be a slip for: `card-title`, `crad__title`, `is-actve`. */
function meantByStray(part: Part, unstyled: Places, search: Search): string | undefined {
  const { component, context } = search
  const ownParts = [...unstyled.keys()].filter(name => {
    const { block } = context.parseName(name)
    return name !== block && component.blocks.includes(block)
  })
  const states = classesOfSameElement(part, search).filter(name => unstyled.has(name))
  return (
    withOtherDelimiter(part.value, ownParts) ??
    oneSlipAway(part.value, [...ownParts, ...states], MIN_STATE_LENGTH)
  )
}

/** Anything may write a class of no block of ours. So one is only reported beside its unstyled twin. */
async function searchStrays(search: Search): Promise<void> {
  const { component, context, findings } = search
  const blocks = [...component.blocks, ...component.doubtfulBlocks]
  const isStray = ({ value }: Part): boolean =>
    !blocks.includes(context.parseName(value).block) && isUnwritten(value, search)
  // Styles that are all for another block are one mistake, which `bem/block-name` reports.
  if (!component.blocks.includes(context.block ?? '')) return

  for (const part of neededClasses(context.rules).filter(isStray)) {
    if (findings.has(part.value) || search.suggestionsLeft-- <= 0) continue
    const unstyled = unstyledFor(await context.neighbours.usersOf(context.file), search)
    const meant = meantByStray(part, unstyled, search)
    if (!meant) continue

    const users = await context.neighbours.usersOf(part.range.file)
    if (users.some(user => user.mightWrite(part.value))) continue
    if (await isWrittenElsewhere([part], true, search)) continue
    findings.set(part.value, { part, meant, meantPlace: unstyled.get(meant) })
  }
}

export async function findUnusedClasses(
  context: RuleContext<unknown, any>,
  component: ComponentModel,
  isIgnored: (name: string) => boolean,
): Promise<Map<string, Finding>> {
  let borrowed: string[] | undefined
  const isExempt = (name: string): boolean => {
    borrowed ??= borrowedClasses([...context.styles, ...context.sharedStyles.local()])
    return borrowed.some(pattern => mightBe(pattern, name)) || isIgnored(name)
  }
  const search: Search = {
    context,
    component,
    isExempt,
    unstyled: new Map(),
    suggestionsLeft: MAX_SEARCHES,
    findings: new Map(),
  }
  await searchOwnStyles(search)
  await searchStrays(search)
  await searchSharedStyles(search)
  return search.findings
}
