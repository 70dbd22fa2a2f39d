import type { ClassName } from '../classes/class-name'
import type { ComponentModel } from '../classes/component-model'
import type { OtherFiles } from '../project/other-files'
import type { Project } from '../project/project'
import type { SharedStyles } from '../project/styles/whole-style'
import type { Delimiters, Naming } from '../runtime/types'
import type { Gap } from '../source/gap'
import type { Edit, Suggestion } from '../source/problem'
import type { Range, SourceFile } from '../source/source-file'
import type { AtRule, Declaration, Style, StyleRule } from '../stylesheet/model'
import type { FindDead } from './dead-selectors'
import type { Styling } from './support/styling'

/** A schema of Valibot, Zod or any other library that implements Standard Schema. */
export interface OptionsSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input; readonly output: Output }
  }
}

/** A rule's messages by key. Each is a function that builds the text. */
export type Messages = Record<string, (...args: any[]) => string>

export const RULE_KINDS = ['defect', 'convention'] as const
export type RuleKind = (typeof RULE_KINDS)[number]

/**
 * What a fix may do to the compiled CSS.
 *
 * - `same CSS`: nothing
 * - `same winners`: remove declarations that another one overrides
 * - `other values`: change the values of declarations
 */
export type FixPromise = 'same CSS' | 'same winners' | 'other values'

/** What a rule needs to take a class apart into block, element and modifier. */
export interface Names {
  naming: Naming
  /** The class of the block that the styles are written for. */
  block?: string
  parseName: (className: string) => ClassName
}

export interface RuleContext<Options = unknown, M extends Messages = Messages> extends Names {
  options: Options
  /** The rule's messages, with the user's in place of those that they replace. */
  messages: M
  /** The edits of a fix are applied together or not at all. */
  report: (range: Range, message: string, fix?: Edit | Edit[]) => void
  /** The SFC or the stylesheet. */
  file: SourceFile
  /** The project's folder, which paths in options start from. */
  root: string
  project: Project
  styles: Style[]
  /** The CSS rules of all the styles, nested ones included, in source order. */
  rules: StyleRule[]
  atRules: AtRule[]
  declarations: Declaration[]
  /** Absent for a stylesheet. */
  component?: ComponentModel
  /** @internal Says that the last report also covers what other rules find in these classes. */
  explains: (ranges: Range[]) => void
  /** @internal Gives the last report a topic, in place of the code at its range. */
  isAbout: (topic: string) => void
  /** @internal Says how to find the selectors that the last report stands for. */
  marksDead: (find: FindDead) => void
  /** @internal Adds to the report that was made last. */
  suggest: (suggestion: Suggestion) => void
  /** @internal Notes that a place could not be judged. */
  skips: (gap: Gap) => void
  /** @internal */
  otherFiles: OtherFiles
  /** @internal */
  styling: Styling
  /** @internal Those of `styles` that are imported. */
  ownSheets: Style[]
  /** @internal As `styles`, with the rules that a shared `<style src>` has for other components. */
  wholeStyles: Style[]
  /** @internal */
  sharedStyles: SharedStyles
  /** `naming`, `block` and `parseName` for other delimiters than those of `bemOptions`. */
  namesWith: (delimiters?: Partial<Delimiters>) => Names
}

export interface Rule<
  Name extends string = string,
  Input = any,
  Options = any,
  M extends Messages = any,
> {
  /** A namespace and a name: `team/no-red`. */
  name: Name
  /**
   * A `'defect'` is code that does not do what its author meant. Code that breaks a `'convention'`
   * works, but is against a rule of style.
   * @default 'convention'
   */
  kind?: RuleKind
  description: string
  /** The address of its docs, which an editor links to. */
  url?: string
  options?: OptionsSchema<Input, Options>
  /** Messages that users may replace through the `messages` option. */
  messages?: M
  /** Whether it offers fixes. */
  fixable?: boolean
  /** @internal It judges the selectors that a style compiles to, and not those that are written. */
  seesCompiled?: boolean
  /** @internal What its fixes do to the compiled CSS. A fix that does more is dropped. */
  fixPromise?: FixPromise
  check: (context: RuleContext<Options, M>) => void | Promise<void>
}

export const kindOf = (rule: Rule): RuleKind => rule.kind ?? 'convention'

/** Returns the rule as it is. It lets TypeScript infer the options and messages in `check`. */
export function defineRule<
  const Name extends string,
  Input = Record<never, never>,
  Options = Input,
  M extends Messages = Record<never, never>,
>(rule: Rule<Name, Input, Options, M>): Rule<Name, Input, Options, M> {
  return rule
}
