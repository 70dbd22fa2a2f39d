import type { Settings } from '../../runtime/types'

/** The options of Vue's template compiler that change how a template is read. */
export interface CompilerOptions {
  /** The delimiters of an interpolation. @default ['{{', '}}'] */
  delimiters?: readonly [string, string]
  /** With `'typescript'`, the expressions of every template may have types. */
  expressionPlugins?: readonly unknown[]
}

/** The options that affect how a component is read. */
export interface ComponentSettings {
  settings: Settings
  directiveName: string
  composableName: string
  compilerOptions: CompilerOptions
}
