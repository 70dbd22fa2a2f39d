import type { Range } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import type { Emitted } from './compile/markers'
import type { Mixins } from './mixins'
import type { AtRule, Style, StyleRule } from './model'
import type { Environment } from './selectors/evaluate'
import type { ParentSelectors } from './selectors/resolve'
import type { VariableScope } from './selectors/variables'
import type { Span } from './syntaxes/statement'
import type { Syntax } from './syntaxes/types'

/** What other files and the compiler's output show about a style's selectors. */
export interface StyleHints {
  mixins?: Mixins
  emitted?: Emitted
  /** The bare names of the variables that other code may give another value. */
  overridden?: ReadonlySet<string>
}

/** Shared by all statements while the model of one style is built. */
export interface BuildState {
  style: Style
  syntax: Syntax
  hints: StyleHints
  /** The size of the selectors so far, in characters, which has a limit. */
  size: number
  /** An import came earlier in the style, and it may have set any variable. */
  hasImported: boolean
}

/** What surrounds a statement. All statements in the same `{ … }` body share this object. */
export interface StylePlace {
  state: BuildState
  /** The rule or at-rule whose body this is. */
  parent?: StyleRule | AtRule
  /** The rule that declarations here apply to, when that is certain. */
  rule?: StyleRule
  /** The nearest parent rule, even if there are at-rules in between. */
  enclosingRule?: StyleRule
  /** What `&` stands for. */
  parentSelectors: ParentSelectors
  /** In Stylus, the selector lists of the rules around it, outermost first. */
  outerLists?: string[]
  /** Under `@at-root`, a selector without `&` is not nested in the parent selectors. */
  atRoot: boolean
  /** It is in a mixin, a loop or a placeholder, so we cannot tell where it ends up. */
  unknown: boolean
  scope: VariableScope
  /** `font-` inside `font: { … }`. */
  propertyPrefix: string
}

export const textAt = ({ state }: StylePlace, { start, end }: Span): string =>
  state.style.code.slice(start, end)

export function rangeAt({ state }: StylePlace, { start, end }: Span): Range {
  const { file, start: styleStart } = state.style.range
  return file.range(styleStart + start, styleStart + end)
}

export function environmentAt(
  { state, scope, parentSelectors }: StylePlace,
  range: Range,
): Environment {
  const parentText = (): string =>
    Array.isArray(parentSelectors) ? parentSelectors.map(({ text }) => text).join(', ') : UNKNOWN
  return { scope, syntax: state.syntax, range, parentText }
}
