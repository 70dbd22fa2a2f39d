import type { Range } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import type { AtRule, Part, Selector, Style } from '../../stylesheet/model'
import { type Form, hasDelimiter, type Mention, mentionOf, type Names } from '../mention'

const CLASS = new RegExp(String.raw`\.([\w\u0080-\uFFFF-]+)`, 'g')
/** The inside of `[class^=card__]`. The group is the text that it looks for. */
const CLASS_ATTRIBUTE = /^class\W?=(\S+)/
const WORD = /[\w-]+/g

const inStyle = (name: string, range: Range, form: Form, names: Names): Mention => ({
  ...mentionOf(name, range, form, names),
  isInStyle: true,
})

const allParts = (selectors: Selector[]): Part[] =>
  selectors.flatMap(({ parts }) => parts.flatMap(part => [part, ...allParts(part.inner ?? [])]))

function mentionsOfPart({ kind, value, range, extended, rule }: Part, names: Names): Mention[] {
  if (kind === 'attribute') {
    const text = CLASS_ATTRIBUTE.exec(value)?.[1]
    return text ? [inStyle(text, range, 'fragment', names)] : []
  }
  const isClass = kind === 'class' || (kind === 'unknown' && hasDelimiter(value, names.naming))
  if (!isClass) return []
  let start = extended?.value.length ?? 0
  // `@include e(title-bar)` spells all of its name, also inside `@include e(title)`.
  if (rule.fromMixin && !hasDelimiter(value.slice(start), names.naming)) start = 0
  return [{ ...inStyle(value, range, 'selector', names), start }]
}

/** `@extend .card__title`, Less's `.card__title();` and `$title: '.card__title'`. */
function outsideSelectors({ code, range }: Style, selectors: Mention[], names: Names): Mention[] {
  const selectorStarts = new Set(selectors.map(mention => mention.range.start))
  const mentions: Mention[] = []
  for (const { 0: written, 1: name, index } of code.matchAll(CLASS)) {
    const start = range.start + index
    if (selectorStarts.has(start) || !hasDelimiter(name, names.naming)) continue
    mentions.push(inStyle(name, range.file.range(start, start + written.length), 'text', names))
  }
  return mentions
}

/** `@extend #{$block}__title` */
function extended({ target = '', paramsRange }: AtRule, names: Names): Mention[] {
  const classes = Array.from(target.matchAll(CLASS), ([, name]) => name)
  return classes.map(name => inStyle(name, paramsRange, 'text', names))
}

/** Where no compiler has said what `@include e(title) {}` makes, it may be any part of that name. */
function mayBeMade({ params, range }: AtRule, names: Names): Mention[] {
  const [, ...words] = params.match(WORD) ?? []
  const { element, modifier } = names.naming
  const classes = words.flatMap(word => [UNKNOWN + element + word, UNKNOWN + modifier + word])
  return classes.map(name => inStyle(name, range, 'built', names))
}

export function mentionsInStyle(style: Style, names: Names): Mention[] {
  if (style.module) return []
  const selectors = style.rules.flatMap(rule =>
    allParts(rule.selectors)
      .filter(part => part.rule === rule)
      .flatMap(part => mentionsOfPart(part, names)),
  )
  const resolved = new Set(selectors.filter(({ name }) => isExact(name)).map(({ range }) => range))
  const openIncludes = style.atRules.filter(
    ({ name, children, range }) => name === 'include' && children?.length && !resolved.has(range),
  )
  return [
    ...selectors,
    ...outsideSelectors(style, selectors, names),
    ...style.atRules.flatMap(atRule => extended(atRule, names)),
    ...openIncludes.flatMap(include => mayBeMade(include, names)),
  ]
}
