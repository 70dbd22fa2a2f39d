import * as v from 'valibot'
import { addTo } from '../../../source/lists'
import { MAX_SEARCHES, nearest } from '../../../source/nearest'
import { matchesAny, type Pattern } from '../../../source/patterns'
import type { Range } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import type { AtRule, Part, StyleRule } from '../../../stylesheet/model'
import { bemRules, classesIn, lineage } from '../../../stylesheet/selectors/query'
import type { ComponentModel } from '../../component-model'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import {
  describePlace,
  type Places,
  suggestionText,
  unstyledClasses,
} from '../../support/suggestions'

const BORROWING_AT_RULES = new Set(['extend', 'extends', 'include'])
const CLASS_SELECTOR = /\.([\w-]+)/g

const schema = keys({ ignore: v.optional(patterns(), []) })

const MESSAGES = {
  unused: (selector: string, suggestion: string | undefined, place: string | undefined) =>
    `"${selector}" matches nothing in the template.${suggestionText(suggestion, place)}`,
}

type Context = RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES>

/** A class that nothing writes, and what may have been meant. */
interface Finding {
  part: Part
  meant?: string
  meantPlace?: Range
}

/** What the search keeps from one class to the next. */
interface Search {
  context: Context
  component: ComponentModel
  /** By the components that a style serves. */
  unstyled: Map<ComponentModel[], Places>
  suggestionsLeft: number
}

export default defineRule({
  name: 'bem/no-unused-selector',
  kind: 'defect',
  description: "Finds selectors of the component's blocks that nothing in the project can match.",
  options: schema,
  messages: MESSAGES,
  async check(context) {
    const { component, messages, report } = context
    if (!component?.complete) return
    const search: Search = {
      context,
      component,
      unstyled: new Map(),
      suggestionsLeft: MAX_SEARCHES,
    }

    const findings = new Map<string, Finding>()
    for (const group of unwrittenGroups(component, context)) {
      const [{ value: name }] = group
      const finding = findings.has(name) ? undefined : await examine(group, search)
      if (finding) findings.set(name, finding)
    }

    for (const { part, meant, meantPlace } of findings.values()) {
      // The modifiers of a misspelt element are the same mistake.
      if (basesOf(part, context).some(base => findings.has(base))) continue
      const place = describePlace(meantPlace, part.range)
      report(part.range, messages.unused(`.${part.value}`, meant && `.${meant}`, place))
    }
  },
})

/**
 * The classes of the component's blocks that it does not write itself. `&--on` under `.a, .b`
 * stands for a group of two, and is in use if either is.
 */
function unwrittenGroups(component: ComponentModel, context: Context): Part[][] {
  const { rules, atRules, options, parseName } = context
  const blocks = [...component.blocks, ...component.doubtfulBlocks]
  if (!blocks.length) return []
  const borrowed = borrowedClasses(atRules, rules)

  const isUnwritten = ({ value: name }: Part): boolean => {
    if (!isExact(name)) return false
    if (!blocks.includes(parseName(name).block)) return false
    if (component.mightWrite(name)) return false
    if (borrowed.has(name)) return false
    return !isIgnored(name, options.ignore)
  }
  const needed = neededClasses(rules)
  const unwritten = new Set(needed.filter(isUnwritten))
  if (!unwritten.size) return []
  return groupedByPlace(needed).filter(group => group.every(part => unwritten.has(part)))
}

/** Gives nothing where something other than the component's own code may write the class. */
async function examine(group: Part[], search: Search): Promise<Finding | undefined> {
  const { neighbours, parseName } = search.context
  const [part] = group
  const names = group.map(({ value }) => value)
  const users = await neighbours.usersOf(part.range.file)
  if (users.some(user => !user.complete || names.some(user.mightWrite))) return undefined

  const { block } = parseName(part.value)
  const candidates = candidatesFor(block, users, search)
  const typo = nearlyIdentical(part.value, block, candidates)
  // `v-html` may hold any class, and so may a library. But `.card__titel` beside a `card__title`
  // that has no style is a typo all the same.
  const isInDoubt =
    search.component.doubtfulBlocks.includes(block) ||
    users.some(user => names.some(user.mightProduce))
  if (isInDoubt && !typo) return undefined

  // Pages often share names such as `form__row`, each with a scoped style of its own. Another page
  // then does not hide a typo in this one.
  const reach = typo && part.rule.style.scoped ? 'scope' : 'page'
  for (const name of names) {
    if (await neighbours.mayWrite(name, reach)) return undefined
  }
  const meant = typo ?? similar(part.value, block, candidates)
  return { part, meant, meantPlace: meant ? candidates.get(meant) : undefined }
}

/** The block's elements and modifiers that are written and have no style. */
function candidatesFor(block: string, users: ComponentModel[], search: Search): Places {
  const { rules, parseName } = search.context
  if (search.suggestionsLeft-- <= 0) return new Map()
  const unstyled = search.unstyled.get(users) ?? unstyledClasses(users, rules)
  search.unstyled.set(users, unstyled)
  return new Map(
    [...unstyled].filter(([name]) => name !== block && parseName(name).block === block),
  )
}

/** The classes that this one is a modifier or a nested suffix of. */
function basesOf(part: Part, { parseName }: Context): string[] {
  const [, ...extended] = lineage(part)
  const { base, block } = parseName(part.value)
  const bases = [base, ...extended.map(({ value }) => value)]
  // A root that lacks the block's class says nothing about the elements.
  return bases.filter(name => name !== part.value && (name !== block || base === block))
}

/**
 * The classes that other rules take their declarations from: `@extend .a`, and in Less `.a;` and
 * `:extend(.a)`.
 */
function borrowedClasses(atRules: AtRule[], rules: StyleRule[]): Set<string> {
  const inAtRules = atRules
    .filter(({ name }) => BORROWING_AT_RULES.has(name))
    .map(({ params }) => params)
  const inSelectors = rules
    .flatMap(({ selectors }) => selectors[0]?.parts ?? [])
    .filter(part => part.value === ':extend')
    .map(part => part.text)
  const matches = [...inAtRules, ...inSelectors].flatMap(text => [...text.matchAll(CLASS_SELECTOR)])
  return new Set(matches.map(([, name]) => name))
}

/** The classes that the selectors need in order to match. */
function neededClasses(rules: StyleRule[]): Part[] {
  const parts = new Set<Part>()
  for (const { emits, selectors } of bemRules(rules)) {
    if (!emits) continue
    for (const selector of selectors) {
      for (const { part, negated, escaped } of classesIn(selector)) {
        if (!negated && !escaped) parts.add(part)
      }
    }
  }
  return [...parts]
}

function groupedByPlace(parts: Part[]): Part[][] {
  const byRange = new Map<Range, Part[]>()
  for (const part of parts) addTo(byRange, part.range, part)
  return [...byRange.values()]
}

/** A pattern may name a class with or without its dot. */
function isIgnored(name: string, ignore: Pattern[]): boolean {
  return matchesAny(ignore, name) || matchesAny(ignore, `.${name}`)
}

/** Near enough to prove a typo: after the block, one edit from five characters on, two from seven. */
function nearlyIdentical(name: string, block: string, candidates: Places): string | undefined {
  const length = name.length - block.length
  return nearest(name, candidates.keys(), Math.min(2, (length - 3) / 2))
}

/** Near enough to suggest: after the block, one edit in four characters, at least two from six on. */
function similar(name: string, block: string, candidates: Places): string | undefined {
  const length = name.length - block.length
  return nearest(name, candidates.keys(), length < 6 ? length / 4 : Math.max(2, length / 4))
}
