/** `true` gives `--name`, a string or number gives `--name-value`, and the rest give nothing. */
export type ModifierValue = string | number | boolean | null | undefined

export type Modifiers = Readonly<Record<string, ModifierValue>>

/** Objects are modifiers and strings are extra classes. */
export type BemArgument = Modifiers | string | false | null | undefined | readonly BemArgument[]

/** Makes the classes of a block or, when the first argument is a string, of that element. */
export type BemFunction = (element?: BemArgument, ...rest: BemArgument[]) => string

export interface Delimiters {
  /** @default '__' */
  element: string
  /** @default '--' */
  modifier: string
  /** @default '-' */
  modifierValue: string
}

export interface BemOptions {
  delimiters?: Partial<Delimiters>
  /** A prefix for every block. */
  namespace?: string
  /** Writes blocks, elements, modifier names and values in kebab-case. @default true */
  hyphenate?: boolean
}

/** The options that decide class names. */
export interface NamingOptions {
  bemOptions?: BemOptions
  /** The method that `vuePlugin()` gives to components. @default 'b' */
  methodName?: string
  /** The component option that names the block. @default 'block' */
  priorityBlockName?: string
  /** The component option that names the block when the first is absent. @default 'name' */
  blockName?: string
  /** The block of a component that nothing names. @default 'unknown' */
  fallbackBlockName?: string
}

export interface Naming extends Delimiters {
  namespace: string
  hyphenate: boolean
  /** v-bem-transformer's way: only modifiers are hyphenated, and only between ASCII letters. */
  legacyCase?: boolean
  /** vue-simple-bem's way: a modifier is on or off, and has no value. */
  flagsOnly?: boolean
}

export type Settings = Naming & Required<Omit<NamingOptions, 'bemOptions'>>

/** The settings of a build that differ from the defaults. */
export interface BuildSettings extends Partial<Settings> {
  /** The build makes a library, which may bundle its own copy of this runtime. */
  isLibrary?: boolean
}
