import type { Delimiters } from '../runtime/types'
import { addTo } from '../source/lists'
import { isExact, mightBe, UNKNOWN } from '../source/unknown'
import { parseClassName } from './class-name'

/** `${base}-tl`, where `base` may be an element. */
export const ADDS_WORD: RegExp = new RegExp(`^${UNKNOWN}[-_][\\w-]+$`)

/** A set of classes, some of which are only partly known, as `card--size-${size}` is. */
export class ClassSet {
  /** The names that are known in full. */
  readonly exact: Set<string> = new Set()
  private readonly patterns = new Set<string>()
  /** Most patterns are modifiers of one known base, and are only tried on names with that base. */
  private readonly patternsByBase = new Map<string, string[]>()
  /** The patterns whose base is not known. They are tried on classes without an element. */
  private readonly blockPatterns: string[] = []
  /** The `blockPatterns` that are also tried on classes with an element. */
  private readonly elementPatterns: string[] = []

  constructor(
    private readonly delimiters: Delimiters,
    private readonly blocks: string[],
  ) {}

  add(name: string): void {
    if (isExact(name)) this.exact.add(name)
    else if (!this.patterns.has(name)) this.addPattern(name)
  }

  mightHave(name: string): boolean {
    return this.exact.has(name) || this.matching(name).length > 0
  }

  /** The entries that a class may be: itself, and the partly known names that cover it. */
  matching(name: string): string[] {
    const { base, element } = parseClassName(name, this.delimiters, this.blocks[0])
    const candidates = [
      ...(this.exact.has(name) ? [name] : []),
      ...(this.patternsByBase.get(base) ?? []),
      ...(element === undefined ? this.blockPatterns : this.elementPatterns),
    ]
    return candidates.filter(
      pattern => mightBe(pattern, name) && !this.splitsDelimiter(pattern, base),
    )
  }

  /** `card-${kind}` only gives `card--big` for a `kind` of `-big`, and nobody writes that. */
  private splitsDelimiter(pattern: string, base: string): boolean {
    const { modifier } = this.delimiters
    return modifier.length > 1 && pattern.startsWith(base + modifier[0] + UNKNOWN)
  }

  private addPattern(pattern: string): void {
    this.patterns.add(pattern)
    const { base } = parseClassName(pattern, this.delimiters, this.blocks[0])
    if (isExact(base)) return addTo(this.patternsByBase, base, pattern)
    this.blockPatterns.push(pattern)
    if (this.reachesElements(pattern)) this.elementPatterns.push(pattern)
  }

  /** `ui-${kind}` can be `ui-card`, but nobody makes `ui-card__title` that way. */
  private reachesElements(pattern: string): boolean {
    return (
      pattern.includes(this.delimiters.element) ||
      this.blocks.some(block => pattern.startsWith(block + UNKNOWN)) ||
      pattern.startsWith(UNKNOWN + this.delimiters.modifier) ||
      ADDS_WORD.test(pattern)
    )
  }
}
