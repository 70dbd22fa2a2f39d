import type { Parse } from './statement'

export type Language = 'css' | 'scss' | 'sass' | 'less' | 'stylus'

/** How one style language differs from the others. Prefer these fields to a test of its name. */
export interface Syntax {
  /** Its file extensions, which are also its names in `<style lang>`. */
  extensions: string[]
  /** It is compiled to CSS, so a value may be an expression. */
  isPreprocessed: boolean
  /** A body can be written as indented lines. */
  nestsByIndentation: boolean
  /** @param path The file being read, beside which an optional parser may be installed. */
  loadParser: (path: string) => Parse
  /** The packages that compile it, in the order in which bundlers look for them. */
  compilers: string[]
  /** The files that an import's path may mean, in the order in which they are tried. */
  filesFor: (path: string) => string[]
  comments: {
    /** Matches comments. Also matches strings, escapes and URLs, to skip a `//` inside them. */
    pattern: RegExp
    /** A comment that starts with `/*` is an error unless it is closed. */
    mustBeClosed: boolean
  }
  interpolation: {
    /** The start of an interpolation, such as `#{`. Its last character pairs with `closer`. */
    opener: string
    closer: string
    /** Makes an expression of the content: Less's `@{size}` reads `@size`. Absent in plain CSS. */
    prefix?: string
    /** Interpolation also works inside a quoted string. */
    worksInStrings: boolean
  }
  variables: {
    /** The sign that a variable's name may start with. Absent if the language has no variables. */
    sigil?: '$' | '@'
    /** A plain word can be a variable, which `=` sets: `size = 1rem`. */
    allowsBareNames: boolean
    /** As in Less, the last assignment in a body applies to the whole body, even above it. */
    areHoisted: boolean
  }
  selectors: {
    /** A line break separates selectors, as a comma does. */
    splitsAtLineBreaks: boolean
    /** A selector can refer to the levels above its parent, as with `^[0]`. */
    hasReferences?: boolean
    /** Matches the selector syntax of this language that we cannot resolve. */
    unresolvable?: RegExp
  }
}
