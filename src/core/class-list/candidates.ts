// A tool wants whole class names, and `v-bem="{ size }"` only tells us `card--size-…`. So we fill in
// each name of that form which the project has a rule for, or spells anywhere.
import { parseClassName } from '../../classes/class-name'
import type { Delimiters } from '../../runtime/types'
import { addTo } from '../../source/lists'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'

export class Candidates {
  /** The names that have no element and no modifier. Most are no class at all. */
  private readonly plain: string[] = []
  /** The elements and modifiers, by their block. */
  private readonly byBlock = new Map<string, string[]>()
  /** The `--open` of a selector `&--open` whose parent we could not tell. */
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

  /** The classes that a name may stand for. */
  expand(pattern: string): string[] {
    if (isExact(pattern)) return [pattern]
    const { block, base } = parseClassName(pattern, this.delimiters)
    const blocks = isExact(block)
      ? [block]
      : [...this.byBlock.keys()].filter(other => mightBe(block, other))
    // A block that we know nothing of is taken to be one that has elements or modifiers.
    if (pattern === UNKNOWN) return blocks
    if (pattern === block) return [...blocks, ...this.plain.filter(name => mightBe(pattern, name))]

    const stems = [...new Set([block, base])].filter(isExact)
    const names = [
      ...blocks.flatMap(other => this.byBlock.get(other) ?? []),
      ...stems.flatMap(stem => this.suffixes.map(suffix => stem + suffix)),
    ]
    // `card__${part}` is an element, and so gives no modifier of one.
    const isModifier = (name: string): boolean =>
      parseClassName(name, this.delimiters).base !== name
    return names.filter(name => mightBe(pattern, name) && isModifier(name) === isModifier(pattern))
  }
}
