import type { LexerMatchResult, SyntaxMatchError } from 'css-tree'
import { didYouMean, nearest } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import type { AtRule, Declaration } from '../../../stylesheet/model'
import { defineRule, type RuleContext } from '../../define-rule'
import { describedAtRule, Dialect } from '../../support/dialect'
import {
  type Grammar,
  type ValidSyntaxOptions,
  validSyntaxOptions,
} from '../../support/valid-syntax-options'

const MAX_TYPOS_IN_PROPERTY = 2
/** These at-rules hold properties, even if the grammar lists descriptors for them. */
const CONDITIONAL_AT_RULES = new Set(['media', 'container', 'supports'])
/** A separator, or the end of the text. */
const END_OF_WORD = /^[\s,/]?$/

const MESSAGES = {
  unknownProperty: (property: string, suggestion: string | undefined) =>
    `There is no property "${property}".${didYouMean(suggestion)}`,
  invalidValue: (property: string, value: string) => `"${value}" is not valid in "${property}".`,
  unknownAtRule: (name: string) =>
    `There is no at-rule @${name}. If a tool of yours adds it, list it in ignoreAtrules.`,
  invalidPrelude: (name: string, prelude: string) =>
    prelude
      ? `"${prelude}" is not valid after @${name}.`
      : `@${name} needs something after its name.`,
}

interface GrammarContext extends RuleContext<ValidSyntaxOptions, typeof MESSAGES> {
  grammar: Grammar
  dialect: Dialect
}

/** Part or all of a value or of an at-rule's parameters, and where to report it. */
interface Excerpt {
  text: string
  range: Range
}

export default defineRule({
  name: 'css/valid-syntax',
  kind: 'defect',
  description: 'Checks values and at-rules against the CSS grammar.',
  options: validSyntaxOptions,
  messages: MESSAGES,
  check(ruleContext) {
    const { styles, options } = ruleContext
    const extensions = options.syntaxExtensions || []
    for (const style of styles) {
      const dialect = new Dialect(style, extensions.length > 0)
      const context = { ...ruleContext, dialect, grammar: options.grammar() }
      for (const atRule of style.atRules) checkAtRule(atRule, context)
      for (const declaration of style.declarations) checkDeclaration(declaration, context)
    }
  },
})

function checkAtRule(atRule: AtRule, context: GrammarContext): void {
  const { options, messages, report, grammar, dialect } = context
  const { name, params, range, paramsRange } = atRule
  if (isIgnoredAtRule(atRule, options)) return
  if (!dialect.isStandardAtRule(atRule)) return

  if (!grammar.getAtrule(name)) {
    const nameRange = { ...range, end: range.start + `@${name}`.length }
    report(nameRange, messages.unknownAtRule(name))
    return
  }

  if (dialect.isComputedPrelude(params)) return
  const prelude = { text: params, range: params ? paramsRange : range }
  const mismatch = mismatchIn(prelude, grammar.matchAtrulePrelude(name, params))
  if (mismatch) report(mismatch.range, messages.invalidPrelude(name, mismatch.text))
}

function isIgnoredAtRule({ name }: AtRule, options: ValidSyntaxOptions): boolean {
  return options.atrules === false || matchesAny(options.ignoreAtrules, name)
}

function checkDeclaration(declaration: Declaration, context: GrammarContext): void {
  const { options, messages, report, suggest, grammar, dialect } = context
  const { property, propertyRange } = declaration
  if (!dialect.isStandardDeclaration(declaration)) return
  if (matchesAny(options.ignore, property) || matchesAny(options.ignoreProperties, property)) return

  const atRule = describedAtRule(declaration)
  if (atRule && !knowsBodyOf(atRule, grammar)) return
  const isDescriptor = atRule && holdsDescriptors(atRule, grammar)
  if (isDescriptor && isIgnoredAtRule(atRule, options)) return

  const match = isDescriptor
    ? grammar.matchAtruleDescriptor(atRule.name, property, declaration.value)
    : grammar.matchProperty(property, declaration.value)
  const isKnownName = match.error?.name !== 'SyntaxReferenceError'
  if (isKnownName) return checkValue(declaration, match, context)
  // Browsers know more prefixed properties than any list, and Stylus may import a mixin.
  if (property.startsWith('-') || dialect.mayDefineAnyWord) return

  const candidates = isDescriptor ? [] : Object.keys(grammar.properties)
  const suggestion = nearest(property, candidates, MAX_TYPOS_IN_PROPERTY)
  report(propertyRange, messages.unknownProperty(property, suggestion))
  if (suggestion) suggest({ isClass: false, written: property, meant: suggestion })
}

/** `@page` mixes descriptors and properties, so neither list fits its body. */
function knowsBodyOf({ name }: AtRule, grammar: Grammar): boolean {
  return name !== 'page' && Boolean(grammar.getAtrule(name))
}

function holdsDescriptors({ name }: AtRule, grammar: Grammar): boolean {
  return !CONDITIONAL_AT_RULES.has(name) && Boolean(grammar.getAtrule(name)?.descriptors)
}

function checkValue(
  { property, value, propertyRange, valueRange }: Declaration,
  match: LexerMatchResult,
  { options: { ignoreValue }, messages, report, dialect }: GrammarContext,
): void {
  if (dialect.isComputedValue(value)) return
  if (ignoreValue && ignoreValue.test(value)) return
  const mismatch = mismatchIn({ text: value, range: value ? valueRange : propertyRange }, match)
  if (mismatch) report(mismatch.range, messages.invalidValue(property, mismatch.text))
}

/** The invalid part: one word if css-tree points at a word, and otherwise the whole text. */
function mismatchIn(whole: Excerpt, { error }: LexerMatchResult): Excerpt | undefined {
  if (!error) return undefined
  // css-tree cannot check a value with `var()`, and returns an error for it.
  if (error.message.includes('var()')) return undefined

  const { text, range } = whole
  const { mismatchOffset: start = 0, mismatchLength: length = 0 } =
    error as Partial<SyntaxMatchError>
  const end = start + length
  const isWord = length > 0 && END_OF_WORD.test(text[end] ?? '')
  const mayBeInFunction = text.slice(0, start).includes('(')
  if (!isWord || mayBeInFunction) return whole
  return {
    text: text.slice(start, end),
    range: range.file.range(range.start + start, range.start + end),
  }
}
