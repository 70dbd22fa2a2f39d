import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import type { Edit } from '../../../source/problem'
import { textOf } from '../../../source/source-file'
import { removal } from '../../../stylesheet/edits'
import { codeOf, type Declaration, type StyleRule } from '../../../stylesheet/model'
import { usesOf } from '../../../stylesheet/sass-variables'
import { bemRules } from '../../../stylesheet/selectors/query'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, oneOf } from '../../schemas'
import { prependDeclaration } from '../../support/prepend-declaration'
import { repeatedNamesIn } from '../../support/repeated-block-names'

const VARIABLE_NAME = /^\$?[a-z_][\w-]*$/i
/** A value that is `&` or `#{&}`, the latter with or without quotes. */
const PARENT_REFERENCE = /^(?:&|(["']?)#\{\s*&\s*\}\1)$/
const HIDDEN_USE = /@import\b|variable-exists\(/
const QUOTED = /^(["'])(.*)\1$/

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
    depth: 'root' | 'nested',
    // Unused here: it is passed for the messages that users write.
    _fixable: boolean,
  ) => {
    const expected = depth === 'root' ? `& or ${reference}` : reference
    return `"${selector}" repeats the block's name. Use ${expected}.`
  },
}

interface BlockRuleContext extends RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES> {
  /** The block's own rule: `.card { … }`. */
  blockRule: StyleRule
  /** The name that the variable should have, with its `$`. */
  name: string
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
    const name = options.name.startsWith('$') ? options.name : `$${options.name}`

    for (const { language, rules } of styles) {
      if (language !== 'scss' && language !== 'sass') continue
      const blockRule = bemRules(rules).find(rule => isBlockRule(rule, block))
      if (!blockRule) continue
      const report = hasHiddenUses(blockRule) ? askingForProof(context.report) : context.report
      checkBlockRule({ ...context, report, blockRule, name })
    }
  },
})

/** A stylesheet that is imported inside the rule can read or set any of the rule's variables. */
function hasHiddenUses({ style, fullRange }: StyleRule): boolean {
  return HIDDEN_USE.test(codeOf(style, fullRange))
}

function askingForProof(report: RuleContext['report']): RuleContext['report'] {
  return (range, message, fix = []) => {
    const edits = toArray(fix).map(edit => ({ ...edit, needsProof: true }))
    report(range, message, edits)
  }
}

function isBlockRule({ parent, selectors }: StyleRule, block: string): boolean {
  const isTopLevel = !parent || (parent.type === 'at-rule' && parent.name === 'layer')
  return isTopLevel && selectors.length === 1 && selectors[0].text === `.${block}`
}

function checkBlockRule(context: BlockRuleContext): void {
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
    checkVariable(variable, context)
  } else {
    const declaration = `${name}: ${ALLOWED_VALUES[options.interpolation][0]}`
    const fix = isNameFree(context) ? prependDeclaration(blockRule, declaration) : undefined
    report(blockRule.range, messages.missingVariable(name), fix)
  }

  if (!options.replaceBlockName) return
  const isUsable = variable && holdsBlock(variable, context) && !isSetAgain(variable, blockRule)
  checkNestedSelectors(isUsable ? variable : undefined, context)
}

/** Checks the variable's name, value and position. */
function checkVariable(variable: Declaration, context: BlockRuleContext): void {
  const { blockRule, name, options, messages, report } = context
  const { property, propertyRange, value, valueRange } = variable
  if (property !== name) {
    report(
      propertyRange,
      messages.invalidVariableName(name, property),
      renameEdits(variable, context),
    )
  }

  const isBlock = holdsBlock(variable, context)
  const allowed = ALLOWED_VALUES[options.interpolation]
  if (!allowed.includes(value.replace(/\s/g, ''))) {
    // `&` is a list, `#{&}` a string, and `'.card'` a string with quotes.
    const needsProof = !isOnlyInterpolated(variable, blockRule)
    const edit = { range: valueRange, text: allowed[0], needsProof }
    report(valueRange, messages.invalidVariableValue(value, allowed), isBlock ? edit : undefined)
  }

  if (options.firstChild && blockRule.children[0] !== variable) {
    const canMove = isBlock && !isUsedEarlier(variable, blockRule)
    const move = [prependDeclaration(blockRule, textOf(variable.range)), removal(variable)]
    const message = messages.variableNotFirst(name, textOf(blockRule.range))
    report(variable.range, message, canMove ? move : undefined)
  }
}

/** The edits that give the variable its right name, if it needs them and they are safe. */
function renameEdits(variable: Declaration, context: BlockRuleContext): Edit[] | undefined {
  const { blockRule, name } = context
  const uses = usesOf(variable.property, blockRule)
  const canRename =
    variable.property !== name &&
    isNameFree(context) &&
    !isUsedEarlier(variable, blockRule) &&
    !uses.some(use => use.ambiguous) &&
    !codeOf(blockRule.style, blockRule.fullRange).includes('!global')
  return canRename ? uses.map(({ range }) => ({ range, text: name })) : undefined
}

/** A new variable must not shadow an outer variable that the rule uses. */
const isNameFree = ({ blockRule, name }: BlockRuleContext): boolean =>
  !usesOf(name, blockRule).length

/** Whether the value is the block in any spelling: `&`, `#{&}` or `'.card'`. */
function holdsBlock({ value }: Declaration, { block }: BlockRuleContext): boolean {
  return PARENT_REFERENCE.test(value) || value.replace(QUOTED, '$2') === `.${block}`
}

/** Whether each use is `#{$b}`, which gives the same text whatever the type of the value is. */
function isOnlyInterpolated({ property, range }: Declaration, blockRule: StyleRule): boolean {
  const uses = usesOf(property, blockRule)
  return uses.every(use => use.isInterpolated || use.range.start === range.start)
}

/** A use before the declaration means an outer variable of the same name. */
function isUsedEarlier({ property, range }: Declaration, blockRule: StyleRule): boolean {
  return usesOf(property, blockRule).some(use => use.range.start < range.start)
}

function isSetAgain(variable: Declaration, { style, fullRange }: StyleRule): boolean {
  return style.declarations
    .filter(other => other !== variable && other.property === variable.property)
    .some(({ range }) => range.start > fullRange.start && range.end <= fullRange.end)
}

/** @param variable The variable that fixes may use, if there is one that surely holds the block. */
function checkNestedSelectors(variable: Declaration | undefined, context: BlockRuleContext): void {
  const { blockRule, block, name, messages, report } = context
  const reference = `#{${variable?.property ?? name}}`
  // A use that is added in the same pass as a rename would keep the old name. This edit changes
  // nothing, but it overlaps the rename, and so its fix waits for the next pass.
  const isRenamed = variable && renameEdits(variable, context)
  const waitForRename = isRenamed
    ? [{ range: variable.propertyRange, text: variable.property }]
    : []

  for (const { range, depth, replaceWith } of repeatedNamesIn(blockRule, context)) {
    const isDeclared = variable && variable.range.end < range.start
    const canFix = replaceWith === '&' || (replaceWith === 'variable' && !!isDeclared)
    const fix = [...waitForRename, { range, text: replaceWith === '&' ? '&' : reference }]
    const message = messages.hardcodedBlockName(`.${block}`, reference, depth, canFix)
    report(range, message, canFix ? fix : undefined)
  }
}
