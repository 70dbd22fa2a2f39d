import type { Range } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import type { AtRule, Part, Style } from '../../stylesheet/model'
import { allParts, classesIn } from '../../stylesheet/selectors/query'
import { hasDelimiter } from '../class-name'
import { type ClassRef, type FileNaming, type Form, refOf } from '../class-ref'
import { refsInText } from '../text-classes'

const CLASS = new RegExp(String.raw`\.([\w\u0080-\uFFFF-]+)`, 'g')
/** The inside of `[class^=card__]`. The group is the text that it looks for. */
const CLASS_ATTRIBUTE = /^class\W?=(\S+)/
/** A suffix on a selector that we do not resolve, such as Stylus's `^[0]__title` and `~/__title`. */
const LOOSE_SUFFIX = /(?<=[\]/])[_-][\w-]+/g
/** The group is the list of classes. */
const NAMED_WITHOUT_DOT = /(?:@apply|@utility|\bcomposes:)([^;{}\n]*)/dg
const WORD = /[\w-]+/g

const inStyle = (name: string, range: Range, form: Form, names: FileNaming): ClassRef =>
  refOf(name, range, form, names, 'styles')

function refsOfPart({ kind, value, range, extended, rule }: Part, names: FileNaming): ClassRef[] {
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
function outsideSelectors(
  { code, range }: Style,
  selectors: ClassRef[],
  names: FileNaming,
): ClassRef[] {
  const selectorStarts = new Set(selectors.map(ref => ref.range.start))
  const refs: ClassRef[] = []
  for (const { 0: written, 1: name, index } of code.matchAll(CLASS)) {
    const start = range.start + index
    if (selectorStarts.has(start) || !hasDelimiter(name, names.naming)) continue
    refs.push(inStyle(name, range.file.range(start, start + written.length), 'text', names))
  }
  return refs
}

/** Tailwind's `@apply card__title` and `@utility card__title`, and `composes: card__title from global`. */
function withoutDot({ code, range, module }: Style, names: FileNaming): ClassRef[] {
  return [...code.matchAll(NAMED_WITHOUT_DOT)]
    .filter(([, list]) => !module || list.includes('from global'))
    .flatMap(({ indices }) => {
      const [start, end] = indices![1]!
      return refsInText(range.file.range(range.start + start, range.start + end), names)
    })
    .map(ref => ({ ...ref, role: 'styles' }))
}

function looseSuffixes({ code, range }: Style, names: FileNaming): ClassRef[] {
  return [...code.matchAll(LOOSE_SUFFIX)]
    .filter(([suffix]) => hasDelimiter(suffix, names.naming))
    .map(({ 0: suffix, index }) => {
      const place = range.file.range(range.start + index, range.start + index + suffix.length)
      return inStyle(UNKNOWN + suffix, place, 'built', names)
    })
}

/** CSS Modules rename all their classes, except those behind `:global`. */
function globalClasses({ rules }: Style, names: FileNaming): ClassRef[] {
  return rules.flatMap(rule =>
    rule.selectors
      .flatMap(selector => classesIn(selector))
      .filter(({ part, escaped }) => escaped && part.rule === rule)
      .flatMap(({ part }) => refsOfPart(part, names)),
  )
}

/** `@extend #{$block}__title` */
function extended({ target = '', paramsRange }: AtRule, names: FileNaming): ClassRef[] {
  const classes = Array.from(target.matchAll(CLASS), ([, name]) => name)
  return classes.map(name => inStyle(name, paramsRange, 'text', names))
}

/** Without a compiler, `@include e(title) {}` may make any element or modifier named `title`. */
function mayBeMade({ params, range }: AtRule, names: FileNaming): ClassRef[] {
  const [, ...words] = params.match(WORD) ?? []
  const { element, modifier } = names.naming
  const classes = words.flatMap(word => [UNKNOWN + element + word, UNKNOWN + modifier + word])
  return classes.map(name => inStyle(name, range, 'built', names))
}

export function refsInStyle(style: Style, names: FileNaming): ClassRef[] {
  if (style.module) return [...globalClasses(style, names), ...withoutDot(style, names)]
  const selectors = style.rules.flatMap(rule =>
    allParts(rule.selectors)
      .filter(part => part.rule === rule)
      .flatMap(part => refsOfPart(part, names)),
  )
  const resolved = new Set(selectors.filter(({ name }) => isExact(name)).map(({ range }) => range))
  const openIncludes = style.atRules.filter(
    ({ name, children, range }) => name === 'include' && children?.length && !resolved.has(range),
  )
  return [
    ...selectors,
    ...outsideSelectors(style, selectors, names),
    ...withoutDot(style, names),
    ...looseSuffixes(style, names),
    ...style.atRules.flatMap(atRule => extended(atRule, names)),
    ...openIncludes.flatMap(include => mayBeMade(include, names)),
  ]
}
