// The classes of a file's selectors that the file itself does not write.
import { addTo } from '../../source/lists'
import { memoize } from '../../source/memoize'
import { lazy } from '../../source/require'
import { textOf, type Range } from '../../source/source-file'
import { isExact, mightBe } from '../../source/unknown'
import { ancestorsOf, type Part } from '../../stylesheet/model'
import type { Names, RuleContext } from '../define-rule'
import { extendedClasses, neededClasses, type NeededClass } from '../support/needed-classes'
import type { Suspect } from './search'

/** Whether the selector or the `@include` names the class, as `@include parts(a, b)` names two. */
function isNamedInPlace({ value, range, rule }: Part, { parseName }: Names): boolean {
  const { element, modifier } = parseName(value)
  const words = textOf(range).split(/[^\w-]+/)
  return !!rule.fromMixin && words.includes(modifier ?? element ?? value)
}

/** `@mixin sizes { &--small {} }` serves each rule that includes it, of which we see only some. */
function isSuffixInMixin(part: Part): boolean {
  const outer = [part.rule, ...ancestorsOf(part.rule)]
  const mixinAt = outer.findIndex(node => node.type === 'at-rule' && node.name === 'mixin')
  return mixinAt > 0 && textOf(outer[mixinAt - 1].range).includes('&')
}

/**
 * One place is in use if any of its classes is. But a member of a list can be taken out, and one
 * class of a loop may be a typo, so each of those is a suspect of its own.
 */
function suspectsAt(
  group: NeededClass[],
  isUnwritten: (name: string) => boolean,
  context: RuleContext<unknown, any>,
  splitsSuffixes: boolean,
): Suspect[] {
  const suspectOf = (members: NeededClass[], needsTypo: boolean): Suspect => ({
    ...members[0],
    isScoped: members.every(({ isScoped }) => isScoped),
    names: [...new Set(members.map(({ part }) => part.value))],
    block: context.parseName(members[0].part.value).block,
    needsTypo: needsTypo || (!context.component && isSuffixInMixin(members[0].part)),
  })

  const missing = group.filter(({ part }) => isUnwritten(part.value))
  const whole = missing.length === group.length ? [suspectOf(group, false)] : []
  const first = group[0].part
  const isList =
    group.some(({ part }) => part.value !== first.value) &&
    group.every(({ part }) => part.extended?.value === first.extended?.value)
  if (splitsSuffixes && !isList && !whole.length)
    return missing.map(item => suspectOf([item], false))

  const members = isList ? missing : []
  return [...whole, ...members.map(item => suspectOf([item], !isNamedInPlace(item.part, context)))]
}

/** @param splitsSuffixes Also suspect the `.a--on` of `.a, .b { &--on {} }`, where `.b--on` is in use. */
export function findSuspects(
  context: RuleContext<unknown, any>,
  isIgnored: (name: string) => boolean,
  splitsSuffixes: boolean = false,
): Suspect[] {
  const { component, rules, wholeStyles, sharedStyles } = context
  const extended = lazy(() => extendedClasses([...wholeStyles, ...sharedStyles.local()]))
  const isUnwritten = memoize(
    (name: string) =>
      isExact(name) &&
      !component?.mightWrite(name) &&
      !isIgnored(name) &&
      !extended().some(pattern => mightBe(pattern, name)),
  )

  const byPlace = new Map<Range, NeededClass[]>()
  for (const needed of neededClasses(rules)) addTo(byPlace, needed.part.range, needed)
  return [...byPlace.values()].flatMap(group =>
    suspectsAt(group, isUnwritten, context, splitsSuffixes),
  )
}
