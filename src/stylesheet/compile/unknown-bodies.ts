// Finds the selectors that only Sass or Less can resolve.
import { textOf } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import { DEFINITIONS } from '../at-rule-names'
import { holdsContent, type Mixins } from '../mixins'
import { ancestorsOf, type AtRule, type Part, type Style, type StyleRule } from '../model'
import { allParts } from '../selectors/query'
import type { NodeWithBody } from './markers'

const HAS_PARAMETERS = /\(\s*[^\s)]/

const isPlaceholder = (node: NodeWithBody): boolean =>
  node.type === 'rule' && textOf(node.range).includes('%')

/** Such a node gives CSS only where the mixin is included or the placeholder is extended. */
function isInMixinOrPlaceholder(node: NodeWithBody | undefined): boolean {
  if (!node) return false
  const isDefinition = node.type === 'at-rule' && DEFINITIONS.has(node.name)
  return isPlaceholder(node) || isDefinition || isInMixinOrPlaceholder(node.parent)
}

/** A rule such as `.card__title` in a mixin that takes no arguments and no content. */
function isSpelledOutInMixin(rule: StyleRule): boolean {
  const top = ancestorsOf(rule).at(-1)
  if (top?.type !== 'at-rule' || top.name !== 'mixin') return false
  return !HAS_PARAMETERS.test(top.params) && !holdsContent(top) && !isPlaceholder(rule)
}

function isUnknownRule(rule: StyleRule): boolean {
  if (!rule.unknown && !rule.selectors.some(({ unknown }) => unknown)) return false
  return !isInMixinOrPlaceholder(rule) || isSpelledOutInMixin(rule)
}

/** Whether a style gives no CSS until another style includes its mixins. */
export function onlyDefines({ rules, atRules }: Style): boolean {
  return (
    rules.every(isInMixinOrPlaceholder) &&
    atRules.filter(({ name }) => name === 'include').every(isInMixinOrPlaceholder)
  )
}

const hasContent = (atRule: AtRule): boolean =>
  atRule.name === 'include' && !!atRule.children?.length && !isInMixinOrPlaceholder(atRule)

/** A quick test that reads no imports. If it is false, every selector is already resolved. */
export function mayHaveUnknowns({ rules, atRules }: Style): boolean {
  return atRules.some(hasContent) || rules.some(isUnknownRule)
}

/** The first `@include` that gives content to a mixin which nothing defines. It cannot compile. */
export function undefinedInclude({ atRules }: Style, mixins: Mixins): AtRule | undefined {
  return atRules.filter(hasContent).find(include => mixins.effectOf(include) === 'undefined')
}

/**
 * Whether compiling would resolve more selectors. It would for `@include e(title) {}`, which makes
 * a class, but not for `@include wide { top: 0 }`, which only adds a media query.
 */
export function needsCompiler({ rules, atRules }: Style, mixins: Mixins): boolean {
  const effects = atRules.filter(hasContent).map(include => mixins.effectOf(include))
  if (effects.includes('undefined')) return false
  return effects.includes('names') || rules.some(isUnknownRule)
}

/** The bodies to ask the compiler about, in source order. */
export function bodiesToMark({ rules, atRules }: Style): NodeWithBody[] {
  const bodies = [...rules.filter(isUnknownRule), ...atRules.filter(hasContent)]
  return bodies.sort((a, b) => a.range.start - b.range.start)
}

/** The first rule that gives CSS and has a class whose name we do not know in full. */
export function firstUnresolved({ rules }: Style): StyleRule | undefined {
  const hasUnknownName = ({ kind, value }: Part): boolean =>
    !isExact(value) && (kind === 'class' || (kind === 'unknown' && value !== UNKNOWN))
  return rules.find(
    rule => rule.emits && isUnknownRule(rule) && allParts(rule.selectors).some(hasUnknownName),
  )
}
