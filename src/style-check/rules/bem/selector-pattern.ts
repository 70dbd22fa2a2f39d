import * as v from 'valibot'
import type { ClassName } from '../../../component/classes/class-name'
import type { Delimiters } from '../../../runtime/types'
import { toArray } from '../../../source/lists'
import { matchesAny, type Pattern, toPattern } from '../../../source/patterns'
import { type Range, textOf } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { Part } from '../../../stylesheet/model'
import { bemRules, classesIn } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import {
  converted,
  delimiters,
  keys,
  namePatterns,
  type NamePatterns,
  patterns,
} from '../../schemas'

/** A letter that is no capital, in any script. */
const LOWER = String.raw`\p{Ll}\p{Lo}\p{Lm}\p{M}`
const words = (first: string, separator: string): string =>
  `[${first}][${LOWER}\\d]*(?:${separator}[${LOWER}\\d]+)*`
const humps = (first: string): string => String.raw`[${first}][\p{L}\p{M}\d]*`
const KEYWORDS = new Map(
  Object.entries({
    KEBAB_CASE: words(LOWER, '-'),
    KEBAB_CASE_NUMERIC: words(`${LOWER}\\d`, '-'),
    SNAKE_CASE: words(LOWER, '_'),
    SNAKE_CASE_NUMERIC: words(`${LOWER}\\d`, '_'),
    PASCAL_CASE: humps(String.raw`\p{Lu}`),
    PASCAL_CASE_NUMERIC: String.raw`(?:\d+|\d*${humps(String.raw`\p{Lu}`)})`,
    CAMEL_CASE: humps(LOWER),
    CAMEL_CASE_NUMERIC: String.raw`(?:\d+|\d*${humps(LOWER)})`,
  }).map(([source, body]) => [source, { source, regexp: new RegExp(`^${body}$`, 'u') }]),
)

const toPatterns = (input: NamePatterns): Pattern[] =>
  toArray(input).map(item => KEYWORDS.get(String(item)) ?? toPattern(item))
const entityPatterns = v.optional(converted(namePatterns, toPatterns))

/** Where the build keeps names as they are written, any one style will do. */
const defaults = (hyphenated: boolean, suffix: string): Pattern[] =>
  toPatterns(
    (hyphenated ? ['KEBAB'] : ['KEBAB', 'CAMEL', 'PASCAL', 'SNAKE']).map(
      style => `${style}_CASE${suffix}`,
    ),
  )

type Entity = 'block' | 'element' | 'modifierName' | 'modifierValue'

/** Each entity of a class, with the offset at which it ends. */
function entitiesOf(
  name: string,
  { block, element, modifier, value, base }: ClassName,
  separators: Delimiters,
): [Entity, string | undefined, number][] {
  const modifierEnd = base.length + separators.modifier.length + (modifier?.length ?? 0)
  return [
    ['block', block, block.length],
    ['element', element, base.length],
    ['modifierName', modifier, modifierEnd],
    ['modifierValue', value, name.length],
  ]
}

/** The entity's own characters, where the part writes them plainly. */
function rangeOf({ range, value }: Part, text: string, end: number): Range {
  const start = range.end - (value.length - end) - text.length
  const exact = range.file.range(start, start + text.length)
  return text && start >= range.start && textOf(exact) === text ? exact : range
}

const expected =
  (kind: string) =>
  (name: string, selector: string, allowed: Pattern[] | false): string =>
    allowed
      ? `The ${kind} "${name}" in "${selector}" does not match ${allowed.map(({ source }) => source).join(' or ')}.`
      : `"${selector}" has the modifier value "${name}", and values are not allowed. Make it part of the modifier's name.`

export default defineRule({
  name: 'bem/selector-pattern',
  description: 'Holds the names of blocks, elements and modifiers to patterns.',
  options: keys({
    patterns: v.optional(
      keys({
        block: entityPatterns,
        element: entityPatterns,
        modifierName: entityPatterns,
        modifierValue: v.optional(
          v.lazy(input => (input === false ? v.literal(false) : entityPatterns)),
        ),
      }),
      {},
    ),
    ignoreBlocks: v.optional(patterns(), []),
    separators: v.optional(delimiters),
  }),
  messages: {
    block: expected('block') as (name: string, selector: string, patterns: Pattern[]) => string,
    element: (name: string, selector: string, allowed: Pattern[]) =>
      expected('element')(name, selector, allowed) +
      (name.includes('__') ? ' An element has no elements of its own.' : ''),
    modifierName: expected('modifier') as (
      name: string,
      selector: string,
      patterns: Pattern[],
    ) => string,
    modifierValue: expected('modifier value'),
  },
  check({ rules, namesWith, options, messages, report }) {
    const { naming, parseName } = namesWith(options.separators)
    const hyphenated = naming.hyphenate && !naming.legacyCase
    const allowed = {
      block: options.patterns.block ?? defaults(hyphenated, ''),
      element: options.patterns.element ?? defaults(hyphenated, '_NUMERIC'),
      modifierName: options.patterns.modifierName ?? defaults(naming.hyphenate, ''),
      modifierValue: options.patterns.modifierValue ?? defaults(naming.hyphenate, '_NUMERIC'),
    }
    // `b()` writes -1 as `--offset--1`.
    const isValue = (text: string): boolean =>
      !!allowed.modifierValue && matchesAny(allowed.modifierValue, text.replace(/^-(?=\d)/, ''))
    const passes: Record<Entity, (text: string) => boolean> = {
      block: text =>
        matchesAny(allowed.block, text) ||
        (text.startsWith(naming.namespace) &&
          matchesAny(allowed.block, text.slice(naming.namespace.length))),
      element: text => matchesAny(allowed.element, text),
      // With `-` between them, any dash may be the one that starts the value.
      modifierName: text =>
        matchesAny(allowed.modifierName, text) ||
        (naming.modifierValue === '-' &&
          [...text.matchAll(/-/g)].some(
            ({ index }) =>
              matchesAny(allowed.modifierName, text.slice(0, index)) &&
              isValue(text.slice(index + 1)),
          )),
      modifierValue: isValue,
    }

    for (const rule of bemRules(rules)) {
      for (const selector of rule.selectors) {
        const classes = classesIn(selector)
          .filter(({ part, escaped }) => !escaped && isExact(part.value))
          .map(({ part }) => ({ part, name: parseName(part.value) }))
        if (classes.some(({ name }) => matchesAny(options.ignoreBlocks, name.block))) continue
        for (const { part, name } of classes.filter(({ part }) => part.rule === rule)) {
          for (const [entity, text, end] of entitiesOf(part.value, name, naming)) {
            // What the parent wrote was reported there, and `&__ { &a {} }` is not done yet.
            if (
              text === undefined ||
              end <= (part.extended?.value.length ?? 0) ||
              (!rule.emits && /^$|[-_]$/.test(text)) ||
              passes[entity](text)
            )
              continue
            report(
              rangeOf(part, text, end),
              messages[entity](text, `.${part.value}`, allowed[entity] as Pattern[]),
            )
          }
        }
      }
    }
  },
})
