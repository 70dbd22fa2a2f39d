import type { Node } from 'postcss'
import type { Range } from '../source/source-file'
import type { Language } from './syntaxes/types'

/** One simple selector or combinator of a resolved selector. */
export interface Part {
  kind: 'class' | 'tag' | 'id' | 'attribute' | 'pseudo' | 'combinator' | 'universal' | 'unknown'
  /**
   * The name with escapes decoded: `card__title` for a class, `:hover` for a pseudo, ` ` or `>` for
   * a combinator.
   */
  value: string
  /** As CSS writes it. */
  text: string
  /** Where it is written. For `&__title`, that is just those characters. */
  range: Range
  rule: StyleRule
  /** The part that a `&` suffix was added to. */
  extended?: Part
  /** The selectors inside a pseudo-class such as `:not()` or `:deep()`. */
  inner?: Selector[]
}

/** One selector of a list, with nesting and variables resolved. */
export interface Selector {
  parts: Part[]
  text: string
  /** The selector as the rule writes it. */
  range: Range
  /** Some of it could not be resolved. */
  unknown: boolean
}

interface StyleNode {
  style: Style
  parent?: StyleRule | AtRule
  /** It is in a mixin, a loop or a placeholder, so we cannot tell where it ends up. */
  unknown: boolean
}

export interface StyleRule extends StyleNode {
  type: 'rule'
  /** The selector list as written. */
  range: Range
  /** The whole rule, with its body. */
  fullRange: Range
  selectors: Selector[]
  children: StyleChild[]
  /** The rule outputs CSS. The outer rule of `.card { &__a {} }` does not. */
  emits: boolean
  /** The rule is not in the source: an `@include` made it for its content. It has no children. */
  fromMixin?: boolean
}

export interface AtRule extends StyleNode {
  type: 'at-rule'
  /**
   * In lower case. A keyframe is `keyframe`, and mixins are `mixin` and `include` in every
   * language.
   */
  name: string
  params: string
  /** `params` with its interpolations filled in, as for `@extend #{$b}__a`. */
  target?: string
  /** From the name to the end of the parameters. */
  range: Range
  paramsRange: Range
  /** @internal With its body. */
  fullRange: Range
  children?: StyleChild[]
}

export interface Declaration extends StyleNode {
  type: 'declaration'
  /** In lower case, unless it is a variable. A nested property has its full name. */
  property: string
  /**
   * Without `!important`, and with comments turned into spaces, so that it is as long as
   * `valueRange`.
   */
  value: string
  important: boolean
  /** A variable of the preprocessor. */
  isVariable: boolean
  /** Without the semicolon. */
  range: Range
  /** @internal With any nested properties. */
  fullRange: Range
  propertyRange: Range
  valueRange: Range
  /** The rule whose selectors it applies to, when that is certain. */
  rule?: StyleRule
  node?: Node
}

export type StyleChild = StyleRule | AtRule | Declaration

/** A `<style>` section or a stylesheet. The lists are flat, and in source order. */
export interface Style {
  range: Range
  language: Language
  scoped: boolean
  module: boolean
  /** The text of `range`, with comments turned into spaces. */
  code: string
  comments: Range[]
  rules: StyleRule[]
  atRules: AtRule[]
  declarations: Declaration[]
}

/** The text of a range in a style, with comments turned into spaces. */
export const codeOf = (style: Style, { start, end }: Range): string =>
  style.code.slice(start - style.range.start, end - style.range.start)

/** The rules and at-rules around a node, nearest first. */
export const ancestorsOf = ({ parent }: StyleChild): (StyleRule | AtRule)[] =>
  parent ? [parent, ...ancestorsOf(parent)] : []
