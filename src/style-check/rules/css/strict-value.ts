import { matchesAny, type Pattern } from '../../../source/patterns'
import { textOf } from '../../../source/source-file'
import type { AtRule, Declaration } from '../../../stylesheet/model'
import { longhandsOf } from '../../../stylesheet/values/grammar'
import { expandShorthand } from '../../../stylesheet/values/shorthand'
import {
  flatten,
  isOperator,
  isVariable,
  propertiesIn,
  spanOf,
  type Token,
  tokensOf,
} from '../../../stylesheet/values/tokens'
import { defineRule, type RuleContext } from '../../define-rule'
import { type AutoFix, loadAutoFix, runAutoFix } from '../../support/strict-value-auto-fix'
import { type StrictValueOptions, strictValueOptions } from '../../support/strict-value-options'

/** What follows the names in `@value a: 1px` and in `@value a, b from './c.css'`. */
const END_OF_VALUE_NAMES = /:|\sfrom\s/
const MESSAGE_PLACEHOLDER = /\$\{(types|value|property)\}/g

interface StrictValueContext extends Pick<RuleContext<StrictValueOptions>, 'options' | 'report'> {
  autoFix?: AutoFix
  /** Variables without a `$` or `@`: Stylus variables, and `@value` names in CSS Modules. */
  bareVariables: Set<string>
}

/** What the options allow in one property. */
interface AllowedValues {
  variables: boolean
  functions: boolean
  values: Pattern[]
}

export default defineRule({
  name: 'css/strict-value',
  description: 'Asks for variables or functions in place of raw values.',
  fixable: true,
  fixPromise: 'other values',
  options: strictValueOptions,
  check({ declarations, atRules, root, options, report }) {
    const context: StrictValueContext = {
      options,
      report,
      autoFix: loadAutoFix(options.autoFixFunc, root),
      bareVariables: bareVariablesIn(atRules, declarations),
    }
    for (const declaration of propertiesIn(declarations)) {
      if (matchesAny(options.properties, declaration.property)) {
        checkValue(declaration, declaration.property, tokensOf(declaration), context)
      } else if (options.expandShorthand) {
        checkShorthand(declaration, context)
      }
    }
  },
})

function bareVariablesIn(atRules: AtRule[], declarations: Declaration[]): Set<string> {
  const valueNames = atRules
    .filter(({ name }) => name === 'value')
    .flatMap(({ params }) => params.split(END_OF_VALUE_NAMES)[0].split(/[\s,]+/))
  const variableNames = declarations
    .filter(declaration => declaration.isVariable)
    .map(({ property }) => property)
  return new Set([...valueNames, ...variableNames])
}

function checkShorthand(declaration: Declaration, context: StrictValueContext): void {
  const { options } = context
  const setsCheckedProperty = longhandsOf(declaration.property).some(
    longhand => checkedPropertiesOf(longhand, options).length > 0,
  )
  if (!setsCheckedProperty) return

  // Report `margin: 4px` once, and not for each of the four sides. The sides share the same token
  // objects, so the first token identifies the value.
  const reported = new Set<Token>()
  for (const [longhand, tokens] of expandShorthand(declaration.property, tokensOf(declaration))) {
    for (const property of checkedPropertiesOf(longhand, options)) {
      if (reported.has(tokens[0])) break
      if (checkValue(declaration, property, tokens, context)) reported.add(tokens[0])
    }
  }
}

/**
 * The longhand, and with `recurseLonghand` its own longhands, as far as the options list them.
 * `border` sets `border-color`, which in turn sets `border-top-color` and three more.
 */
function checkedPropertiesOf(longhand: string, options: StrictValueOptions): string[] {
  const properties = options.recurseLonghand ? withAllLonghands(longhand) : [longhand]
  return properties.filter(property => matchesAny(options.properties, property))
}

function withAllLonghands(property: string): string[] {
  return [property, ...longhandsOf(property).flatMap(withAllLonghands)]
}

/** Reports the raw part of the `tokens` that set `property`. Returns whether there was one. */
function checkValue(
  declaration: Declaration,
  property: string,
  tokens: Token[],
  context: StrictValueContext,
): boolean {
  const { options, bareVariables, autoFix, report } = context
  // The schema compiles `ignoreVariables` and the other three into functions of the property.
  const allowed: AllowedValues = {
    variables: options.ignoreVariables(property),
    functions: options.ignoreFunctions(property),
    values: [...options.ignoreValues(property), ...options.ignoreKeywords(property)],
  }
  const rawTokens = tokens.filter(token => !isAllowed(token, allowed, bareVariables))
  if (!rawTokens.length || isAllowedAsWhole(tokens, allowed, bareVariables)) return false

  const range = spanOf(rawTokens)
  const value = textOf(range)
  const fields: Record<string, string> = { types: describeAllowed(allowed), value, property }
  const message = options.message.replace(MESSAGE_PLACEHOLDER, (_, name: string) => fields[name])
  const isLonghand = property !== declaration.property
  const longhand = isLonghand ? { longhandProp: property, longhandValue: value } : undefined
  const result = autoFix && runAutoFix(autoFix, declaration, longhand, options)
  report(range, result?.reason ? `${message} ${result.reason}` : message, result?.fix)
  return true
}

function isAllowedAsWhole(
  tokens: Token[],
  allowed: AllowedValues,
  bareVariables: Set<string>,
): boolean {
  // An allowed value may have several tokens: `0 auto`.
  if (matchesAny(allowed.values, textOf(spanOf(tokens)))) return true
  // `$gap * 2` is computed from a variable, and its 2 is not a raw value.
  return allowed.variables && isArithmetic(tokens) && containsVariable(tokens, bareVariables)
}

function isAllowed(token: Token, allowed: AllowedValues, bareVariables: Set<string>): boolean {
  if (isOperator(token) || matchesAny(allowed.values, token.text)) return true
  if (readsVariable(token, bareVariables)) return allowed.variables
  // The parentheses of `($gap * 2)` are read as a function with no name.
  const isParenthesized = token.name === ''
  if (isParenthesized && containsVariable(token.args, bareVariables)) return allowed.variables
  return token.type === 'function' && allowed.functions
}

function isArithmetic(tokens: Token[]): boolean {
  const isDivision = tokens.length === 2 && tokens.some(token => token.after === '/')
  return isDivision || tokens.some(isOperator)
}

function containsVariable(tokens: Token[], bareVariables: Set<string>): boolean {
  return flatten(tokens).some(token => readsVariable(token, bareVariables))
}

function readsVariable(token: Token, bareVariables: Set<string>): boolean {
  return isVariable(token) || bareVariables.has(token.text.replace(/^-/, ''))
}

function describeAllowed({ variables, functions, values }: AllowedValues): string {
  const kinds: string[] = []
  if (variables) kinds.push('a variable')
  if (functions) kinds.push('a function')
  if (values.length) kinds.push('an allowed value')
  return kinds.length ? kinds.join(' or ') : 'another value'
}
