import type { Delimiters } from '../../runtime/types'
import { addTo } from '../../source/lists'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { parseClassName } from './class-name'
import type { ClassUses } from './class-uses'

const TRANSITION_SUFFIX = /-(?:(?:enter|leave|appear)(?:-(?:from|to|active))?|move)$/

export const looksLikeTransition = (name: string): boolean => TRANSITION_SUFFIX.test(name)

/** Every class that a component may produce. */
export interface PossibleClasses {
  /** The names that are known in full. */
  exact: Set<string>
  /** Whether the component's own template, script or transitions may give this class. */
  mightWrite: (name: string) => boolean
  /** The same, but also true wherever unseen markup, such as `v-html`, could hold it. */
  mightProduce: (name: string) => boolean
  /** The template and the script were read in full, so only `v-html` can add to what they write. */
  complete: boolean
}

export function possibleClasses(
  uses: ClassUses,
  delimiters: Delimiters,
  block: string | undefined,
): PossibleClasses {
  const exact = new Set<string>()
  const patterns = new Set<string>()
  const add = (name: string): void => void (isExact(name) ? exact : patterns).add(name)

  for (const { classes, open } of uses.elements) {
    for (const { name } of classes) {
      add(name)
      if (open && !name.startsWith(UNKNOWN))
        add(parseClassName(name, delimiters, block).base + delimiters.modifier + UNKNOWN)
    }
  }
  uses.made.forEach(add)
  for (const word of uses.words) {
    // `${a}-${b}` is most likely no class at all, and would match most of them.
    const after = word[0] === UNKNOWN ? word.replace(/^\uE000+/, '') : word
    if (
      after === word ||
      after.startsWith(delimiters.element) ||
      after.startsWith(delimiters.modifier)
    )
      add(word)
    // A string that ends in a delimiter is waiting for the rest.
    if (
      block &&
      word.startsWith(block) &&
      [delimiters.element, delimiters.modifier, delimiters.modifierValue].some(end =>
        word.endsWith(end),
      )
    )
      add(word + UNKNOWN)
  }

  /** `ui-${kind}` can be `ui-card`, but nobody makes `ui-card__title` that way. */
  const reachesElements = (pattern: string): boolean =>
    pattern.includes(delimiters.element) ||
    pattern.startsWith(`${block}${UNKNOWN}`) ||
    pattern.startsWith(UNKNOWN + delimiters.modifier)
  // Most patterns are modifiers of one known base, and are only tried on names with that base.
  const byBase = new Map<string, string[]>()
  const loose: string[] = []
  for (const pattern of patterns) {
    const { base } = parseClassName(pattern, delimiters, block)
    if (!isExact(base)) loose.push(pattern)
    else addTo(byBase, base, pattern)
  }
  const forElements = loose.filter(reachesElements)
  const isWritten = (name: string): boolean => {
    if (exact.has(name)) return true
    const { base, element } = parseClassName(name, delimiters, block)
    const matches = (pattern: string): boolean => mightBe(pattern, name)
    return (
      !!byBase.get(base)?.some(matches) ||
      (element === undefined ? loose : forElements).some(matches)
    )
  }

  const transitions = [...uses.transitions]
  const isTransition = (name: string): boolean => {
    const stem = name.replace(TRANSITION_SUFFIX, '')
    return (
      stem !== name && (transitions.some(pattern => mightBe(pattern, stem)) || uses.words.has(stem))
    )
  }
  const mightWrite = (name: string): boolean => isWritten(name) || isTransition(name)
  return {
    exact,
    mightWrite,
    complete: !uses.unbounded,
    mightProduce: name => uses.unbounded || uses.injectsHtml || mightWrite(name),
  }
}
