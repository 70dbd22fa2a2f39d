import type { Lexer, LexerMatchResult } from 'css-tree'
import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { didYouMean, nearest } from '../../../source/nearest'
import { matchesAny, toPattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import type { AtRule, Declaration, Style } from '../../../stylesheet/model'
import { cssTree } from '../../../stylesheet/values/grammar'
import { defineRule } from '../../define-rule'
import { converted, keys, namePatterns, oneOf, regexp } from '../../schemas'

/** `foo|bar` is a regular expression here, to be matched whole. */
const names = v.optional(
  converted(
    v.union([v.literal(false), namePatterns], 'it must be a list of names and patterns, or false.'),
    input =>
      toArray(input || []).map(name =>
        toPattern(
          typeof name === 'string' && !/^[\w*-]+$|^\//.test(name)
            ? new RegExp(`^(?:${name})$`, 'i')
            : name,
          'i',
        ),
      ),
  ),
  [],
)
const syntaxes = v.nullish(v.record(v.string(), v.string()))

const schema = converted(
  keys({
    properties: syntaxes,
    types: syntaxes,
    atrules: v.nullish(
      v.lazy(input =>
        input === false
          ? v.literal(false)
          : v.record(v.string(), keys({ prelude: v.nullish(v.string()), descriptors: syntaxes })),
      ),
    ),
    syntaxExtensions: v.optional(
      v.lazy(input => (input === false ? v.literal(false) : v.array(oneOf(['sass', 'less'])))),
    ),
    ignore: names,
    ignoreProperties: names,
    ignoreAtrules: names,
    ignoreValue: v.optional(v.lazy(input => (input === false ? v.literal(false) : regexp))),
  }),
  options => {
    const { properties, types, atrules } = options
    const definitions = [
      properties,
      types,
      ...Object.values(atrules || {}).flatMap(({ prelude, descriptors }) => [
        { prelude },
        descriptors,
      ]),
    ]
    for (const syntax of definitions.flatMap(group => Object.values(group ?? {})))
      if (syntax) cssTree().definitionSyntax.parse(syntax.replace(/^\s*\|/, ''))
    let lexer: Lexer | undefined
    const extension = { properties: properties ?? {}, types: types ?? {}, atrules: atrules || {} }
    return {
      ...options,
      lexer: () =>
        (lexer ??=
          properties || types || atrules
            ? cssTree().fork(extension as never).lexer
            : cssTree().lexer),
    }
  },
)

/** What the preprocessors and CSS Modules add, and what the model calls a keyframe. */
const OTHER_AT_RULES =
  /^(?:use|forward|import|require|mixin|include|content|function|return|extends?|at-root|if|else|elseif|unless|each|for|while|debug|warn|error|plugin|css|block)$/
/** Variables, interpolation, arithmetic, and any function, since a preprocessor may define or overload it. */
const COMPUTED = /[$@{(~%*+`]\s*[^\s;,)]|[*+%-]\s|\s[*+]|^null$/

const isModuleExport = ({ rule }: Declaration): boolean =>
  !!rule?.selectors.some(({ text }) => /^:(?:export|import)\b/.test(text))

export default defineRule({
  name: 'css/valid-syntax',
  description: 'Checks values and at-rules against the CSS grammar.',
  options: schema,
  messages: {
    unknownProperty: (property: string, suggestion: string | undefined) =>
      `There is no property "${property}".${didYouMean(suggestion)}`,
    invalidValue: (property: string, value: string) => `"${value}" is not valid in "${property}".`,
    unknownAtRule: (name: string) =>
      `There is no at-rule @${name}. If a tool of yours adds it, list it in ignoreAtrules.`,
    invalidPrelude: (name: string, prelude: string) =>
      prelude
        ? `"${prelude}" is not valid after @${name}.`
        : `@${name} needs something after its name.`,
  },
  check({ styles, options, messages, report }) {
    const checksAtRule = ({ name }: AtRule): boolean =>
      options.atrules !== false && !matchesAny(options.ignoreAtrules, name)

    /** The part of a text that does not fit, if any. */
    function mismatch(
      { error }: LexerMatchResult,
      text: string,
      range: Range,
    ): [Range, string] | undefined {
      if (!error || /var\(\)/.test(error.message)) return undefined
      const { mismatchOffset = 0, mismatchLength = 0 } = error as {
        mismatchOffset?: number
        mismatchLength?: number
      }
      const isWord =
        mismatchLength > 0 &&
        /^[\s,/]?$/.test(text[mismatchOffset + mismatchLength] ?? '') &&
        !text.slice(0, mismatchOffset).includes('(')
      return isWord
        ? [
            range.file.range(
              range.start + mismatchOffset,
              range.start + mismatchOffset + mismatchLength,
            ),
            text.slice(mismatchOffset, mismatchOffset + mismatchLength),
          ]
        : [range, text]
    }

    function checkStyle({ language, module, declarations, atRules }: Style): void {
      const lexer = options.lexer() as Lexer & {
        properties: object
        getAtrule: (name: string) => { descriptors?: object } | null
      }
      const preprocessed =
        language !== 'css' || (!!options.syntaxExtensions && options.syntaxExtensions.length > 0)
      const imports = atRules.some(({ name }) => name === 'import' || name === 'require')
      // Words that stand for something else: `@value` names, and Stylus's variables and mixins.
      const defined = new Set([
        ...declarations.filter(item => item.isVariable).map(item => item.property),
        ...atRules
          .filter(
            ({ name }) =>
              name === 'value' || (language === 'stylus' && /^(?:mixin|for)$/.test(name)),
          )
          .flatMap(({ params }) => params.split(/[^\w-]+/)),
      ])
      const namesDefined = (text: string): boolean =>
        text.split(/[^\w-]+/).some(word => word && defined.has(word))
      const isComputed = (text: string): boolean =>
        /\b(?:var|v-bind|env|attr)\(/i.test(text) ||
        (preprocessed && COMPUTED.test(text)) ||
        (language === 'stylus' && imports) ||
        namesDefined(text)

      for (const atRule of atRules.filter(checksAtRule)) {
        const { name, params, range, paramsRange } = atRule
        if (
          name === 'keyframe' ||
          name.startsWith('-') ||
          (name === 'value' && module) ||
          (preprocessed && OTHER_AT_RULES.test(name))
        )
          continue
        if (!lexer.getAtrule(name))
          report({ ...range, end: range.start + name.length + 1 }, messages.unknownAtRule(name))
        else if (!(preprocessed && /[$@{]/.test(params)) && !namesDefined(params)) {
          const fault = mismatch(
            lexer.matchAtrulePrelude(name, params),
            params,
            params ? paramsRange : range,
          )
          if (fault) report(fault[0], messages.invalidPrelude(name, fault[1]))
        }
      }

      for (const declaration of declarations) {
        const { property, value, parent, propertyRange, valueRange } = declaration
        if (
          (declaration.isVariable && preprocessed) ||
          /^--|[{}]|\+_?$/.test(property) ||
          isModuleExport(declaration) ||
          (module && property === 'composes')
        )
          continue
        if (
          matchesAny([...options.ignore, ...options.ignoreProperties], property) ||
          (language === 'stylus' && defined.has(property))
        )
          continue
        const atRule =
          parent?.type === 'at-rule' &&
          !declaration.rule &&
          parent.name !== 'keyframe' &&
          !OTHER_AT_RULES.test(parent.name)
            ? parent
            : undefined
        const hasDescriptors =
          !!atRule &&
          !!lexer.getAtrule(atRule.name)?.descriptors &&
          !/^(?:page|media|container|supports)$/.test(atRule.name)
        if (
          atRule &&
          (!lexer.getAtrule(atRule.name) ||
            atRule.name === 'page' ||
            (hasDescriptors && !checksAtRule(atRule)))
        )
          continue

        const match = hasDescriptors
          ? lexer.matchAtruleDescriptor(atRule.name, property, value)
          : lexer.matchProperty(property, value)
        if (match.error?.name === 'SyntaxReferenceError') {
          // Browsers know more prefixed properties than any list.
          if (!property.startsWith('-') && !(language === 'stylus' && imports))
            report(
              propertyRange,
              messages.unknownProperty(
                property,
                hasDescriptors ? undefined : nearest(property, Object.keys(lexer.properties), 2),
              ),
            )
        } else if (
          !isComputed(value) &&
          !(options.ignoreValue && options.ignoreValue.test(value))
        ) {
          const fault = mismatch(match, value, value ? valueRange : propertyRange)
          if (fault) report(fault[0], messages.invalidValue(property, fault[1]))
        }
      }
    }

    styles.forEach(checkStyle)
  },
})
