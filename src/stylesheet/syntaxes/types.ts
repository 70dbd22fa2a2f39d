import type { Parse } from './statement'

export type Language = 'css' | 'scss' | 'sass' | 'less' | 'stylus'

/** All that sets one style language apart. Code asks this, and not for the language's name. */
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
    /** Matches each comment, and each string, escape or URL, as those may hold a comment's signs. */
    pattern: RegExp
    /** A comment that starts with `/*` is an error unless it is closed. */
    mustBeClosed: boolean
  }
  interpolation: {
    /** What starts one, such as `#{`. Its last character is the bracket that `closer` closes. */
    opener: string
    closer: string
    /** Makes an expression of the content: Less's `@{size}` reads `@size`. Absent in plain CSS. */
    prefix?: string
    /** It also works between quotes. */
    worksInStrings: boolean
  }
  variables: {
    /** The sign that a variable's name may start with. Absent if the language has no variables. */
    sigil?: '$' | '@'
    /** A plain word can be a variable, which `=` sets: `size = 1rem`. */
    allowsBareNames: boolean
    /** The last value that a body gives a variable holds in all of that body, even above it. */
    areHoisted: boolean
  }
  selectors: {
    /** A line break separates selectors, as a comma does. */
    splitsAtLineBreaks: boolean
    /** Matches a selector list with forms of this language alone that we do not resolve. */
    unresolvable?: RegExp
  }
}
