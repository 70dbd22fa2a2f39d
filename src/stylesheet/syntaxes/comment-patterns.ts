const ESCAPE = String.raw`\\[^]`
const DOUBLE_QUOTED = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?`
const SINGLE_QUOTED = String.raw`'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`
const UNQUOTED_URL = String.raw`url\(\s*[^"'\s()]+`
/** Text that can contain `//` or `/*` without being a comment, such as `url(//example.com)`. */
const LOOKALIKES = [ESCAPE, DOUBLE_QUOTED, SINGLE_QUOTED, UNQUOTED_URL]

/** In Sass, an interpolation in a string may hold strings of its own: `"#{f("//a")}"`. */
const STRING_WITH_INTERPOLATION = ['"', "'"]
  .map(quote => {
    const text = String.raw`[^${quote}\\\n#]*`
    const inner = String.raw`#\{(?:[^{}"'\n]|"[^"\n]{0,200}"|'[^'\n]{0,200}'){0,200}\}`
    return `${quote}${text}(?:${inner}${text})+${quote}`
  })
  .join('|')
/** Sass does not look for comments in a custom property: `--host: //example.com`. */
export const CUSTOM_PROPERTY_WITH_SLASHES: string = String.raw`--(?<=(?:^|[\s;{])--)[\w-]+\s*:[^;{}"'(/\n]{0,200}//[^;{}\n]*`
const SASS_LOOKALIKES = [STRING_WITH_INTERPOLATION, CUSTOM_PROPERTY_WITH_SLASHES, ...LOOKALIKES]

const REST_OF_LINE = String.raw`[^\r\n]*`
const CSS_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`
const LINE_COMMENT = `//${REST_OF_LINE}`

/** In indented Sass, a comment at the start of a line includes the lines indented under it. */
const INDENTED_COMMENT = [
  // A quick test first, so that most characters skip the slow lookbehind.
  '(?=/[/*])',
  // Only indentation stands before the comment. It is group 1.
  String.raw`(?<=(?:^|\n)([ \t]*))`,
  // The first line, unless it closes the comment too.
  String.raw`(?://|/\*(?![^\r\n]*\*/))${REST_OF_LINE}`,
  // Past any empty lines, each line that is indented further or closes the comment.
  String.raw`(?:(?:\r?\n[ \t]*)*?\r?\n\1(?:[ \t]+\S|\*/)${REST_OF_LINE})*`,
].join('')

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'gi')

export const COMMENTS = {
  block: anyOf(...LOOKALIKES, CSS_COMMENT),
  blockAndLine: anyOf(...LOOKALIKES, CSS_COMMENT, LINE_COMMENT),
  scss: anyOf(...SASS_LOOKALIKES, CSS_COMMENT, LINE_COMMENT),
  indentedSass: anyOf(...SASS_LOOKALIKES, INDENTED_COMMENT, CSS_COMMENT, LINE_COMMENT),
}
