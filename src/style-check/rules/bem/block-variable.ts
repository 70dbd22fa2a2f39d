import * as v from 'valibot'
import type { Edit } from '../../../source/problem'
import { textOf } from '../../../source/source-file'
import { lineEndOf, removal } from '../../../stylesheet/edits'
import { codeOf, type Declaration, type Part, type StyleRule } from '../../../stylesheet/model'
import { usesOf } from '../../../stylesheet/sass-variables'
import { bemRules, classesIn } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { keys, oneOf } from '../../schemas'

const VALUES = { always: ['#{&}'], never: ['&'], ignore: ['#{&}', '&'] }

const isReference = ({ value }: Declaration): boolean => /^(?:&|(["']?)#\{\s*&\s*\}\1)$/.test(value)

/** Puts a declaration before all else in a rule, laid out as the rule is. */
function insertion({ style, range, fullRange }: StyleRule, declaration: string): Edit {
  const { file } = range
  const body = codeOf(style, file.range(range.end, fullRange.end))
  const lineEnd = lineEndOf(file.text.slice(range.start))
  const outer = /[ \t]*$/.exec(file.text.slice(Math.max(0, range.start - 200), range.start))![0]
  const indent = /[\r\n]([ \t]+)[^\s}]/.exec(body)?.[1] ?? `${outer}  `
  const opening = style.language === 'sass' ? range.end : range.end + body.indexOf('{') + 1
  // A comment after the brace stays on its line.
  const restOfLine = /^[ \t]*(?=[\r\n]|$)/.exec(style.code.slice(opening - style.range.start))?.[0]
  const at = opening + (restOfLine?.length ?? 0)
  const inComment = style.comments.some(comment => comment.start < at && at < comment.end)
  if (restOfLine === undefined || inComment)
    return {
      range: file.range(opening, opening),
      text: ` ${declaration};${body.trim() === '{}' ? ' ' : ''}`,
    }
  return {
    range: file.range(at, at),
    text: `${lineEnd}${indent}${declaration}${style.language === 'sass' ? '' : ';'}`,
  }
}

export default defineRule({
  name: 'bem/block-variable',
  description:
    'Asks for a Sass variable that holds the block, and for its use in place of the name.',
  fixable: true,
  options: keys({
    name: v.optional(
      v.pipe(v.string(), v.regex(/^\$?[a-z_][\w-]*$/i, 'it must be the name of a Sass variable.')),
      'b',
    ),
    interpolation: v.optional(oneOf(['always', 'never', 'ignore']), 'always'),
    firstChild: v.optional(v.boolean(), true),
    replaceBlockName: v.optional(v.boolean(), true),
  }),
  messages: {
    missingVariable: (name: string) =>
      `The block has no variable. Declare ${name} as a reference to it.`,
    variableNotFirst: (name: string, selector: string) =>
      `${name} should be the first declaration in "${selector}".`,
    invalidVariableName: (expected: string, actual: string) =>
      `The block's variable is ${actual}. Name it ${expected}.`,
    invalidVariableValue: (actual: string, allowed: string[]) =>
      `The block's variable is set to "${actual}". Set it to ${allowed.map(value => `"${value}"`).join(' or ')}.`,
    duplicatedVariable: (found: string, expected: string) =>
      `${found} is a second variable for the block. Keep only ${expected}.`,
    hardcodedBlockName: (
      selector: string,
      reference: string,
      context: 'root' | 'nested',
      _fixable: boolean,
    ) =>
      `"${selector}" repeats the block's name. Use ${context === 'root' ? `& or ${reference}` : reference}.`,
  },
  check({ styles, block, options, messages, parseName, report }) {
    const name = `$${options.name.replace(/^\$/, '')}`
    const allowed = VALUES[options.interpolation]

    /** Gives the variable that nested selectors may use. */
    function checkVariable(root: StyleRule): Declaration | undefined {
      const { style, fullRange } = root
      const variables = root.children.filter(
        (child): child is Declaration =>
          child.type === 'declaration' &&
          child.isVariable &&
          (child.property === name || isReference(child)),
      )
      const variable = variables.find(({ property }) => property === name) ?? variables[0]
      // A new variable must not capture the uses of another with that name.
      const nameIsFree = !usesOf(name, style, fullRange).length
      if (!variable)
        return void report(
          root.range,
          messages.missingVariable(name),
          nameIsFree ? insertion(root, `${name}: ${allowed[0]}`) : undefined,
        )

      for (const other of variables)
        if (other !== variable)
          report(other.range, messages.duplicatedVariable(other.property, name))
      const holdsBlock =
        isReference(variable) || variable.value.replace(/^(["'])(.*)\1$/, '$2') === `.${block}`
      const uses = usesOf(variable.property, style, fullRange)
      const earlier = uses.filter(use => use.range.start < variable.range.start)
      if (variable.property !== name) {
        const isSafe =
          nameIsFree &&
          !earlier.length &&
          !uses.some(use => use.ambiguous) &&
          !codeOf(style, fullRange).includes('!global')
        report(
          variable.propertyRange,
          messages.invalidVariableName(name, variable.property),
          isSafe ? uses.map(({ range }) => ({ range, text: name })) : undefined,
        )
      }
      if (!allowed.includes(variable.value.replace(/\s/g, '')))
        report(
          variable.valueRange,
          messages.invalidVariableValue(variable.value, allowed),
          holdsBlock ? { range: variable.valueRange, text: allowed[0] } : undefined,
        )
      if (options.firstChild && root.children[0] !== variable) {
        const move = [insertion(root, textOf(variable.range)), removal(variable)]
        report(
          variable.range,
          messages.variableNotFirst(name, textOf(root.range)),
          holdsBlock && !earlier.length ? move : undefined,
        )
      }
      const isSetAgain = style.declarations.some(
        other =>
          other !== variable &&
          other.property === variable.property &&
          other.range.start > fullRange.start &&
          other.range.end <= fullRange.end,
      )
      return holdsBlock && !isSetAgain ? variable : undefined
    }

    function checkNames(root: StyleRule, variable: Declaration | undefined): void {
      const selector = `.${block}`
      for (const rule of bemRules(root.style.rules).filter(
        ({ range }) => range.start > root.range.start && range.start < root.fullRange.end,
      )) {
        let parent = rule.parent
        while (parent?.type === 'at-rule') parent = parent.parent
        const context = parent === root ? 'root' : 'nested'
        const isHardcoded = (part: Part): boolean =>
          part.rule === rule &&
          parseName(part.value).block === block &&
          textOf(part.range).startsWith(selector)
        for (const resolved of rule.selectors) {
          const written = codeOf(rule.style, resolved.range)
          for (const { part } of classesIn(resolved).filter(({ part }) => isHardcoded(part))) {
            const reference = `#{${variable?.property ?? name}}`
            // At the root, `.card--on` alone may mean `&--on` or `& &--on`.
            const hasParent = /&(?!\s*\})/.test(written)
            const takesParent =
              context === 'root' &&
              hasParent &&
              !resolved.unknown &&
              /(?:^|[\s>+~(,])$/.test(written.slice(0, part.range.start - resolved.range.start))
            const takesVariable =
              variable &&
              variable.range.end < part.range.start &&
              (context === 'nested' || hasParent)
            const text = takesParent ? '&' : takesVariable ? reference : undefined
            const range = { ...part.range, end: part.range.start + selector.length }
            report(
              range,
              messages.hardcodedBlockName(selector, reference, context, !!text),
              text ? { range, text } : undefined,
            )
          }
        }
      }
    }

    for (const { rules } of styles.filter(
      ({ language }) => language === 'scss' || language === 'sass',
    )) {
      const root = bemRules(rules).find(
        ({ parent, selectors }) =>
          (!parent || (parent.type === 'at-rule' && parent.name === 'layer')) &&
          selectors.length === 1 &&
          selectors[0].text === `.${block}`,
      )
      if (!root) continue
      const variable = checkVariable(root)
      if (options.replaceBlockName) checkNames(root, variable)
    }
  },
})
