// The hand-written classes that a migration leaves as they are, each with its reason.
import { looksLikeBlock, parseClassName } from '../classes/class-name'
import type { ClassUse, ElementClasses } from '../classes/element-classes'
import type { Element } from '../component/template/template'
import { isExact, UNKNOWN } from '../source/unknown'
import type { ComponentToMigrate } from './migrate'
import { leavesOf } from './pieces'
import { blockNameFor, type ElementPlan } from './plan-element'
import type { ClassOutcome, LeftClass, Reason } from './reasons'

type FindOutcome = (found: ElementClasses, name: string, block: string) => ClassOutcome | undefined

/** `b('title')`, `b({ on })` or `ns.b()`, as opposed to `rowClass(item)`. */
const CALL_WITH_LITERAL = /\w\(\s*["'`{[)]/

/** The classes that a tag spells, and those that the calls of helpers are known to give it. */
function handWritten(
  found: ElementClasses,
  { uses, tags }: ComponentToMigrate,
): Pick<ClassUse, 'name' | 'range'>[] {
  const attributes = tags.get(found.element)?.attributes ?? []
  const ofCalls = attributes.flatMap(({ attribute: { range }, root }) =>
    leavesOf(root).flatMap(({ isCall, terms = [] }) =>
      isCall ? terms.map(({ name }) => ({ name, range })) : [],
    ),
  )
  const spelled = found.classes.filter(
    ({ name, origin }) => origin !== 'directive' && !uses.made.has(name),
  )
  return [...spelled, ...ofCalls.filter(({ name }) => !spelled.some(use => use.name === name))]
}

function blockOf(name: string, { blocks, context }: ComponentToMigrate): string {
  return parseClassName(name, context.settings, blocks.main).block
}

/** The tags that have a hand-written class of a block which the component renders, and no directive. */
export function candidatesOf(subject: ComponentToMigrate): Element[] {
  const isOfBlock = ({ name }: { name: string }): boolean =>
    subject.blocks.rendered.includes(blockOf(name, subject))
  return subject.uses.elements
    .filter(found => handWritten(found, subject).some(isOfBlock))
    .filter(({ classes }) => !classes.some(({ origin }) => origin === 'directive'))
    .map(({ element }) => element)
}

/** `name` may be `card--size-big` where the plan has `card--size-${size}`, so match the start too. */
export function outcomeIn(plan: ElementPlan | undefined, name: string): ClassOutcome | undefined {
  const outcomes = plan?.outcomes ?? new Map<string, ClassOutcome>()
  const built = [...outcomes.keys()].find(key => !isExact(key) && name.startsWith(key.slice(0, -1)))
  return outcomes.get(name) ?? outcomes.get(built ?? '')
}

/** Why a class is not converted, if the plan of its tag does not say. */
function whyUnplanned(
  found: ElementClasses,
  name: string,
  block: string,
  subject: ComponentToMigrate,
): Reason {
  const tag = subject.tags.get(found.element)
  if (!tag) return 'tag'
  if (!blockNameFor(block, subject.context.settings)) return 'naming'
  if (!tag.terms.some(term => name === term.name || (term.value && name.startsWith(term.name))))
    return 'expression'
  const hasDirective = found.classes.some(
    use => use.origin === 'directive' && blockOf(use.name, subject) === block,
  )
  return hasDirective ? 'besideDirective' : 'otherBlock'
}

/** Utilities such as `mt-2`, and the modifiers of a library's block, are not listed. */
function whyLeft(
  found: ElementClasses,
  { name, range }: Pick<ClassUse, 'name' | 'range'>,
  subject: ComponentToMigrate,
  outcomeOf: FindOutcome,
): ClassOutcome | undefined {
  const { settings } = subject.context
  const { block, element } = parseClassName(name, settings, subject.blocks.main)
  if (!isExact(block)) return block === name ? undefined : 'runTime'

  const isElement = element !== undefined && looksLikeBlock(block, settings)
  if (!isElement && !subject.blocks.rendered.includes(block)) return undefined
  if (!range) return 'script'
  return outcomeOf(found, name, block) ?? whyUnplanned(found, name, block, subject)
}

/** The calls of other BEM helpers whose classes are not certain. Any other function is not listed. */
function leftCalls({ uses, tags }: ComponentToMigrate): LeftClass[] {
  const helperRanges = new Set(
    uses.helperCalls.filter(call => call.isForeign || call.isFollowed).map(({ range }) => range),
  )
  return [...tags.values()]
    .flatMap(({ attributes }) => attributes)
    .filter(({ attribute }) => helperRanges.has(attribute.range))
    .flatMap(({ attribute: { range, value }, root }) =>
      leavesOf(root).flatMap(({ start, end, terms, reason = 'expression' }) => {
        const name = value!.slice(start, end).replace(/\s+/g, ' ')
        return !terms && CALL_WITH_LITERAL.test(name) ? { name, range, reason } : []
      }),
    )
}

export function leftClasses(subject: ComponentToMigrate, outcomeOf: FindOutcome): LeftClass[] {
  const left = leftCalls(subject)
  for (const found of subject.uses.elements) {
    for (const use of handWritten(found, subject)) {
      const reason = whyLeft(found, use, subject, outcomeOf)
      if (!reason || reason === 'converted') continue
      left.push({
        name: use.name.replaceAll(UNKNOWN, '…'),
        range: use.range ?? found.element.range,
        reason,
      })
    }
  }
  return left
}
