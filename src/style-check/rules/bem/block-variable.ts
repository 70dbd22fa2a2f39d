import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import type { Edit } from '../../../source/problem'
import { textOf } from '../../../source/source-file'
import { removal } from '../../../stylesheet/edits'
import {
  ancestorsOf,
  codeOf,
  type Declaration,
  type Part,
  type Selector,
  type StyleRule,
} from '../../../stylesheet/model'
import { usesOf } from '../../../stylesheet/sass-variables'
import { bemRules, classesIn } from '../../../stylesheet/selectors/query'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, oneOf } from '../../schemas'
import { prependDeclaration } from '../../support/prepend-declaration'
import { maskVerbatim } from '../../support/sass-selector'

const VARIABLE_NAME = /^\$?[a-z_][\w-]*$/i
/** A value that is `&` or `#{&}`, the latter with or without quotes. */
const PARENT_REFERENCE = /^(?:&|(["']?)#\{\s*&\s*\}\1)$/
const HIDDEN_USE = /@import\b|variable-exists\(/
const QUOTED = /^(["'])(.*)\1$/
/** Text after which a compound selector starts, the only place where Sass allows `&`. */
const BEFORE_COMPOUND = /(?:^|[\s>+~(,])$/

/** By the `interpolation` option, the values that the variable may have. Fixes write the first. */
const ALLOWED_VALUES = { always: ['#{&}'], never: ['&'], ignore: ['#{&}', '&'] }

const schema = keys({
  name: v.optional(
    v.pipe(v.string(), v.regex(VARIABLE_NAME, 'it must be the name of a Sass variable.')),
    'b',
  ),
  interpolation: v.optional(oneOf(['always', 'never', 'ignore']), 'always'),
  firstChild: v.optional(v.boolean(), true),
  replaceBlockName: v.optional(v.boolean(), true),
})

const MESSAGES = {
  missingVariable: (name: string) =>
    `The block has no variable. Declare ${name} as a reference to it.`,
  variableNotFirst: (name: string, selector: string) =>
    `${name} should be the first declaration in "${selector}".`,
  invalidVariableName: (expected: string, actual: string) =>
    `The block's variable is ${actual}. Name it ${expected}.`,
  invalidVariableValue: (actual: string, allowed: string[]) => {
    const expected = allowed.map(value => `"${value}"`).join(' or ')
    return `The block's variable is set to "${actual}". Set it to ${expected}.`
  },
  duplicatedVariable: (found: string, expected: string) =>
    `${found} is a second variable for the block. Keep only ${expected}.`,
  hardcodedBlockName: (
    selector: string,
    reference: string,
    // `root` is where `&` is the block: directly in its rule, and not in `:deep()` or its kin.
    depth: 'root' | 'nested',
    // Unused here: it is passed for the messages that users write.
    _fixable: boolean,
  ) => {
    const expected = depth === 'root' ? `& or ${reference}` : reference
    return `"${selector}" repeats the block's name. Use ${expected}.`
  },
}

interface Context extends RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES> {
  /** The block's own rule: `.card { … }`. */
  blockRule: StyleRule
  /** `.card` */
  blockSelector: string
  /** The name that the variable should have, with its `$`. */
  name: string
  allowedValues: string[]
}

export default defineRule({
  name: 'bem/block-variable',
  description:
    'Asks for a Sass variable that holds the block, and for its use in place of the name.',
  fixable: true,
  fixPromise: 'same CSS',
  options: schema,
  messages: MESSAGES,
  check(context) {
    const { styles, block, options } = context
    if (!block) return
    const blockSelector = `.${block}`
    const name = options.name.startsWith('$') ? options.name : `$${options.name}`
    const allowedValues = ALLOWED_VALUES[options.interpolation]

    for (const { language, rules } of styles) {
      if (language !== 'scss' && language !== 'sass') continue
      const blockRule = bemRules(rules).find(rule => isBlockRule(rule, blockSelector))
      if (!blockRule) continue
      const report = hasHiddenUses(blockRule) ? askingForProof(context.report) : context.report
      checkBlockRule({ ...context, report, blockRule, blockSelector, name, allowedValues })
    }
  },
})

/** A sheet that is imported inside the rule shares its variables, and may read or set any of them. */
function hasHiddenUses({ style, fullRange }: StyleRule): boolean {
  return HIDDEN_USE.test(codeOf(style, fullRange))
}

function askingForProof(report: Context['report']): Context['report'] {
  return (range, message, fix = []) => {
    const edits = toArray(fix).map(edit => ({ ...edit, needsProof: true }))
    report(range, message, edits)
  }
}

function isBlockRule({ parent, selectors }: StyleRule, blockSelector: string): boolean {
  const isTopLevel = !parent || (parent.type === 'at-rule' && parent.name === 'layer')
  return isTopLevel && selectors.length === 1 && selectors[0].text === blockSelector
}

function checkBlockRule(context: Context): void {
  const { blockRule, name, options, messages, report } = context
  const candidates = blockRule.children
    .filter(child => child.type === 'declaration')
    .filter(child => child.isVariable)
    .filter(child => child.property === name || PARENT_REFERENCE.test(child.value))
  const variable = candidates.find(({ property }) => property === name) ?? candidates.at(0)

  if (variable) {
    for (const other of candidates) {
      if (other !== variable) report(other.range, messages.duplicatedVariable(other.property, name))
    }
    checkName(variable, context)
    checkValue(variable, context)
    if (options.firstChild) checkPosition(variable, context)
  } else {
    reportMissingVariable(context)
  }

  if (!options.replaceBlockName) return
  const isUsable = variable && holdsBlock(variable, context) && !isSetAgain(variable, blockRule)
  checkNestedSelectors(isUsable ? variable : undefined, context)
}

function reportMissingVariable(context: Context): void {
  const { blockRule, name, allowedValues, messages, report } = context
  const declaration = `${name}: ${allowedValues[0]}`
  const fix = isNameFree(context) ? prependDeclaration(blockRule, declaration) : undefined
  report(blockRule.range, messages.missingVariable(name), fix)
}

function checkName(variable: Declaration, context: Context): void {
  const { name, messages, report } = context
  if (variable.property === name) return
  const message = messages.invalidVariableName(name, variable.property)
  report(variable.propertyRange, message, renameEdits(variable, context))
}

/** The edits that give the variable its right name, if it needs them and they are safe. */
function renameEdits(variable: Declaration, context: Context): Edit[] | undefined {
  const { blockRule, name } = context
  if (variable.property === name) return undefined

  const { style, fullRange } = blockRule
  const uses = usesOf(variable.property, style, fullRange)
  const canRename =
    isNameFree(context) &&
    !isUsedEarlier(variable, blockRule) &&
    !uses.some(use => use.ambiguous) &&
    !codeOf(style, fullRange).includes('!global')
  return canRename ? uses.map(({ range }) => ({ range, text: name })) : undefined
}

function checkValue(variable: Declaration, context: Context): void {
  const { allowedValues, messages, report } = context
  const { value, valueRange: range } = variable
  if (allowedValues.includes(value.replace(/\s/g, ''))) return

  // `&` is a list, `#{&}` a string, and `'.card'` a string with quotes.
  const needsProof = !isOnlyInterpolated(variable, context.blockRule)
  const edit = { range, text: allowedValues[0], needsProof }
  const fix = holdsBlock(variable, context) ? edit : undefined
  report(range, messages.invalidVariableValue(value, allowedValues), fix)
}

function checkPosition(variable: Declaration, context: Context): void {
  const { blockRule, name, messages, report } = context
  if (blockRule.children[0] === variable) return

  const canMove = holdsBlock(variable, context) && !isUsedEarlier(variable, blockRule)
  const move = [prependDeclaration(blockRule, textOf(variable.range)), removal(variable)]
  const message = messages.variableNotFirst(name, textOf(blockRule.range))
  report(variable.range, message, canMove ? move : undefined)
}

/** A new variable must not capture the uses of another with that name. */
function isNameFree({ blockRule, name }: Context): boolean {
  return !usesOf(name, blockRule.style, blockRule.fullRange).length
}

/** Whether the value is the block in any spelling: `&`, `#{&}` or `'.card'`. */
function holdsBlock({ value }: Declaration, { blockSelector }: Context): boolean {
  return PARENT_REFERENCE.test(value) || value.replace(QUOTED, '$2') === blockSelector
}

/** Whether each use is `#{$b}`, which gives the same text whatever the type of the value is. */
function isOnlyInterpolated(variable: Declaration, { style, fullRange }: StyleRule): boolean {
  return usesOf(variable.property, style, fullRange)
    .map(({ range }) => range)
    .filter(({ start }) => start !== variable.propertyRange.start)
    .every(
      ({ file, start, end }) => file.text.startsWith('#{', start - 2) && file.text[end] === '}',
    )
}

/** A use before the declaration means an outer variable of the same name. */
function isUsedEarlier(variable: Declaration, { style, fullRange }: StyleRule): boolean {
  const uses = usesOf(variable.property, style, fullRange)
  return uses.some(use => use.range.start < variable.range.start)
}

function isSetAgain(variable: Declaration, { style, fullRange }: StyleRule): boolean {
  return style.declarations
    .filter(other => other !== variable && other.property === variable.property)
    .some(({ range }) => range.start > fullRange.start && range.end <= fullRange.end)
}

/** @param variable The variable that fixes may use, if there is one that surely holds the block. */
function checkNestedSelectors(variable: Declaration | undefined, context: Context): void {
  const { style, range, fullRange } = context.blockRule
  const nestedRules = bemRules(style.rules).filter(
    rule => rule.range.start > range.start && rule.range.start < fullRange.end,
  )
  for (const rule of nestedRules) {
    for (const selector of rule.selectors) {
      for (const { part } of classesIn(selector)) {
        // A resolved selector also has the classes of its parent rules, which are checked there.
        if (part.rule !== rule) continue
        if (!spellsOutBlock(part, context)) continue
        reportBlockName(part, selector, variable, context)
      }
    }
  }
}

function spellsOutBlock(part: Part, { block, blockSelector, parseName }: Context): boolean {
  return parseName(part.value).block === block && textOf(part.range).startsWith(blockSelector)
}

function reportBlockName(
  part: Part,
  selector: Selector,
  variable: Declaration | undefined,
  context: Context,
): void {
  const { blockRule, blockSelector, name, messages, report } = context
  const written = maskVerbatim(codeOf(part.rule.style, selector.range))
  const offset = part.range.start - selector.range.start
  const isInBlockRule = ancestorsOf(part.rule).find(({ type }) => type === 'rule') === blockRule
  const isReadAsSelector = written.startsWith('.', offset)
  const depth = isInBlockRule && isReadAsSelector ? 'root' : 'nested'
  const reference = `#{${variable?.property ?? name}}`
  const isDeclared = variable && variable.range.end < part.range.start
  const usableReference = isDeclared ? reference : undefined
  const text =
    depth === 'root'
      ? replacementAtRoot(selector, written, offset, usableReference)
      : usableReference

  const range = { ...part.range, end: part.range.start + blockSelector.length }
  const fix = text ? [...claimOnName(variable, context), { range, text }] : undefined
  report(range, messages.hardcodedBlockName(blockSelector, reference, depth, !!fix), fix)
}

/**
 * A use that is written in the same pass as the variable's rename would keep the old name. This edit
 * changes nothing, but meets the rename, and so holds its fix back for the next pass.
 */
function claimOnName(variable: Declaration | undefined, context: Context): Edit[] {
  if (!variable || !renameEdits(variable, context)) return []
  return [{ range: variable.propertyRange, text: variable.property }]
}

/**
 * Directly in the block's rule, `&` is the block too, and is preferred to the variable.
 *
 * @param written The selector after `maskVerbatim`, with the block's name at `offset`.
 */
function replacementAtRoot(
  selector: Selector,
  written: string,
  offset: number,
  reference: string | undefined,
): string | undefined {
  // In `.card { … }`, `&:hover .card__title` becomes `&:hover &__title`. But `.card--on`, with no
  // `&` beside it, gets no fix: its author may have meant `&--on` or `& &--on`.
  if (!written.includes('&')) return undefined
  const before = written.slice(0, offset)
  return !selector.unknown && BEFORE_COMPOUND.test(before) ? '&' : reference
}
