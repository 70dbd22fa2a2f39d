import type { Lexer } from 'css-tree'
import * as v from 'valibot'
import { toArray } from '../../source/lists'
import { type NamePattern, type Pattern, toPattern } from '../../source/patterns'
import { lazy } from '../../source/require'
import { cssTree } from '../../stylesheet/values/grammar'
import { converted, keys, namePatterns, oneOf, orFalse, regexp } from '../schemas'

/** css-tree's lexer. Its table of properties is not documented, and its types leave it out. */
export type Grammar = Lexer & { properties: object }

/** The usual forms of a name pattern: `mask`, `mask-*` or `/^mask/`. */
const USUAL_NAME_PATTERN = /^[\w*-]+$|^\//
/** A syntax that starts with `|` extends the built-in one. */
const LEADING_BAR = /^\s*\|/

const names = v.optional(
  converted(
    v.union([v.literal(false), namePatterns], 'it must be a list of names and patterns, or false.'),
    input => toArray(input || []).map(toNamePattern),
  ),
  [],
)
const syntaxes = v.nullish(v.record(v.string(), v.string()))
const atRuleSyntax = keys({ prelude: v.nullish(v.string()), descriptors: syntaxes })

const givenOptions = keys({
  properties: syntaxes,
  types: syntaxes,
  atrules: v.nullish(orFalse(v.record(v.string(), atRuleSyntax))),
  syntaxExtensions: v.optional(orFalse(v.array(oneOf(['sass', 'less'])))),
  ignore: names,
  ignoreProperties: names,
  ignoreAtrules: names,
  ignoreValue: v.optional(orFalse(regexp)),
})

type ValidSyntaxInput = v.InferOutput<typeof givenOptions>

export interface ValidSyntaxOptions extends ValidSyntaxInput {
  /** Built when first needed, as css-tree is slow to load. */
  grammar: () => Grammar
}

export const validSyntaxOptions = converted(givenOptions, withGrammar)

/** A string such as `mask|zoom` is a regular expression here, to be matched whole. */
function toNamePattern(name: NamePattern): Pattern {
  const isBareRegExp = typeof name === 'string' && !USUAL_NAME_PATTERN.test(name)
  return toPattern(isBareRegExp ? new RegExp(`^(?:${name})$`, 'i') : name, 'i')
}

function withGrammar(options: ValidSyntaxInput): ValidSyntaxOptions {
  assertSyntaxesParse(options)
  return { ...options, grammar: lazy(() => buildGrammar(options)) }
}

/** Reports an invalid syntax when the options are read, and not later while checking a file. */
function assertSyntaxesParse({ properties, types, atrules }: ValidSyntaxInput): void {
  const ofAtRules = Object.values(atrules || {}).flatMap(({ prelude, descriptors }) => [
    prelude,
    ...Object.values(descriptors ?? {}),
  ])
  const all = [...Object.values(properties ?? {}), ...Object.values(types ?? {}), ...ofAtRules]
  for (const syntax of all) {
    if (syntax) cssTree().definitionSyntax.parse(syntax.replace(LEADING_BAR, ''))
  }
}

function buildGrammar({ properties, types, atrules }: ValidSyntaxInput): Grammar {
  const isExtended = properties || types || atrules
  if (!isExtended) return cssTree().lexer as Grammar
  const extension = { properties: properties ?? {}, types: types ?? {}, atrules: atrules || {} }
  return cssTree().fork(extension as never).lexer as Grammar
}
