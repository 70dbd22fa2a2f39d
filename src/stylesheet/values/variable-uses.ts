import type { Range } from '../../source/source-file'
import type { Declaration } from '../model'
import { syntaxOf } from '../syntaxes/syntax'
import type { Syntax } from '../syntaxes/types'

export interface VariableInValue {
  /** `--a`, `$a` or `@a`. */
  name: string
  range: Range
  /** It is `var(--a, fallback)`. */
  hasFallback: boolean
}

/** The `--a` of `var(--a)`. Group 1 is the `,` or `)` that follows. */
const CUSTOM_PROPERTY = String.raw`(?<=\bvar\(\s{0,20})--[\p{L}\p{N}_-]+(?=\s*([,)]))`
const PREPROCESSOR_VARIABLE = String.raw`[$@][\p{L}_][\p{L}\p{N}_-]*`
/** A URL or a string without interpolation. It is matched only to skip a `$` or `@` inside it. */
const LITERAL = String.raw`url\([^)#$@]*\)|"[^"#@]*"|'[^'#@]*'`
const USE_OR_LITERAL = new RegExp(`${CUSTOM_PROPERTY}|${PREPROCESSOR_VARIABLE}|${LITERAL}`, 'giu')

function isVariableIn(syntax: Syntax, text: string): boolean {
  if (text.startsWith('@')) return syntax.variables.sigil === '@'
  if (text.startsWith('$')) return syntax.isPreprocessed
  return text.startsWith('--')
}

/** The variables that a declaration reads by their full names, even in calls and interpolations. */
export function variablesIn({ value, valueRange, style }: Declaration): VariableInValue[] {
  const syntax = syntaxOf(style.language)
  const found: VariableInValue[] = []
  for (const match of value.matchAll(USE_OR_LITERAL)) {
    const [name, nextSign] = match
    if (!isVariableIn(syntax, name)) continue
    const start = valueRange.start + match.index
    const range = valueRange.file.range(start, start + name.length)
    found.push({ name, range, hasFallback: nextSign === ',' })
  }
  return found
}
