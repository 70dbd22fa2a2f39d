// Finds a style's imports without parsing it, since most imported files are never read further.
import type { Span } from './syntaxes/statement'
import { syntaxOf } from './syntaxes/syntax'
import type { Language } from './syntaxes/types'

/** One imported path. The span includes its quotes or its `url()`. */
export interface Import extends Span {
  request: string
  /** Its rules end up in the CSS. False for Less's `@import (reference)`. */
  emits: boolean
  /** A preprocessor leaves it in the CSS, for the bundler or the browser to load. */
  staysInCss: boolean
}

/** The groups are the keyword, and Less's options in brackets. */
const IMPORT_START =
  /@(?<=(?:^|[;{}])[ \t]{0,80}@)(use|forward|import|require)\b\s*(\([^()]*\))?\s*|\bload-css\(\s*/gm
/** `'a'`, `url(a)`, or a bare `a` in indented Sass and Stylus. */
const REQUEST = /url\(\s*(["']?)([^"'()]*)\1\s*\)|(["'])([^"'\n]*)\3|([^\s,;"'()]+)/y
const LIST_SEPARATOR = /[ \t]*,\s*/y
const STRING = /"[^"\n]*"|'[^'\n]*'/g
const REMOTE = /^(?:[a-z][a-z+.-]*:)?\/\/|^data:/i

export const isRemote = (request: string): boolean => REMOTE.test(request)

/** A quick test, so that most styles can skip `findImports`. */
export const mightImport = (text: string): boolean => /@(?:use|forward|import|require)/.test(text)

function matchAt(pattern: RegExp, code: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(code)
}

function toImport(match: RegExpExecArray, keyword: string, options: string): Import {
  const [written, , inUrl, , quoted, bare] = match
  const request = inUrl ?? quoted ?? bare
  const isCssFile = request.endsWith('.css') && !/\b(?:less|inline)\b/.test(options)
  const isPlainCss = isCssFile || /\bcss\b/.test(options) || isRemote(request)
  return {
    start: match.index,
    end: match.index + written.length,
    request,
    emits: !options.includes('reference'),
    staysInCss: keyword === 'import' && isPlainCss,
  }
}

/** @param code A style's text, with its comments blanked. */
export function findImports(code: string, language: Language): Import[] {
  const allowsBare = syntaxOf(language).nestsByIndentation
  const imports: Import[] = []
  for (const { 0: opening, 1: keyword = 'use', 2: options = '', index } of code.matchAll(
    IMPORT_START,
  )) {
    let match = matchAt(REQUEST, code, index + opening.length)
    while (match && (allowsBare || match[5] === undefined)) {
      imports.push(toImport(match, keyword, options))
      const comma = matchAt(LIST_SEPARATOR, code, match.index + match[0].length)
      match =
        comma && keyword === 'import' ? matchAt(REQUEST, code, LIST_SEPARATOR.lastIndex) : null
    }
  }
  return imports.filter(({ request }) => request !== '' && !request.startsWith('sass:'))
}

/** Whether an import stands inside a rule or an at-rule, and not at the top level of its style. */
export function isNested({ start }: Import, code: string, language: Language): boolean {
  const before = code.slice(0, start).replace(STRING, '')
  const isInBraces = before.split('{').length > before.split('}').length
  const isIndented = /^[ \t]/.test(before.slice(before.lastIndexOf('\n') + 1))
  return isInBraces || (isIndented && syntaxOf(language).nestsByIndentation)
}
