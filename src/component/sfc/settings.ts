import type { Settings } from '../../runtime/types'

/** The options of Vue's template compiler that change how a template is read. */
export interface CompilerOptions {
  /** What stands around an interpolation. @default ['{{', '}}'] */
  delimiters?: readonly [string, string]
  /** With `'typescript'`, the expressions of every template may have types. */
  expressionPlugins?: readonly unknown[]
}

/** What reading a component depends on. */
export interface ComponentSettings {
  settings: Settings
  directiveName: string
  composableName: string
  compilerOptions: CompilerOptions
}
