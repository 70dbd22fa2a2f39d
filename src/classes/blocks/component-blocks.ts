// Which blocks are a component's own. A wrong guess gives false warnings, so each needs evidence.
import { distance } from 'fastest-levenshtein'
import { spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { isExact } from '../../source/unknown'
import type { Part } from '../../stylesheet/model'
import { looksLikeBlock, parseClassName } from '../class-name'
import type { ClassUses } from '../class-uses'
import { givesBlock } from '../helpers/helper'
import { type Evidence, gatherEvidence } from './evidence'

export interface ComponentBlocks {
  /** The block of the directive, or else the block with the strongest evidence. */
  main?: string
  /** The main block, and each other block that the component both writes and styles. */
  own: string[]
  /** Those, and the blocks that it renders and that are styled elsewhere or nowhere. */
  rendered: string[]
  /**
   * Blocks that the component styles and that may belong to a library, whose classes we cannot see.
   * For example, it only writes their elements into a child's slot, or imports a package of that
   * name.
   */
  doubtful: string[]
  /** The main block stands out from the others, and nothing outside the file can change it. */
  isCertain: boolean
}

interface Clues {
  uses: ClassUses
  naming: Naming
  /** The blocks that the component's name and its file's name would give. */
  names: string[]
  /** The blocks of the root's classes. */
  roots: string[]
}

const hasParts = ({ writesElement, writesModifier, stylesParts }: Evidence): boolean =>
  writesElement || writesModifier || stylesParts

/** `card` in Card.vue, if it is on the root, is inside a root such as `card-wrap`, or has parts. */
function isNamedBlock(evidence: Evidence, { names, roots }: Clues): boolean {
  if (!names.includes(evidence.block)) return false
  const { block, isOnRoot, isWritten, writesBlock, writesElement } = evidence
  if (writesBlock && (isOnRoot || roots.some(root => root.startsWith(`${block}-`)))) return true
  return (isWritten || writesBlock || writesElement) && hasParts(evidence)
}

/**
 * `member`, if the template has `member__name`. A utility class has no parts, and a child's block
 * only gets modifiers and slot content from its parent.
 */
function isWrittenBlock(evidence: Evidence, { naming }: Clues): boolean {
  if (evidence.isChild || !looksLikeBlock(evidence.block, naming)) return false
  if (evidence.writesOwnElement) return true
  if (!evidence.writesBlock) return false
  return evidence.writesElement || (evidence.isWritten && hasParts(evidence))
}

/** `ui-card`, if another library's helper gets the name `card` or is called in Card.vue. */
function isHelperBlock({ block, stylesParts, isChild }: Evidence, { uses, names }: Clues): boolean {
  if (!stylesParts || isChild) return false
  if (uses.helpers.some(helper => isExact(helper.name) && givesBlock(helper, block))) return true
  if (!uses.helperCalls.some(({ isForeign, isFollowed }) => isForeign && !isFollowed)) return false
  const told = [...names, ...uses.aliases.map(alias => spell(alias, true))]
  const spelt = spell(block, true)
  return told.some(name => block === name || `-${spelt}`.endsWith(`-${name}`))
}

function isOwn(evidence: Evidence, clues: Clues): boolean {
  if (clues.uses.declaredBlocks.has(evidence.block) && !evidence.isChild) return true
  return [isNamedBlock, isWrittenBlock, isHelperBlock].some(test => test(evidence, clues))
}

function isDoubtful({ block, stylesParts, writesElement }: Evidence, { names }: Clues): boolean {
  return stylesParts && (writesElement || names.includes(block))
}

/**
 * The root's class `crad`, if it has no style and the styles are for a `card` that nothing writes.
 */
function misspeltRoot(all: Evidence[]): Evidence | undefined {
  const styled = all.find(({ isStyled, stylesParts }) => isStyled && stylesParts)
  if (!styled || styled.isWritten || styled.writesBlock || styled.block.length < 4) return undefined
  return all.find(
    ({ block, isOnRoot, isWritten, isStyled }) =>
      isOnRoot && isWritten && !isStyled && distance(block, styled.block) <= 2,
  )
}

/** Picks the main block. The list goes from the strongest evidence to the weakest. */
function mainAmong(own: Evidence[], { names }: Clues): Evidence | undefined {
  const named = own.filter(({ block }) => names.includes(block))
  const wrapsNamed = ({ block }: Evidence): boolean =>
    named.some(other => block.startsWith(`${other.block}-`))
  const onRoot = own.filter(evidence => evidence.isOnRoot && !wrapsNamed(evidence))

  const ranked = [
    ...named.filter(({ isOnRoot }) => isOnRoot),
    ...onRoot.filter(({ stylesParts }) => stylesParts),
    ...named,
    ...own.filter(({ isStyled }) => isStyled),
    ...onRoot,
    ...own,
  ]
  return ranked[0]
}

/** `useBem('menu')` alone says nothing of the component's own name. */
function usesOwnName({ block, hasDirectives, made }: ClassUses, naming: Naming): boolean {
  if (hasDirectives) return true
  return [...made].some(name => parseClassName(name, naming, block.name).block === block.name)
}

/** @param styled The classes that the component's styles are about. */
export function findBlocks(uses: ClassUses, styled: Part[], naming: Naming): ComponentBlocks {
  const [fileName = ''] = uses.aliases
  const fromFile = spell(fileName, true)
  const names = [uses.block.name ?? [], naming.namespace + fromFile, fromFile].flat()
  const all = gatherEvidence(uses, styled, naming)
  const roots = all.filter(({ isOnRoot }) => isOnRoot).map(({ block }) => block)
  const clues: Clues = { uses, naming, names, roots }

  const own = all.filter(evidence => isOwn(evidence, clues))
  const byName = usesOwnName(uses, naming)
  const main = byName ? uses.block.name : (mainAmong(own, clues) ?? misspeltRoot(all))?.block

  const standsOut = !!main && (names.includes(main) || roots.includes(main) || own.length === 1)

  const others = own.filter(({ block, isStyled }) => isStyled && block !== main)
  const doubtful = all.filter(evidence => !own.includes(evidence) && isDoubtful(evidence, clues))
  // `<div class="glide">` is handed to the package of that name, which adds classes of its own.
  const ofPackages = own.filter(
    ({ block }) => uses.packageWords.has(block) && !(byName && block === main),
  )
  return {
    main,
    rendered: [...new Set([main ?? [], own.map(({ block }) => block)].flat())],
    own: [main ?? [], others.map(({ block }) => block)].flat(),
    doubtful: [...doubtful.filter(({ block }) => block !== main), ...ofPackages].map(
      ({ block }) => block,
    ),
    isCertain: byName ? uses.block.settled : standsOut,
  }
}
