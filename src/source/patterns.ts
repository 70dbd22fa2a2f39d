import { escapeRegExp } from './text'

/** A name, a name with `*` for any text, a `'/regular expression/'` or a RegExp. */
export type NamePattern = string | RegExp

export interface Pattern {
  /** The pattern as the user gave it. */
  source: string
  regexp: RegExp
}

/** `/^is-/i`. The groups are the expression and its flags. */
const REGEXP_LITERAL = /^\/(.+)\/([dgimsuvy]*)$/s
/** These would make each test start where the last one ended. */
const STATEFUL_FLAGS = /[gy]/g

function wildcardToRegExp(name: string, flags: string): RegExp {
  const expression = name.split('*').map(escapeRegExp).join('.*')
  return new RegExp(`^${expression}$`, `s${flags}`)
}

/** @param flags For a name, with or without `*`. A regular expression keeps its own. */
export function toPattern(pattern: NamePattern, flags: string = ''): Pattern {
  const source = String(pattern)
  const literal = REGEXP_LITERAL.exec(source)
  if (!literal) return { source, regexp: wildcardToRegExp(source, flags) }
  const [, expression, ownFlags] = literal
  return { source, regexp: new RegExp(expression, ownFlags.replace(STATEFUL_FLAGS, '')) }
}

export const matchesAny = (patterns: Pattern[], name: string): boolean =>
  patterns.some(({ regexp }) => regexp.test(name))
