import { escapeRegExp } from './text'

/** A name, a name with `*` for any text, a `'/regular expression/'` or a RegExp. */
export type NamePattern = string | RegExp

export interface Pattern {
  /** The pattern as the user gave it. */
  source: string
  regexp: RegExp
}

export function toPattern(pattern: NamePattern, flags: string = ''): Pattern {
  const source = String(pattern)
  const literal = /^\/(.+)\/([dgimsuvy]*)$/s.exec(source)
  // `g` and `y` would make each test start where the last one ended.
  const regexp = literal
    ? new RegExp(literal[1], literal[2].replace(/[gy]/g, ''))
    : new RegExp(`^${source.split('*').map(escapeRegExp).join('.*')}$`, `s${flags}`)
  return { source, regexp }
}

export const matchesAny = (patterns: Pattern[], name: string): boolean =>
  patterns.some(({ regexp }) => regexp.test(name))
