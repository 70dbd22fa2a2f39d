// The search for classes that a component's styles need and that nothing writes.
import type { ComponentModel } from '../../classes/component-model'
import { transitionOf } from '../../classes/possible-classes'
import type { OtherUsers, Places } from '../../project/sheet-users'
import { MAX_SEARCHES } from '../../source/nearest'
import type { Range, SourceFile } from '../../source/source-file'
import { isExact, mightBe } from '../../source/unknown'
import type { Part, StyleRule } from '../../stylesheet/model'
import type { RuleContext } from '../define-rule'
import { classesBeside, extendedClasses, groupedByPlace, neededClasses } from './needed-classes'
import { unstyledClasses } from './suggestions'
import { nearlyIdentical, oneSlipAway, similar, withOtherDelimiter } from './typos'

/** A shorter name is one typo away from too many other names. */
const MIN_BLOCK_LENGTH = 4
const MIN_STATE_LENGTH = 5

/** A class that nothing writes, and what may have been meant. */
export interface UnusedClass {
  part: Part
  meant?: string
  meantPlace?: Range
}

/** The classes of one place in a selector, none of which the component writes. */
interface Suspect {
  group: Part[]
  /** Report it only as a typo. A theme or a loop often has more classes than one component needs. */
  needsTypo: boolean
}

/** What the search keeps from one class to the next. */
interface UnusedSearch {
  context: RuleContext<unknown, any>
  component: ComponentModel
  /** Whether the `ignore` option lists a class, or another rule uses it through `@extend`. */
  isExempt: (name: string) => boolean
  /** The classes that have no style, by the file whose users write them. */
  unstyled: Map<SourceFile, Places>
  suggestionsLeft: number
  /** By class, at the first selector that has it. */
  findings: Map<string, UnusedClass>
}

function usersOf(file: SourceFile, { context, component }: UnusedSearch): Promise<OtherUsers> {
  return context.otherFiles.usersOf(file, component.block)
}

/** The classes without a style that the component writes, or another user of one of its files. */
async function unstyledFor(file: SourceFile, search: UnusedSearch): Promise<Places> {
  const { context, component, unstyled } = search
  if (!unstyled.has(file)) {
    const users = await usersOf(file, search)
    unstyled.set(file, unstyledClasses(users.placesWith(component.places()), context))
  }
  return unstyled.get(file)!
}

/** The block's elements and modifiers that are written and have no style. */
function candidatesFor(block: string, unstyled: Places, search: UnusedSearch): Places {
  const { parseName } = search.context
  if (search.suggestionsLeft-- <= 0) return new Map()
  const isPart = (name: string): boolean => name !== block && parseName(name).block === block
  return new Map([...unstyled].filter(([name]) => isPart(name)))
}

/** The typo may be in the block's name too: `crad__title`. */
function findTypo(
  name: string,
  block: string,
  parts: Places,
  unstyled: Places,
  search: UnusedSearch,
): string | undefined {
  if (search.suggestionsLeft < 0) return undefined
  const ofOtherBlocks = [...unstyled.keys()].filter(
    other => unstyled.get(other) && !other.startsWith(block),
  )
  return (
    nearlyIdentical(name, block, parts.keys()) ?? oneSlipAway(name, ofOtherBlocks, MIN_BLOCK_LENGTH)
  )
}

function isUnwritten(name: string, { component, isExempt }: UnusedSearch): boolean {
  return isExact(name) && !component.mightWrite(name) && !isExempt(name)
}

/**
 * A group is in use if any of its classes is. But one class of a loop or a mixin may still be a
 * typo, so the unused ones are suspects of their own.
 */
function suspectsIn(group: Part[], unwritten: Set<Part>): Suspect[] {
  const missing = group.filter(part => unwritten.has(part))
  if (missing.length === group.length) return [{ group, needsTypo: false }]
  const isList = group.every(({ extended }) => extended?.value === group[0].extended?.value)
  return isList ? missing.map(part => ({ group: [part], needsTypo: true })) : []
}

/** The groups of classes that the component does not write. */
function unwrittenGroups(rules: StyleRule[], blocks: string[], search: UnusedSearch): Suspect[] {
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
  search: UnusedSearch,
): Promise<boolean> {
  const reachOfStyle = group[0].rule.style.scoped ? 'scoped' : 'global'
  const reach = isTypo ? reachOfStyle : 'all'
  for (const { value } of group) {
    for (const name of new Set([value, transitionOf(value)])) {
      if (await search.context.otherFiles.mayWrite(name, search.component.block, reach)) return true
    }
  }
  return false
}

/**
 * Notes a finding, unless something other than the component's own code may write the class.
 *
 * @param file The style's file, whose other users count too.
 */
async function examine(
  { group, needsTypo }: Suspect,
  file: SourceFile,
  search: UnusedSearch,
): Promise<void> {
  const [part] = group
  const names = group.map(({ value }) => value)
  if (search.findings.has(part.value)) return
  const { parseName } = search.context
  const users = await usersOf(file, search)
  if (names.some(name => users.mayWrite(name, parseName(name).block))) return

  const { block } = parseName(part.value)
  const unstyled = await unstyledFor(file, search)
  const candidates = candidatesFor(block, unstyled, search)
  const typo = findTypo(part.value, block, candidates, unstyled, search)
  // `v-html` may hold any class, and so may a library. But `.card__titel` beside a `card__title`
  // that has no style is a typo all the same.
  const isInDoubt =
    needsTypo ||
    search.component.doubtfulBlocks.includes(block) ||
    names.some(search.component.mightProduce) ||
    users.hasUnseenMarkup
  if (isInDoubt && !typo) return
  if (await isWrittenElsewhere(group, !!typo, search)) return

  const meant = typo ?? similar(part.value, block, candidates.keys())
  search.findings.set(part.value, { part, meant, meantPlace: unstyled.get(meant ?? '') })
}

async function searchOwnStyles(search: UnusedSearch): Promise<void> {
  const { component, context } = search
  const blocks = [...component.blocks, ...component.doubtfulBlocks]
  if (!blocks.length) return
  for (const suspect of unwrittenGroups(context.rules, blocks, search)) {
    await examine(suspect, suspect.group[0].range.file, search)
  }
}

/** In a theme or a kit, looks only for typos of the elements and modifiers that have no style. */
async function searchSharedStyles(search: UnusedSearch): Promise<void> {
  const { context } = search
  if (!context.sharedStyles.exist) return
  const unstyled = await unstyledFor(context.file, search)
  const names = [...unstyled.keys()].map(name => context.parseName(name))
  const blocks = names.filter(name => name.element ?? name.modifier).map(({ block }) => block)
  if (!blocks.length) return

  const rules = context.sharedStyles.local().flatMap(style => style.rules)
  for (const { group } of unwrittenGroups(rules, blocks, search)) {
    search.suggestionsLeft++
    await examine({ group, needsTypo: true }, context.file, search)
  }
}

/** For `is-on` in `.card.is-on`, all classes of the template's elements that have `card`. */
function classesOfSameElement(part: Part, { component, context }: UnusedSearch): string[] {
  const isOwn = (name: string): boolean => component.blocks.includes(context.parseName(name).block)
  const beside = classesBeside(part).filter(isOwn)
  return component.elements
    .map(({ classes }) => classes.map(({ name }) => name))
    .filter(names => names.some(name => beside.includes(name)))
    .flat()
}

/** What a class outside the component's blocks may be a typo of: `card-title`, `crad__title`, `is-actve`. */
function meantByForeignClass(
  part: Part,
  unstyled: Places,
  search: UnusedSearch,
): string | undefined {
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

/** A class outside this component's blocks can come from anywhere, so report only likely typos. */
async function searchForeignClasses(search: UnusedSearch): Promise<void> {
  const { component, context, findings } = search
  const blocks = [...component.blocks, ...component.doubtfulBlocks]
  const isForeign = ({ value }: Part): boolean =>
    !blocks.includes(context.parseName(value).block) && isUnwritten(value, search)
  // Styles that are all for another block are one mistake, which `bem/block-name` reports.
  if (!component.blocks.includes(context.block ?? '')) return

  for (const part of neededClasses(context.rules).filter(isForeign)) {
    if (findings.has(part.value) || search.suggestionsLeft-- <= 0) continue
    const unstyled = await unstyledFor(context.file, search)
    const meant = meantByForeignClass(part, unstyled, search)
    if (!meant) continue

    const users = await usersOf(part.range.file, search)
    if (users.mayWrite(part.value, context.parseName(part.value).block)) continue
    if (await isWrittenElsewhere([part], true, search)) continue
    findings.set(part.value, { part, meant, meantPlace: unstyled.get(meant) })
  }
}

export async function findUnusedClasses(
  context: RuleContext<unknown, any>,
  component: ComponentModel,
  isIgnored: (name: string) => boolean,
): Promise<Map<string, UnusedClass>> {
  let extended: string[] | undefined
  const isExempt = (name: string): boolean => {
    extended ??= extendedClasses([...context.wholeStyles, ...context.sharedStyles.local()])
    return extended.some(pattern => mightBe(pattern, name)) || isIgnored(name)
  }
  const search: UnusedSearch = {
    context,
    component,
    isExempt,
    unstyled: new Map(),
    suggestionsLeft: MAX_SEARCHES,
    findings: new Map(),
  }
  await searchOwnStyles(search)
  await searchForeignClasses(search)
  await searchSharedStyles(search)
  return search.findings
}
