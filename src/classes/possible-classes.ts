import type { Delimiters, Naming } from '../runtime/types'
import { mightBe, UNKNOWN } from '../source/unknown'
import { hasDelimiter, parseClassName } from './class-name'
import { ClassSet } from './class-set'
import type { ClassUses } from './class-uses'
import { addHelperClasses } from './helper-calls'
import { classesFromHelpers, givesBlock } from './helpers/helper'

/** What Vue adds to a transition's name: `-enter-active`, `-leave-to`, `-move`. */
const TRANSITION_SUFFIX = /-(?:(?:enter|leave|appear)(?:-(?:from|to|active))?|move)$/
const UNKNOWN_START = new RegExp(`^${UNKNOWN}+`)

/** `fade` for `fade-enter-active`. Any other name is given back. */
export const transitionOf = (name: string): string => name.replace(TRANSITION_SUFFIX, '')

export const looksLikeTransition = (name: string): boolean => TRANSITION_SUFFIX.test(name)

/** Every class that a component may produce. */
export interface PossibleClasses {
  /** The names that are known in full. */
  exact: Set<string>
  /** Whether the component's own template, script or transitions may give this class. */
  mightWrite: (name: string) => boolean
  /** As `mightWrite`, but true for any class if there is `v-html`, or other code gets a helper. */
  mightProduce: (name: string) => boolean
  /** The template and the script were read in full, so only `v-html` can add to what they write. */
  complete: boolean
}

/** `${block}__title` is a class. `${a}-${b}` most likely is no class, and would match nearly all. */
function mayBeClass(word: string, delimiters: Delimiters): boolean {
  if (!word.startsWith(UNKNOWN)) return true
  const [firstKnownPiece] = word.replace(UNKNOWN_START, '').split(UNKNOWN)
  return hasDelimiter(firstKnownPiece, delimiters)
}

/** `'card__'` is no class yet: some code will add the rest. */
function awaitsRest(word: string, block: string, delimiters: Delimiters): boolean {
  const { element, modifier, modifierValue } = delimiters
  return (
    word.startsWith(block) && [element, modifier, modifierValue].some(end => word.endsWith(end))
  )
}

/** Patterns that cover a block, and all its elements and modifiers. */
export function anyClassOf(block: string, { element, modifier }: Delimiters): string[] {
  const bases = [block, block + element + UNKNOWN]
  return [...bases, ...bases.map(base => base + modifier + UNKNOWN)]
}

/** The classes that a file spells or builds. They may be partly unknown. */
export function writtenNames(uses: ClassUses, delimiters: Delimiters, blocks: string[]): string[] {
  const written: string[] = []
  for (const { classes, open } of uses.elements) {
    for (const { name } of classes) {
      written.push(name)
      if (!open || name.startsWith(UNKNOWN)) continue
      // What we cannot see in `class="card" :class="props.extra"` may be any modifier of `card`.
      written.push(parseClassName(name, delimiters, blocks[0]).base + delimiters.modifier + UNKNOWN)
    }
  }
  for (const name of uses.made) written.push(name)
  for (const word of uses.words) {
    if (mayBeClass(word, delimiters)) written.push(word)
    if (blocks.some(block => awaitsRest(word, block, delimiters))) written.push(word + UNKNOWN)
  }
  return written
}

function comesFromTransition(name: string, { transitions, words }: ClassUses): boolean {
  const transition = transitionOf(name)
  if (transition === name) return false
  return words.has(transition) || [...transitions].some(pattern => mightBe(pattern, transition))
}

/** These are only guesses at what a call gives, so they are never suggested for a typo. */
function helperClasses(uses: ClassUses, naming: Naming, blocks: string[]): ClassSet {
  const classes = new ClassSet(naming, blocks)
  for (const block of blocks) {
    for (const name of classesFromHelpers(uses.helpers, block)) classes.add(name)
    // A helper's argument may be something else than its block, such as a prefix.
    const hasHelper = uses.helpers.some(helper => givesBlock(helper, block))
    for (const call of uses.helperCalls) {
      if (!hasHelper || !call.isFollowed) addHelperClasses(classes, call, block, uses.words, naming)
    }
  }
  return classes
}

/** @param blocks The component's blocks, the main one first. */
export function possibleClasses(
  uses: ClassUses,
  naming: Naming,
  blocks: string[],
): PossibleClasses {
  const written = new ClassSet(naming, blocks)
  for (const name of writtenNames(uses, naming, blocks)) written.add(name)
  const fromHelpers = helperClasses(uses, naming, blocks)
  const hasUnseenMarkup = uses.htmlHosts.length > 0 || uses.sharesHelper
  const mightWrite = (name: string): boolean =>
    written.mightHave(name) || fromHelpers.mightHave(name) || comesFromTransition(name, uses)
  return {
    exact: written.exact,
    mightWrite,
    complete: !uses.unbounded,
    mightProduce: name => uses.unbounded || hasUnseenMarkup || mightWrite(name),
  }
}
