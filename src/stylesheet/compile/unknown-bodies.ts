// Which selectors of a style only its compiler can tell.
import { textOf } from '../../source/source-file'
import { DEFINITIONS } from '../at-rule-names'
import { holdsContent, type Mixins } from '../mixins'
import { ancestorsOf, type AtRule, type Style, type StyleRule } from '../model'
import type { NodeWithBody } from './markers'

const HAS_PARAMETERS = /\(\s*[^\s)]/

const isPlaceholder = (node: NodeWithBody): boolean =>
  node.type === 'rule' && textOf(node.range).includes('%')

/** A mixin's rules are for whoever includes it, and a placeholder's for whoever extends it. */
function isInMixinOrPlaceholder(node: NodeWithBody | undefined): boolean {
  if (!node) return false
  const isDefinition = node.type === 'at-rule' && DEFINITIONS.has(node.name)
  return isPlaceholder(node) || isDefinition || isInMixinOrPlaceholder(node.parent)
}

/** `.card__title` or `&__title` in a mixin. One that takes arguments or content is a tool instead. */
function isSpelledOutInMixin(rule: StyleRule): boolean {
  const top = ancestorsOf(rule).at(-1)
  if (top?.type !== 'at-rule' || top.name !== 'mixin') return false
  return !HAS_PARAMETERS.test(top.params) && !holdsContent(top) && !isPlaceholder(rule)
}

function isUnknownRule(rule: StyleRule): boolean {
  if (!rule.unknown && !rule.selectors.some(({ unknown }) => unknown)) return false
  return !isInMixinOrPlaceholder(rule) || isSpelledOutInMixin(rule)
}

/** Whether a style gives no CSS until another one includes its mixins. */
export function onlyDefines({ rules, atRules }: Style): boolean {
  return (
    rules.every(isInMixinOrPlaceholder) &&
    atRules.filter(({ name }) => name === 'include').every(isInMixinOrPlaceholder)
  )
}

const hasContent = (atRule: AtRule): boolean =>
  atRule.name === 'include' && !!atRule.children?.length && !isInMixinOrPlaceholder(atRule)

/** A test that needs no other file. A style that fails it is known in full. */
export function mayHaveUnknowns({ rules, atRules }: Style): boolean {
  return atRules.some(hasContent) || rules.some(isUnknownRule)
}

/**
 * Whether a written selector is unknown and a compiler can tell it. `@include e(title) {}`
 * is one, and `@include wide { top: 0 }` is none.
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
