import { CONDITIONS, DEFINITIONS, IMPORTS, LOOPS } from '../../stylesheet/at-rule-names'
import type { AtRule, Declaration, Style } from '../../stylesheet/model'

/** What one style may hold beyond plain CSS, which the CSS grammar cannot judge. */
export interface Dialect {
  isPreprocessed: boolean
  /** Words that stand for something else: `@value` names, and Stylus's variables and mixins. */
  definedWords: Set<string>
  /** A Stylus style imports another file, so any word may be a variable or a mixin. */
  mayDefineAnyWord: boolean
}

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
 * A sign and what it applies to: `$a`, `@a`, `#{a}`, `~"a"`, `2*3`. The `(` takes in every
 * function, since a preprocessor may define or overload it.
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

/** @param extendsCss The user allows a preprocessor's syntax in plain CSS too. */
export function dialectOf(style: Style, extendsCss: boolean): Dialect {
  const hasImports = style.atRules.some(({ name }) => IMPORTS.has(name))
  return {
    isPreprocessed: style.language !== 'css' || extendsCss,
    definedWords: definedWordsIn(style),
    mayDefineAnyWord: style.language === 'stylus' && hasImports,
  }
}

function definedWordsIn({ declarations, atRules }: Style): Set<string> {
  const variables = declarations.filter(item => item.isVariable).map(item => item.property)
  const params = atRules.filter(definesWords).flatMap(item => item.params.split(BETWEEN_WORDS))
  return new Set([...variables, ...params])
}

function definesWords({ name, style }: AtRule): boolean {
  if (name === 'value') return true
  return style.language === 'stylus' && (name === 'mixin' || name === 'for')
}

function hasDefinedWord(text: string, { definedWords }: Dialect): boolean {
  return text.split(BETWEEN_WORDS).some(word => word !== '' && definedWords.has(word))
}

export function isStandardAtRule({ name, style }: AtRule, dialect: Dialect): boolean {
  // `keyframe` is only the model's name for `from {}` and `50% {}`.
  if (name === 'keyframe') return false
  if (name.startsWith('-')) return false
  if (name === 'value' && style.module) return false
  return !(dialect.isPreprocessed && PREPROCESSOR_AT_RULES.has(name))
}

/** False for a custom property, for `#{$side}-width` and for Less's `transition+`. */
export function isPlainProperty(property: string): boolean {
  if (property.startsWith('--')) return false
  return !INTERPOLATION_BRACE.test(property) && !LESS_MERGE.test(property)
}

export function isStandardDeclaration(declaration: Declaration, dialect: Dialect): boolean {
  const { property, isVariable, rule, style } = declaration
  if (isVariable && dialect.isPreprocessed) return false
  if (!isPlainProperty(property)) return false
  if (rule?.selectors.some(({ text }) => EXPORT_OR_IMPORT.test(text))) return false
  if (style.module && property === 'composes') return false
  // Stylus calls a mixin as if it were a property.
  return !(style.language === 'stylus' && dialect.definedWords.has(property))
}

/** The CSS at-rule that a declaration belongs to in place of a selector, such as `@font-face`. */
export function describedAtRule({ parent, rule }: Declaration): AtRule | undefined {
  if (rule || parent?.type !== 'at-rule') return undefined
  if (parent.name === 'keyframe' || PREPROCESSOR_AT_RULES.has(parent.name)) return undefined
  return parent
}

export function isComputedValue(value: string, dialect: Dialect): boolean {
  if (RUN_TIME_FUNCTION.test(value)) return true
  if (dialect.isPreprocessed && isPreprocessorExpression(value)) return true
  return dialect.mayDefineAnyWord || hasDefinedWord(value, dialect)
}

function isPreprocessorExpression(value: string): boolean {
  return value === 'null' || SIGN_WITH_OPERAND.test(value) || SPACED_OPERATOR.test(value)
}

export function isComputedPrelude(params: string, dialect: Dialect): boolean {
  if (dialect.isPreprocessed && VARIABLE_OR_INTERPOLATION.test(params)) return true
  return hasDefinedWord(params, dialect)
}
