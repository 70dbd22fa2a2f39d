import * as v from 'valibot'
import { showsBem } from '../../../classes/blocks/styled-block'
import type { Naming } from '../../../runtime/types'
import { joined, toArray } from '../../../source/lists'
import { matchesAny, type Pattern, toPattern } from '../../../source/patterns'
import { type Range, textOf } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { Part, Selector } from '../../../stylesheet/model'
import { bemRules, classesIn } from '../../../stylesheet/selectors/query'
import { defineRule, type Names, type RuleContext } from '../../define-rule'
import {
  converted,
  delimiters,
  keys,
  namePatterns,
  type NamePatterns,
  patterns,
} from '../../schemas'
import { CASE_KEYWORDS } from '../../support/case-keywords'

const MINUS_SIGN = /^-(?=\d)/
const EMPTY_OR_ENDS_IN_DELIMITER = /^$|[-_]$/
/** The `_` of `card_big`, the `--` of `size--big`, or the `-` of `Card-title`. */
const LIKELY_DELIMITER = /(?<=[a-z\d])(?:__?|--)(?=[a-zA-Z\d])|(?<=^[A-Z][a-zA-Z\d]*)-(?=[a-z])/

interface EntityPatterns {
  block: Pattern[]
  element: Pattern[]
  modifierName: Pattern[]
  /** `false` forbids values. */
  modifierValue: Pattern[] | false
}

/** One piece of a class, such as the element `title` in `card__title--big`. */
interface Entity {
  kind: keyof EntityPatterns
  text: string
  /** The offset in the class at which it ends. */
  end: number
}

const patternList = v.optional(converted(namePatterns, toPatterns))
const patternListOrFalse = v.lazy(input => (input === false ? v.literal(false) : patternList))

function mismatchMessage(kind: string, name: string, selector: string, allowed: Pattern[]): string {
  const expected = allowed.map(({ source }) => source).join(' or ')
  return `The ${kind} "${name}" in "${selector}" does not match ${expected}.`
}

/** A name such as `card_size_big` may be good BEM, with other delimiters than we were told. */
function delimiterHint(name: string): string {
  const delimiter = LIKELY_DELIMITER.exec(name)?.[0]
  return delimiter ? ` If "${delimiter}" is a delimiter here, set bemOptions.delimiters.` : ''
}

export default defineRule({
  name: 'bem/selector-pattern',
  seesCompiled: true,
  description: 'Holds the names of blocks, elements and modifiers to patterns.',
  options: keys({
    patterns: v.optional(
      keys({
        block: patternList,
        element: patternList,
        modifierName: patternList,
        modifierValue: v.optional(patternListOrFalse),
      }),
      {},
    ),
    ignoreBlocks: v.optional(patterns(), []),
    separators: v.optional(delimiters),
  }),
  messages: {
    block: (name: string, selector: string, allowed: Pattern[]) =>
      mismatchMessage('block', name, selector, allowed) + delimiterHint(name),
    element: (name: string, selector: string, allowed: Pattern[]) => {
      const hint = name.includes('__')
        ? ' An element has no elements of its own.'
        : delimiterHint(name)
      return mismatchMessage('element', name, selector, allowed) + hint
    },
    modifierName: (name: string, selector: string, allowed: Pattern[]) =>
      mismatchMessage('modifier', name, selector, allowed) + delimiterHint(name),
    modifierValue: (name: string, selector: string, allowed: Pattern[] | false) => {
      if (allowed) return mismatchMessage('modifier value', name, selector, allowed)
      return (
        `"${selector}" has the modifier value "${name}", and values are not allowed. ` +
        "Make it part of the modifier's name."
      )
    },
  },
  async check(context) {
    const { rules, component, namesWith, options, messages, report } = context
    const names = namesWith(options.separators)
    if (!showsBem(component, names.block)) return
    const allowed = withDefaults(options.patterns, names.naming)

    for (const rule of bemRules(rules)) {
      // A class that comes from a parent rule is checked there.
      const lists = rule.selectors.map(item => classesToCheck(item, options.ignoreBlocks, names))
      const classes = joined(lists).filter(part => part.rule === rule)

      for (const part of classes) {
        for (const entity of entitiesAddedBy(part, names)) {
          const { kind, text } = entity
          // A rule `emits` when it gives CSS of its own. The outer one of `&__ { &title {} }` does
          // not, and the nested rule has yet to finish its name.
          if (!rule.emits && EMPTY_OR_ENDS_IN_DELIMITER.test(text)) continue
          if (isAllowed(entity, allowed, names.naming)) continue
          if (await isLibraryClass(part, names, context)) break

          // Only `modifierValue` can be `false`, and its message takes that.
          const message = messages[kind](text, `.${part.value}`, allowed[kind] as Pattern[])
          report(rangeOf(entity, part), message)
        }
      }
    }
  },
})

function toPatterns(input: NamePatterns): Pattern[] {
  return toArray(input).map(item => CASE_KEYWORDS.get(String(item)) ?? toPattern(item))
}

function withDefaults(given: Partial<EntityPatterns>, naming: Naming): EntityPatterns {
  // `legacyCase` is v-bem-transformer's naming, which hyphenates only modifiers.
  const hyphenatesNames = naming.hyphenate && !naming.legacyCase
  return {
    block: given.block ?? defaultPatterns(hyphenatesNames, 'CASE'),
    element: given.element ?? defaultPatterns(hyphenatesNames, 'CASE_NUMERIC'),
    modifierName: given.modifierName ?? defaultPatterns(naming.hyphenate, 'CASE'),
    modifierValue: given.modifierValue ?? defaultPatterns(naming.hyphenate, 'CASE_NUMERIC'),
  }
}

/** Where the build keeps names as they are written, any one case will do. */
function defaultPatterns(isHyphenated: boolean, ending: 'CASE' | 'CASE_NUMERIC'): Pattern[] {
  const cases = isHyphenated ? ['KEBAB'] : ['KEBAB', 'CAMEL', 'PASCAL', 'SNAKE']
  return toPatterns(cases.map(name => `${name}_${ending}`))
}

/** One class of an ignored block excuses its whole selector. */
function classesToCheck(selector: Selector, ignoreBlocks: Pattern[], { parseName }: Names): Part[] {
  // An `escaped` class is in or behind `:deep()` or its kin, so it is not ours to name.
  const classes = classesIn(selector)
    .filter(({ part, escaped }) => !escaped && isExact(part.value))
    .map(({ part }) => part)
  const isExcused = classes.some(part => matchesAny(ignoreBlocks, parseName(part.value).block))
  return isExcused ? [] : classes
}

/**
 * A class outside this file's blocks is taken for a library's, unless the project's code writes it.
 */
async function isLibraryClass(
  part: Part,
  { block, parseName }: Names,
  { component, otherFiles }: RuleContext<unknown, any>,
): Promise<boolean> {
  const name = part.value
  const ownBlocks = [block ?? [], component?.blocks ?? []].flat()
  // `card_size_big` and `cardTitle` are named after `card`, though not as BEM asks.
  if (ownBlocks.some(own => parseName(name).block.startsWith(own))) return false
  if (component) return !component.mightWrite(name)
  // In a sheet that has a block, a class that starts a top-level rule is the sheet's own.
  const startsRule = part.rule.selectors.some(({ parts }) => parts[0] === part)
  if (block && startsRule) return false
  return !!otherFiles.ownPath && !(await otherFiles.mayWrite(name, undefined))
}

/** `&--big` under `.card__title` adds only the modifier. The rest is checked in the parent rule. */
function entitiesAddedBy(part: Part, names: Names): Entity[] {
  // `extended` is the class that the `&` stands for: `card__title` in that example.
  const inheritedLength = part.extended?.value.length ?? 0
  return entitiesOf(part.value, names).filter(({ end }) => end > inheritedLength)
}

function entitiesOf(name: string, { naming, parseName }: Names): Entity[] {
  const { block, element, modifier, value, base } = parseName(name)
  const entities: Entity[] = [{ kind: 'block', text: block, end: block.length }]
  if (element !== undefined) entities.push({ kind: 'element', text: element, end: base.length })
  if (modifier !== undefined) {
    const end = base.length + naming.modifier.length + modifier.length
    entities.push({ kind: 'modifierName', text: modifier, end })
  }
  if (value !== undefined) entities.push({ kind: 'modifierValue', text: value, end: name.length })
  return entities
}

function isAllowed({ kind, text }: Entity, allowed: EntityPatterns, naming: Naming): boolean {
  switch (kind) {
    case 'block':
      return isAllowedBlock(text, allowed, naming)
    case 'element':
      return matchesAny(allowed.element, text)
    case 'modifierName':
      return isAllowedModifier(text, allowed, naming)
    case 'modifierValue':
      return isAllowedValue(text, allowed)
  }
}

/** A block may match with or without its namespace. */
function isAllowedBlock(text: string, allowed: EntityPatterns, { namespace }: Naming): boolean {
  if (matchesAny(allowed.block, text)) return true
  return text.startsWith(namespace) && matchesAny(allowed.block, text.slice(namespace.length))
}

function isAllowedModifier(text: string, allowed: EntityPatterns, naming: Naming): boolean {
  if (matchesAny(allowed.modifierName, text)) return true
  if (naming.modifierValue !== '-') return false
  // With `-` before values, any dash in `icon-size-2` may be the one that starts the value.
  return [...text.matchAll(/-/g)].some(({ index }) => {
    const name = text.slice(0, index)
    const value = text.slice(index + 1)
    return matchesAny(allowed.modifierName, name) && isAllowedValue(value, allowed)
  })
}

function isAllowedValue(text: string, allowed: EntityPatterns): boolean {
  if (!allowed.modifierValue) return false
  // `b()` writes -1 as `--offset--1`.
  return matchesAny(allowed.modifierValue, text.replace(MINUS_SIGN, ''))
}

/** The entity's own characters where the part writes them plainly, or else the whole part. */
function rangeOf({ text, end }: Entity, { range, value }: Part): Range {
  // Counted from the end, because the start may be a `&` that stands for any number of characters.
  const lengthAfter = value.length - end
  const start = range.end - lengthAfter - text.length
  const own = range.file.range(start, start + text.length)
  const isWrittenPlainly = text !== '' && start >= range.start && textOf(own) === text
  return isWrittenPlainly ? own : range
}
