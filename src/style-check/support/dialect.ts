import { CONDITIONS, DEFINITIONS, IMPORTS, LOOPS } from '../../stylesheet/at-rule-names'
import type { AtRule, Declaration, Style } from '../../stylesheet/model'

const PREPROCESSOR_AT_RULES = new Set([
  ...CONDITIONS,
  ...DEFINITIONS,
  ...IMPORTS,
  ...LOOPS,
  'use',
  'forward',
  'include',
  'content',
  'return',
  'extend',
  'extends',
  'at-root',
  'debug',
  'warn',
  'error',
  'plugin',
  'css',
  'block',
])

const BETWEEN_WORDS = /[^\w-]+/
/** Functions whose result is known only in the browser. */
const RUN_TIME_FUNCTION = /\b(?:var|v-bind|env|attr)\(/i
/**
 * An operator or a prefix with its operand: `$a`, `@a`, `#{a}`, `~"a"`, `2*3`. The `(` matches
 * every function call, because a preprocessor may define or override any function.
 */
const SIGN_WITH_OPERAND = /[$@{(~%*+`]\s*[^\s;,)]/
/** `1 - 2` or `1 *2`. */
const SPACED_OPERATOR = /[*+%-]\s|\s[*+]/
const VARIABLE_OR_INTERPOLATION = /[$@{]/
const INTERPOLATION_BRACE = /[{}]/
/** Less joins the values of `a+: 1; a+: 2`, and those of `a+_`. */
const LESS_MERGE = /\+_?$/
/** CSS Modules pass values to and from scripts in these rules. */
const EXPORT_OR_IMPORT = /^:(?:export|import)\b/

/** False for a custom property, for `#{$side}-width` and for Less's `transition+`. */
export function isPlainProperty(property: string): boolean {
  if (property.startsWith('--')) return false
  return !INTERPOLATION_BRACE.test(property) && !LESS_MERGE.test(property)
}

/** The at-rule that holds a declaration directly, as in `@font-face { src: … }`. */
export function describedAtRule({ parent, rule }: Declaration): AtRule | undefined {
  if (rule || parent?.type !== 'at-rule') return undefined
  if (parent.name === 'keyframe' || PREPROCESSOR_AT_RULES.has(parent.name)) return undefined
  return parent
}

function definesWords({ name, style }: AtRule): boolean {
  if (name === 'value') return true
  return style.language === 'stylus' && (name === 'mixin' || name === 'for')
}

/** Tells the plain CSS of one style from the syntax that the CSS grammar cannot check. */
export class Dialect {
  /** True for a Stylus style with an import, where any word may be a variable or a mixin. */
  readonly mayDefineAnyWord: boolean
  private readonly isPreprocessed: boolean
  /** Words that stand for something else: `@value` names, and Stylus's variables and mixins. */
  private readonly definedWords: Set<string>

  /** @param extendsCss The user allows a preprocessor's syntax in plain CSS too. */
  constructor({ language, declarations, atRules }: Style, extendsCss: boolean) {
    const variables = declarations.filter(item => item.isVariable).map(item => item.property)
    const params = atRules.filter(definesWords).flatMap(item => item.params.split(BETWEEN_WORDS))
    this.definedWords = new Set([...variables, ...params])
    this.isPreprocessed = language !== 'css' || extendsCss
    this.mayDefineAnyWord = language === 'stylus' && atRules.some(({ name }) => IMPORTS.has(name))
  }

  isStandardAtRule({ name, style }: AtRule): boolean {
    // `keyframe` is only the model's name for `from {}` and `50% {}`.
    if (name === 'keyframe') return false
    if (name.startsWith('-')) return false
    if (name === 'value' && style.module) return false
    return !(this.isPreprocessed && PREPROCESSOR_AT_RULES.has(name))
  }

  isStandardDeclaration({ property, isVariable, rule, style }: Declaration): boolean {
    if (isVariable && this.isPreprocessed) return false
    if (!isPlainProperty(property)) return false
    if (rule?.selectors.some(({ text }) => EXPORT_OR_IMPORT.test(text))) return false
    if (style.module && property === 'composes') return false
    // Stylus calls a mixin as if it were a property.
    return !(style.language === 'stylus' && this.definedWords.has(property))
  }

  isComputedValue(value: string): boolean {
    if (RUN_TIME_FUNCTION.test(value)) return true
    const isExpression =
      value === 'null' || SIGN_WITH_OPERAND.test(value) || SPACED_OPERATOR.test(value)
    if (this.isPreprocessed && isExpression) return true
    return this.mayDefineAnyWord || this.hasDefinedWord(value)
  }

  isComputedPrelude(params: string): boolean {
    if (this.isPreprocessed && VARIABLE_OR_INTERPOLATION.test(params)) return true
    return this.hasDefinedWord(params)
  }

  private hasDefinedWord(text: string): boolean {
    return text.split(BETWEEN_WORDS).some(word => word !== '' && this.definedWords.has(word))
  }
}
