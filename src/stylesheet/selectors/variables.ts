import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import { pastClosing } from '../../source/text'
import { UNKNOWN } from '../../source/unknown'
import type { Language } from '../syntaxes/types'

/** The preprocessor's variables, as far as they are plain strings. */
export class Scope {
  private values = new Map<string, () => string>()

  /** @param conditional Whether this code runs is not known, so neither is a variable that it sets for the code outside. */
  constructor(
    private outer?: Scope,
    private conditional: boolean = false,
  ) {}

  private owner(name: string): Scope | undefined {
    return this.values.has(name) ? this : this.outer?.owner(name)
  }

  has(name: string): boolean {
    return !!this.owner(name)
  }

  get(name: string): string {
    return this.owner(name)?.values.get(name)!() ?? UNKNOWN
  }

  /** Declares a variable whose value is computed when first asked for, as Less does. */
  declare(name: string, compute: () => string): void {
    let value: string | undefined
    this.values.set(name, () => {
      if (value === undefined) {
        // What a variable that refers to itself gets.
        value = UNKNOWN
        value = compute()
      }
      return value
    })
  }

  /** Sass's assignment, which reaches an outer variable unless that is global. */
  assign(name: string, value: string, global: boolean): void {
    const owner = this.owner(name)
    if (owner && owner !== this && (owner.outer || global || this.conditional))
      owner.declare(name, () => UNKNOWN)
    this.declare(name, () => value)
  }
}

export interface Environment {
  scope: Scope
  language: Language
  /** The text of `&`. */
  parent: () => string
  /** Where a limit is reported. */
  range: Range
}

/** Sass takes `$a_b` and `$a-b` for one variable. */
export const variableKey = (name: string): string =>
  name.startsWith('$') ? name.replaceAll('_', '-') : name

const OPENERS: Record<Language, string> = {
  css: '$(',
  scss: '#{',
  sass: '#{',
  less: '@{',
  stylus: '{',
}

export interface Interpolation {
  start: number
  end: number
  value: string
}

export function findInterpolations(text: string, environment: Environment): Interpolation[] {
  const { language, range } = environment
  const opener = OPENERS[language]
  const [open, close] = language === 'css' ? '()' : '{}'
  const found: Interpolation[] = []
  let length = 0
  for (
    let start = text.indexOf(opener);
    start >= 0;
    start = text.indexOf(opener, found.at(-1)!.end)
  ) {
    const end = pastClosing(text, start + opener.length, open, close)
    const inner = text.slice(start + opener.length, end - 1)
    const value =
      language === 'css'
        ? UNKNOWN
        : evaluate(language === 'less' ? `@${inner}` : inner, environment)
    enforce('selectorLength', (length += value.length), range)
    found.push({ start, end, value })
  }
  return found
}

export function substitute(text: string, interpolations: Interpolation[]): string {
  const pieces = interpolations.map(
    ({ start, value }, index) => text.slice(interpolations[index - 1]?.end ?? 0, start) + value,
  )
  return pieces.join('') + text.slice(interpolations.at(-1)?.end ?? 0)
}

const interpolate = (text: string, environment: Environment): string =>
  substitute(text, findInterpolations(text, environment))

function evaluateTerm(term: string, environment: Environment): string {
  const { scope, language } = environment
  if (term === '&') return environment.parent()
  if (/^[$@][\w-]+$/.test(term)) return scope.get(variableKey(term))
  if (language === 'stylus' && /^[\w-]+$/.test(term)) return scope.get(term)
  const quoted = /^~?(["'])((?:(?!\1)[^\\])*)\1$/.exec(term)
  if (quoted) return language === 'stylus' ? quoted[2] : interpolate(quoted[2], environment)
  const word = interpolate(term, environment)
  return /^[\w.-]*$/.test(term.replace(/[#@]\{[^{}]*\}/g, '')) && term !== 'null' ? word : UNKNOWN
}

/** The text of an expression made of strings, variables, `&` and `+`. Any other is unknown. */
export function evaluate(expression: string, environment: Environment): string {
  if (expression.length > 1000) return UNKNOWN
  const terms = expression
    .trim()
    .split(/\s+\+\s+/)
    .map(term => evaluateTerm(term, environment))
  // Numbers are added, not joined.
  if (terms.length > 1 && terms.some(term => /^[\d.-]*\d|^\uE000$/.test(term))) return UNKNOWN
  const text = terms.join('')
  enforce('selectorLength', text.length, environment.range)
  return text
}
