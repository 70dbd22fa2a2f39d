// The classes of a global sheet, and those of other blocks in a component's style. Any file of the
// project may write them, and so may a library or a server. So we first settle whose block it is.
import { hasDelimiter } from '../../classes/class-name'
import { classesOfStyle } from '../../classes/component-model'
import { looksLikeTransition } from '../../classes/possible-classes'
import { isNamedLikeImport, type BlockOwner } from '../../project/block-owner'
import { rendersBlock, type BlockWriter } from '../../project/block-writers'
import { firstPlaceOf, type ClassSource } from '../../project/class-source'
import { memoizeWeakly } from '../../source/memoize'
import { isExact } from '../../source/unknown'
import type { RuleContext } from '../define-rule'
import { findRenamedComponent } from '../support/renamed-block'
import { isPlainSlipOf, isSlipOf, looksLikeTypo, typoSearchIn } from '../support/typos'
import {
  isWrittenElsewhere,
  reachOf,
  type Suspect,
  type Typo,
  type UnusedClass,
  type UnusedSearch,
} from './search'
import { isInsideHtmlHost, mayBeInUnseenMarkup } from './unseen-markup'

/** All classes in the files that write a block, each with the first file that has it. */
const classesOfWriters = memoizeWeakly((writers: BlockWriter[]): Map<string, ClassSource> => {
  const sources = new Map<string, ClassSource>()
  for (const { source, classes } of writers) {
    const onTags = source.uses.elements.flatMap(({ classes }) => classes.map(({ name }) => name))
    for (const name of [...onTags.filter(isExact), ...classes]) {
      if (!sources.has(name)) sources.set(name, source)
    }
  }
  return sources
})

const typoSearchOf = memoizeWeakly((byBlock: ReadonlyMap<string, unknown>) =>
  typoSearchIn(byBlock.keys()),
)

/** A block, and the blocks of its sheet that it may be a typo of. */
function blocksLike(block: string, { styling }: RuleContext<unknown, any>): string[] {
  return [block, ...typoSearchOf(styling.local().byBlock)(block)]
}

/** A class without a style, in a file that writes the suspect's block or that of its sheet. */
async function typoInProject(
  { part, block }: Suspect,
  isStrict: boolean,
  { context }: UnusedSearch,
): Promise<Typo | undefined> {
  const { otherFiles, styling, parseName, naming } = context
  for (const near of new Set([...blocksLike(block, context), context.block ?? block])) {
    for (const [name, source] of classesOfWriters(await otherFiles.writersOf(near))) {
      if (!looksLikeTypo(part.value, name)) continue
      // In a library's block, or across two blocks, either name may be right as it is.
      const needsSlip = isStrict || parseName(name).block !== block
      if (needsSlip && !isSlipOf(part.value, name) && !isSlipOf(name, part.value)) continue
      if (!hasDelimiter(name + part.value, naming) && isStrict) continue
      if (otherFiles.libraries()?.hasClass(name, parseName(name).block)) continue
      if (await styling.has(name)) continue

      const model = await otherFiles.modelOf(source)
      return { name, place: model && firstPlaceOf(name, model) }
    }
  }
  return undefined
}

/** A class that is right as it is: a library has it, or the project writes it. */
async function slipOfKnown(
  { part, block }: Suspect,
  owner: BlockOwner,
  { context }: UnusedSearch,
): Promise<Typo | undefined> {
  const { otherFiles } = context
  const known = [...(otherFiles.libraries()?.classesOf(block) ?? [])].filter(isExact)
  // A library that we could not read may have both names.
  const blocks = blocksLike(block, context).filter(near => near !== block || owner === 'project')
  for (const near of owner === 'library' ? [] : blocks) {
    known.push(...classesOfWriters(await otherFiles.writersOf(near)).keys())
  }
  const name = known.find(other => isPlainSlipOf(part.value, other))
  return name === undefined ? undefined : { name }
}

/**
 * A scoped rule can only match the component's own tags and the roots of its children. A root has
 * the class of a block or of its modifier, and hardly ever that of an element.
 */
function scopeRulesOutLibraries(
  { part, block, isScoped }: Suspect,
  { context }: UnusedSearch,
): boolean {
  const { parseName, otherFiles } = context
  const uses = context.component?.uses
  if (!uses || !isScoped || isNamedLikeImport(block, uses)) return false
  if (parseName(part.value).element !== undefined) return true

  const hasOpenTag = uses.elements.some(({ open }) => open)
  const hasChild = uses.elements.some(({ element }) => element.isComponent)
  return !hasOpenTag && (!hasChild || otherFiles.knowsLibrariesOf(uses))
}

/** A rule that only restyles a part of some widget says too little. A block's own sheet has its root. */
function definesBlock({ block, escaped }: Suspect, { context }: UnusedSearch): boolean {
  return !escaped && context.styling.local().classes.has(block)
}

/** Whether a class that no file of the project writes is certain to be dead. */
async function isDead(suspect: Suspect, owner: BlockOwner, search: UnusedSearch): Promise<boolean> {
  const { part, block } = suspect
  const { otherFiles, skips } = search.context
  const uses = search.context.component?.uses
  const writers = (await otherFiles.writersOf(block)).map(({ source }) => source.uses)
  if (owner === 'library' || suspect.needsTypo) return false
  if (scopeRulesOutLibraries(suspect, search)) return !mayBeInUnseenMarkup(suspect, writers, search)
  if (otherFiles.publishesStyles && !part.rule.style.scoped) return false
  if (await isInsideHtmlHost(suspect, search)) return false
  if (owner === 'project') return !mayBeInUnseenMarkup(suspect, writers, search)
  if (!definesBlock(suspect, search) || (uses && isNamedLikeImport(block, uses))) return false

  const knowsLibraries = owner === 'nobody' && (!uses || otherFiles.knowsLibrariesOf(uses))
  if (!knowsLibraries) skips({ cause: 'dependencies', range: part.range })
  else if (otherFiles.showsForeignHtml) skips({ cause: 'v-html', range: part.range })
  else return !(await findRenamedComponent(block, search.context))
  return false
}

/** One report is enough, and it goes to the component that renders the block and styles the class. */
async function isStyledByItsComponent(
  { part, block }: Suspect,
  { context }: UnusedSearch,
): Promise<boolean> {
  const writers = await context.otherFiles.writersOf(block)
  const paths = writers
    .filter(writer => rendersBlock(writer, block))
    .map(({ source }) => source.path)
  const others = await context.styling.others(block)
  return others.some(
    ({ style }) => paths.includes(style.range.file.path) && classesOfStyle(style).has(part.value),
  )
}

/** `btn--${kind}` may make `.btn--drak`. But beside a `btn--dark` that has no style, it is a slip. */
async function judgeBesidePattern(
  suspect: Suspect,
  search: UnusedSearch,
): Promise<UnusedClass | undefined> {
  const { part, block, names } = suspect
  const spelled = classesOfWriters(await search.context.otherFiles.writersOf(block))
  if (names.some(name => spelled.has(name) || looksLikeTransition(name))) return undefined

  const typo = await typoInProject(suspect, true, search)
  return typo && { part, typo }
}

export async function judgeInOtherBlock(
  suspect: Suspect,
  search: UnusedSearch,
): Promise<UnusedClass | undefined> {
  const { part, block } = suspect
  const { otherFiles } = search.context
  if (await isWrittenElsewhere(suspect, reachOf(suspect, search), search)) {
    return search.context.component ? undefined : judgeBesidePattern(suspect, search)
  }
  if (otherFiles.libraries()?.hasClass(part.value, block)) return undefined

  const owner = await search.ownerOf(block)
  const isCertain = await isDead(suspect, owner, search)
  const typo =
    (await typoInProject(suspect, !isCertain, search)) ??
    (await slipOfKnown(suspect, owner, search))
  if ((!typo && !isCertain) || (await isStyledByItsComponent(suspect, search))) return undefined
  if (typo) return { part, typo }

  const hasChild = !!search.context.component?.elements.some(({ element }) => element.isComponent)
  const isWholeBlock = !(await otherFiles.writersOf(block)).length
  return { part, isWholeBlock, mayNeedDeep: suspect.isScoped && hasChild }
}
