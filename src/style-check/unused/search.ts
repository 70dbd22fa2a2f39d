// What the steps of the search for unused classes share.
import { transitionOf } from '../../classes/possible-classes'
import type { BlockOwner } from '../../project/block-owner'
import type { Reach } from '../../project/other-files'
import { scopedStyleCannotReach } from '../../project/scoped-reach'
import type { OtherUsers, Places } from '../../project/sheet-users'
import type { Range, SourceFile } from '../../source/source-file'
import { mightBe } from '../../source/unknown'
import type { Part } from '../../stylesheet/model'
import { isStylesheet } from '../../workspace/file-kinds'
import type { RuleContext } from '../define-rule'
import { extendedClasses, type NeededClass } from '../support/needed-classes'

/** A class that nothing writes, and what may have been meant. */
export interface UnusedClass {
  part: Part
  typo?: Typo
  /** For a state, the BEM class that it is never beside. */
  beside?: string
  /** Nothing writes any class of its block. */
  isWholeBlock?: boolean
  /** It may be meant for the inside of a child, which a scoped rule does not reach. */
  mayNeedDeep?: boolean
}

/** The class that was meant. It has a place if it has no style, as the typo may then be there. */
export interface Typo {
  name: string
  place?: Range
}

/** The classes of one place in a selector, none of which the checked file writes. */
export interface Suspect extends NeededClass {
  /** `&--on` under `.a, .b`, and `&--#{$size}` in a loop, each stand for several classes. */
  names: string[]
  block: string
  /** Report it only as a typo. A loop often makes more classes than the project needs. */
  needsTypo: boolean
}

export interface UnusedSearch {
  context: RuleContext<unknown, any>
  /** The blocks whose elements or modifiers the styles have. */
  bemBlocks: () => Set<string>
  /** Whose block it is, by all files of the project. */
  ownerOf: (block: string) => Promise<BlockOwner>
  /** The classes without a style that the component writes, or another user of one of its files. */
  unstyledFor: (file: SourceFile) => Promise<Places>
}

export function usersOf(file: SourceFile, { context }: UnusedSearch): Promise<OtherUsers> {
  return context.otherFiles.usersOf(file, context.component?.block)
}

export async function isWrittenElsewhere(
  { names }: Suspect,
  reach: Reach,
  { context: { otherFiles, component, block } }: UnusedSearch,
): Promise<boolean> {
  for (const name of new Set([...names, ...names.map(transitionOf)])) {
    if (await otherFiles.mayWrite(name, component ? component.block : block, reach)) return true
  }
  return false
}

/** The files whose classes a selector can match. For a scoped style, those are only a few. */
export function reachOf({ part, names, isScoped }: Suspect, { context }: UnusedSearch): Reach {
  const { file, otherFiles } = context
  const uses = context.component?.uses
  // The other users of a `<style src>` have other children.
  if (!uses || !isScoped || part.range.file !== file) return 'all'
  return source =>
    !names.every(name => scopedStyleCannotReach(uses, name, source)) ||
    otherFiles.isFunctional(source)
}

/** Whether another file's rule takes its declarations from the class, as `@extend` does. */
export async function isExtendedElsewhere(
  { names, block, part }: Suspect,
  { context }: UnusedSearch,
): Promise<boolean> {
  if (!isStylesheet(part.range.file.path)) return false
  const styles = (await context.styling.others(block)).map(({ style }) => style)
  return extendedClasses(styles).some(pattern => names.some(name => mightBe(pattern, name)))
}
