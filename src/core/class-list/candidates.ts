// A scanner needs whole class names, but `v-bem="{ size }"` only gives the pattern `card--size-…`.
// So we expand the pattern to each matching name in the project's selectors and text.
import { parseClassName } from '../../classes/class-name'
import type { Delimiters } from '../../runtime/types'
import { addTo } from '../../source/lists'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'

export class Candidates {
  /** The names without an element or a modifier. Most are ordinary words, not classes. */
  private readonly plain: string[] = []
  /** The elements and modifiers, by their block. */
  private readonly byBlock = new Map<string, string[]>()
  /** The `--open` of a selector `&--open` whose parent selector is unknown. */
  private readonly suffixes: string[] = []

  constructor(
    lists: Iterable<string>[],
    private readonly delimiters: Delimiters,
  ) {
    const names = new Set<string>()
    for (const list of lists) for (const name of list) names.add(name)
    for (const name of names) {
      const { block } = parseClassName(name, delimiters)
      if (!isExact(name)) {
        if (block === UNKNOWN && isExact(name.slice(1))) this.suffixes.push(name.slice(1))
      } else if (block === name) {
        this.plain.push(name)
      } else {
        addTo(this.byBlock, block, name)
      }
    }
  }

  /** The names that match a pattern: `card--size-s` and `card--size-l` for `card--size-…`. */
  expand(pattern: string): string[] {
    if (isExact(pattern)) return [pattern]
    const { block, base } = parseClassName(pattern, this.delimiters)
    const blocks = isExact(block)
      ? [block]
      : [...this.byBlock.keys()].filter(other => mightBe(block, other))
    // Every word would match a fully unknown name, so only take blocks with elements or modifiers.
    if (pattern === UNKNOWN) return blocks
    if (pattern === block) return [...blocks, ...this.plain.filter(name => mightBe(pattern, name))]

    const stems = [...new Set([block, base])].filter(isExact)
    const names = [
      ...blocks.flatMap(other => this.byBlock.get(other) ?? []),
      ...stems.flatMap(stem => this.suffixes.map(suffix => stem + suffix)),
    ]
    // `card__${part}` matches the element `card__title`, but not its modifier `card__title--big`.
    const isModifier = (name: string): boolean =>
      parseClassName(name, this.delimiters).base !== name
    return names.filter(name => mightBe(pattern, name) && isModifier(name) === isModifier(pattern))
  }
}
