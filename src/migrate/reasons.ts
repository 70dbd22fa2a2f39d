import type { Range } from '../source/source-file'

/** Why a class is not converted. The summary prints each text after a count. */
export const REASONS = {
  script: 'made in the script, which is not rewritten',
  expression: 'in an expression that has no exact form as a directive',
  value: 'with a value that is not known to come from a list, or that our naming would change',
  naming: 'with a name that hyphenation or the namespace would change',
  orphan: 'a modifier without its base',
  conditional: 'a block or an element that is only there under a condition',
  second: 'a second name of the block on a tag, which takes one directive',
  besideDirective: 'on a tag that has a directive already',
  vue2Child: 'bound on a child in Vue 2, where a functional one can tell class from :class',
  otherBlock: 'of a second block, which no tag around it can declare without hiding another block',
  helperSource:
    'a call of a helper that depends on a package, on state or on code that is not found',
  helperArgument: 'a call of a helper with an argument that has no exact form as a directive',
  warnings: 'in a file that would get more warnings',
  runTime: 'of a block that is only known at run time',
  scriptFile: 'in a component with <script src>, and with no tag that has the class of the block',
  tag: 'on a tag that can take no directive, such as <slot>',
  option: 'in a component that cannot be given the block option',
  inherited: 'in a component whose block option another one would inherit',
  ownMethod: 'in a component with a b of its own, which the directive would call',
  sharedTemplate: 'in a template that several files use',
  notIncluded: 'in a file that "include" or "exclude" keeps from the plugin',
  unseenOptions: "under naming options in the bundler's config: move them to vue-bem.config.js",
  unverified: 'in a file whose new text did not read back as it was meant',
} as const

export type Reason = keyof typeof REASONS

/** What the migration does with a hand-written class: converts it, or leaves it for a reason. */
export type ClassOutcome = Reason | 'converted'

export interface LeftClass {
  name: string
  range: Range
  reason: Reason
}
