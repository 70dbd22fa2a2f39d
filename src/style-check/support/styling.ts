// Whether a class has a style: in the checked file, in what it imports, or anywhere in the project.
import { looksLikeBlock } from '../../classes/class-name'
import type { BlockStyle } from '../../project/block-styles'
import { addTo } from '../../source/lists'
import { memoize, memoizeWeakly } from '../../source/memoize'
import { lazy } from '../../source/require'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import type { AtRule, Part, Style, StyleRule } from '../../stylesheet/model'
import { classesIn } from '../../stylesheet/selectors/query'
import type { Names, RuleContext } from '../define-rule'

/** The inside of `[class^=card__]`. The group is the text that it looks for. */
const CLASS_ATTRIBUTE = /^class\W?=(.+)/
const WORD_SEPARATOR = /[^\w-]+/

/** Everything in the styles that may style a class. */
export interface StyleIndex {
  parseName: Names['parseName']
  /** The classes in selectors, each at its first place. */
  classes: Map<string, Part>
  /** The same classes, by their block. */
  byBlock: Map<string, Part[]>
  /** The same classes, by their name without a modifier. */
  byBase: Map<string, string[]>
  /** Names that are only partly known, as a loop's `&--#{$size}` or a mixin's `&__a` are. */
  partlyKnown: string[]
  /** What attribute selectors look for: `card__` for `[class^=card__]`. */
  attributeTexts: string[]
  /** The words of `@include` and `@each`: `@include element(title)` may style `card__title`. */
  mixinWords: Set<string>[]
}

/** The styles that a file's classes may have. The project is only asked when its own do not tell. */
export class Styling {
  constructor(private readonly context: () => RuleContext<unknown, any>) {}

  /** The file's own styles, and all that they import. */
  readonly local: () => StyleIndex = lazy(() => {
    const { styles, sharedStyles, parseName } = this.context()
    // A mixin in an imported kit styles nothing until one of the file's own styles includes it.
    const imported = sharedStyles.all().flatMap(({ rules }) => rules)
    const rules = [...styles.flatMap(({ rules }) => rules), ...imported.filter(isOutsideMixins)]
    return indexStyles(rules, styles, parseName)
  })

  /** What the other files of the project have for a block. */
  readonly others: (block: string) => Promise<BlockStyle[]> = memoize(block =>
    this.context().otherFiles.stylesOf(block, this.context().ownSheets),
  )

  readonly elsewhere: (block: string) => Promise<StyleIndex> = memoize(async block => {
    const others = await this.others(block)
    const rules = others.flatMap(({ rules }) => rules)
    return indexStyles(
      rules,
      others.map(({ style }) => style),
      this.context().parseName,
    )
  })

  async has(name: string): Promise<boolean> {
    if (isStyledIn(name, this.local())) return true
    return isStyledIn(name, await this.elsewhere(this.context().parseName(name).block))
  }
}

const mixinWordsOf = memoizeWeakly(({ atRules }: Style): Set<string> => {
  const calls = atRules.filter(({ name }) => name === 'include' || name === 'each')
  return new Set(calls.flatMap(({ params }) => params.split(WORD_SEPARATOR)))
})

function indexStyles(
  rules: StyleRule[],
  styles: Style[],
  parseName: Names['parseName'],
): StyleIndex {
  const selectors = rules
    .filter(rule => rule.emits && !rule.style.module)
    .flatMap(rule => rule.selectors)
  const parts = selectors.flatMap(selector => selector.parts)

  const classes = new Map<string, Part>()
  const byBlock = new Map<string, Part[]>()
  const byBase = new Map<string, string[]>()
  for (const { part } of selectors.flatMap(selector => classesIn(selector))) {
    if (classes.has(part.value)) continue
    classes.set(part.value, part)
    addTo(byBlock, parseName(part.value).block, part)
    addTo(byBase, parseName(part.value).base, part.value)
  }

  const unresolved = parts
    .filter(part => part.kind === 'unknown' && part.value !== UNKNOWN)
    .map(part => part.value)
  return {
    parseName,
    classes,
    byBlock,
    byBase,
    partlyKnown: [...classes.keys(), ...unresolved].filter(name => !isExact(name)),
    attributeTexts: parts.flatMap(part => classAttributeText(part) ?? []),
    mixinWords: styles.map(mixinWordsOf),
  }
}

/** The classes of one block that have a selector. */
export const classesOfBlockIn = (block: string, { byBlock }: StyleIndex): Part[] =>
  byBlock.get(block) ?? []

function isOutsideMixins({ parent }: StyleRule | AtRule): boolean {
  if (!parent) return true
  return !(parent.type === 'at-rule' && parent.name === 'mixin') && isOutsideMixins(parent)
}

function classAttributeText({ kind, value }: Part): string | undefined {
  return kind === 'attribute' ? CLASS_ATTRIBUTE.exec(value)?.[1] : undefined
}

export function isStyledIn(name: string, index: StyleIndex): boolean {
  if (isInSelector(name, index)) return true
  if (index.partlyKnown.some(pattern => mayCover(pattern, name))) return true
  if (index.attributeTexts.some(text => name.includes(text))) return true
  const { element, modifier } = index.parseName(name)
  return index.mixinWords.some(words => words.has(modifier ?? element ?? name))
}

/** `.card__a--on` counts as a style for `card__a`, and `.card--size-s` for `card--size-…`. */
function isInSelector(name: string, { classes, byBase, parseName }: StyleIndex): boolean {
  if (isExact(name)) return classes.has(name) || byBase.has(name)
  const withSameBase = byBase.get(parseName(name).base) ?? []
  return withSameBase.some(styled => mightBe(name, styled))
}

/** A partly known selector counts for each class that it may be, or that starts as it does. */
function mayCover(pattern: string, name: string): boolean {
  if (mightBe(pattern, name)) return true
  const [knownStart] = pattern.split(UNKNOWN)
  return knownStart !== '' && name.startsWith(knownStart)
}

/** The blocks of the elements and modifiers among some classes. */
export function blocksWithParts(classes: Iterable<string>, { parseName, naming }: Names): string[] {
  const parts = [...classes].filter(name => name !== parseName(name).block)
  const blocks = new Set(parts.map(name => parseName(name).block))
  return [...blocks].filter(block => looksLikeBlock(block, naming))
}
