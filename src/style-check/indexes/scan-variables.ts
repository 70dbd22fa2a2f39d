import { extname } from 'node:path'
import type { SourceFile } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import { variableKey } from '../../stylesheet/selectors/variables'
import { blankComments } from '../../stylesheet/syntaxes/comments'
import { languageOf } from '../../stylesheet/syntaxes/syntax'

/** The variables of one file, each by its `variableKey`. */
export interface FileVariables {
  declared: Set<string>
  used: Set<string>
}

/** `--a`, or with an interpolation `--a-#{$b}`. */
const CUSTOM_PROPERTY = /(?<![\w-])--(?:[\p{L}\p{N}_-]|[#@$]\{[^{}]*\})+/u
const SASS_VARIABLE = /\$[\p{L}_-][\p{L}\p{N}_-]*/u
/** `@a`, or the `@{a` of an interpolation. */
const LESS_VARIABLE = /@\{?[\p{L}_][\p{L}\p{N}_-]*/u

export const ANY_VARIABLE = new RegExp(
  `${CUSTOM_PROPERTY.source}|${SASS_VARIABLE.source}|${LESS_VARIABLE.source}`,
  'gu',
)

/** `#{a}` in Sass, `@{a}` in Less, or `${a}` in a template literal. */
const INTERPOLATION = /[#@$]\{[^{}]*\}/g

/** How many characters on each side of a name are read to tell whether it is declared there. */
const CONTEXT_LENGTH = 20
/** What follows the name in `--a: 1`, `{ '--a': 1 }` and `{ ['--a']: 1 }`. */
const COLON_AFTER = /^["'`]?\]?\s*:/
/** What comes before the name in `@property --a` and `setProperty('--a', 1)`. */
const DECLARER_BEFORE = /(?:@property\s+|setProperty\(\s*["'`])$/
/** `'--a-' + size`, from the last character of the name on. */
const CONCATENATION = /^-["']\s*\+/

/** An HTML comment, or a `<style>` tag and its content. Either may lack its end. */
const COMMENT_OR_STYLE = /<!--[^]*?(?:-->|$)|(<style\b[^<>]*>)([^]*?)(?=<\/style|$)/g
const LANG_ATTRIBUTE = /lang=["']?(\w+)/

/**
 * Searches the text without parsing it, because it also runs on scripts and templates, and on
 * thousands of files.
 * @param pattern What a variable looks like, with the `g` flag.
 */
export function scanVariables(file: SourceFile, pattern: RegExp): FileVariables {
  const found: FileVariables = { declared: new Set(), used: new Set() }
  scanCode(withoutComments(file), pattern, found)
  return found
}

function scanCode(code: string, pattern: RegExp, found: FileVariables): void {
  for (const match of code.matchAll(pattern)) {
    const [written] = match
    const start = match.index
    const end = start + written.length
    const before = code.slice(Math.max(0, start - CONTEXT_LENGTH), start)
    const after = code.slice(end, end + CONTEXT_LENGTH)
    const name = nameOf(written)

    // A script that builds `'--a-' + size` may declare any name that starts with `--a-`.
    if (CONCATENATION.test(written.slice(-1) + after)) found.declared.add(name + UNKNOWN)

    const isDeclaration = COLON_AFTER.test(after) || DECLARER_BEFORE.test(before)
    if (isDeclaration) found.declared.add(name)
    else found.used.add(name)

    // `--a-#{$b}` also uses `$b`.
    if (!isExact(name)) scanCode(written.slice('--'.length), pattern, found)
  }
}

function nameOf(written: string): string {
  return variableKey(written.replace(INTERPOLATION, UNKNOWN).replace('@{', '@'))
}

function withoutComments({ path, text }: SourceFile): string {
  const language = languageOf(extname(path).slice(1))
  if (language) return blankComments(text, language).text

  return text.replace(COMMENT_OR_STYLE, (_, styleTag: string | undefined, content: string) => {
    if (!styleTag) return ''
    const lang = LANG_ATTRIBUTE.exec(styleTag)?.[1] ?? 'css'
    return blankComments(content, languageOf(lang) ?? 'css').text
  })
}
