import * as v from 'valibot'
import type { ClassUse } from '../../../classes/element-classes'
import { addTo } from '../../../source/lists'
import { matchesAny } from '../../../source/patterns'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import type { AtRule, Part, Style, StyleRule } from '../../../stylesheet/model'
import { classesIn } from '../../../stylesheet/selectors/query'
import { defineRule, type Names } from '../../define-rule'
import { keys, patterns } from '../../schemas'

/** The inside of `[class^=card__]`. The group is the text that it looks for. */
const CLASS_ATTRIBUTE = /^class\W?=(.+)/
const WORD_SEPARATOR = /[^\w-]+/

/** Everything in the styles that may style a class. */
interface StyleIndex {
  parseName: Names['parseName']
  /** The classes in selectors. */
  classes: Set<string>
  /** The same classes, by their name without a modifier. */
  byBase: Map<string, string[]>
  /** Names that are only partly known, as a loop's `&--#{$size}` or a mixin's `&__a` are. */
  partlyKnown: string[]
  /** What attribute selectors look for: `card__` for `[class^=card__]`. */
  attributeTexts: string[]
  /** The words of `@include` and `@each`: `@include element(title)` may style `card__title`. */
  mixinWords: Set<string>
}

export default defineRule({
  name: 'bem/no-unstyled-class',
  seesCompiled: true,
  description: 'Finds elements and modifiers in the template that no selector styles.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unstyled: (name: string) => `"${name}" has no style. Style it, or remove it.`,
  },
  check(context) {
    const { styles, sharedStyles, component, naming, options, messages, parseName, report } =
      context
    if (!component || component.missesStyles) return
    if (!component.blocks.length) return
    const index = indexStyles(styles, sharedStyles.all(), parseName)
    // A block with no selector here has its styles somewhere else.
    const blocks = component.blocks.filter(own => hasSelectorFor(own, index))

    // A modifier whose value we cannot see gives two classes, `--size` and `--size-…`. Only the
    // first is reported, and a style for either is enough.
    const anyValue = `${naming.modifierValue}${UNKNOWN}`

    for (const { classes } of component.elements) {
      for (const { name, range } of classes) {
        if (!range) continue
        const parsed = parseName(name)
        if (!blocks.includes(parsed.block) || name === parsed.block) continue
        if (matchesAny(options.ignore, name)) continue
        if (!isExact(parsed.base) || parsed.modifier?.startsWith(UNKNOWN)) continue
        if (name.endsWith(anyValue) && hasClass(classes, name.slice(0, -anyValue.length))) continue
        if (isStyled(name, index)) continue
        if (hasClass(classes, name + anyValue) && isStyled(name + anyValue, index)) continue
        // An element with no style is reported once, and not again for each of its modifiers.
        const modifiesElement = name !== parsed.base && parsed.base !== parsed.block
        if (modifiesElement && !isStyled(parsed.base, index)) continue

        report(range, messages.unstyled(name.replaceAll(UNKNOWN, '…')))
      }
    }
  },
})

function indexStyles(own: Style[], shared: Style[], parseName: Names['parseName']): StyleIndex {
  // A mixin in an imported kit styles nothing until one of the component's own styles includes it.
  const sharedRules = shared.flatMap(style => style.rules).filter(rule => !isInDefinition(rule))
  const selectors = [...own.flatMap(style => style.rules), ...sharedRules]
    .filter(rule => rule.emits && !rule.style.module)
    .flatMap(rule => rule.selectors)
  const parts = selectors.flatMap(selector => selector.parts)
  const classes = new Set(
    selectors.flatMap(selector => classesIn(selector)).map(({ part }) => part.value),
  )
  const byBase = new Map<string, string[]>()
  for (const name of classes) addTo(byBase, parseName(name).base, name)

  const unresolved = parts
    .filter(part => part.kind === 'unknown' && part.value !== UNKNOWN)
    .map(part => part.value)
  const mixinWords = own
    .flatMap(style => style.atRules)
    .filter(({ name }) => name === 'include' || name === 'each')
    .flatMap(({ params }) => params.split(WORD_SEPARATOR))
  return {
    parseName,
    classes,
    byBase,
    partlyKnown: [...classes, ...unresolved].filter(name => !isExact(name)),
    attributeTexts: parts.flatMap(part => classAttributeText(part) ?? []),
    mixinWords: new Set(mixinWords),
  }
}

function isInDefinition({ parent }: StyleRule | AtRule): boolean {
  if (!parent) return false
  return (parent.type === 'at-rule' && parent.name === 'mixin') || isInDefinition(parent)
}

function classAttributeText({ kind, value }: Part): string | undefined {
  return kind === 'attribute' ? CLASS_ATTRIBUTE.exec(value)?.[1] : undefined
}

function hasSelectorFor(block: string, { byBase, parseName }: StyleIndex): boolean {
  return [...byBase.keys()].some(base => parseName(base).block === block)
}

function hasClass(classes: ClassUse[], name: string): boolean {
  return classes.some(use => use.name === name)
}

function isStyled(name: string, index: StyleIndex): boolean {
  if (isInSelector(name, index)) return true
  if (index.partlyKnown.some(pattern => mayCover(pattern, name))) return true
  if (index.attributeTexts.some(text => name.includes(text))) return true
  const { element, modifier } = index.parseName(name)
  return index.mixinWords.has(modifier ?? element!)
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
