import type { Range } from '../../source/source-file'
import type { Declaration } from '../model'

export interface VariableInValue {
  /** `--a`, `$a` or `@a`. */
  name: string
  range: Range
  /** It is `var(--a, fallback)`. */
  hasFallback: boolean
}

const USE =
  /(?<=\bvar\(\s{0,20})--[\p{L}\p{N}_-]+(?=\s*([,)]))|[$@][\p{L}_][\p{L}\p{N}_-]*|url\([^)#$@]*\)|"[^"#@]*"|'[^'#@]*'/giu

/** The variables that a declaration reads by their full names, in functions and interpolations too. */
export function variablesIn({
  value,
  valueRange: { file, start },
  style,
}: Declaration): VariableInValue[] {
  return [...value.matchAll(USE)]
    .filter(
      ([name]) =>
        name.startsWith('--') ||
        (name[0] === '@' ? style.language === 'less' : name[0] === '$' && style.language !== 'css'),
    )
    .map(({ 0: name, 1: next, index }) => ({
      name,
      range: file.range(start + index, start + index + name.length),
      hasFallback: next === ',',
    }))
}
