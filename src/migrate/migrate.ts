// Replaces the hand-written classes of a component's blocks with directives that render them.
import type { ComponentBlocks } from '../classes/blocks/component-blocks'
import { rootsOf } from '../classes/blocks/evidence'
import { parseClassName, type ClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import type { ElementClasses } from '../classes/element-classes'
import { addBlockOption } from '../component/script/block-option'
import { hasScriptSrc, type Component } from '../component/sfc/component'
import { directivesByTag } from '../component/template/read-directives'
import type { Element } from '../component/template/template'
import type { BlockOwner } from '../project/block-owner'
import type { Edit } from '../source/problem'
import { isExact } from '../source/unknown'
import { directiveTexts } from './directive-text'
import { editTag, hasOneAttributePerLine } from './edit-tag'
import { candidatesOf, leftClasses, outcomeIn } from './left-classes'
import type { MigrationContext } from './modifiers'
import { chooseNesting, type Nesting } from './nesting'
import { blockNameFor, planElement, type ClassTag, type ElementPlan } from './plan-element'
import type { LeftClass, Reason } from './reasons'

export interface ComponentToMigrate {
  component: Component
  uses: ClassUses
  /** Its blocks, as the checks see them. */
  blocks: ComponentBlocks
  /** Its own block has global styles, so the classes must not come from the name of its file. */
  needsExplicitName: boolean
  /** Whose each of those blocks is. A plain `v-bem` tells the checks that a block is the project's. */
  owners: Map<string, BlockOwner>
  context: MigrationContext
  /** The tags that can take a directive. */
  tags: Map<Element, ClassTag>
}

/** Which directives to write: `v-bem` for the component's own block, `v-bem-block`, or both. */
export type Approach = 'both' | 'declared' | 'own'

export interface Migration {
  edits: Edit[]
  /** How many tags have a hand-written class of a block that the component renders. */
  candidates: number
  /** How many of those get a directive. */
  converted: number
  addedDirectives: number
  /** The class of the block that a new `block` option names. */
  optionBlock?: string
  /** Some call of a helper is replaced. */
  replacesCalls: boolean
  left: LeftClass[]
}

/** The block whose directives need no option, as the component has that name already. */
function namedBlock({ uses, owners, needsExplicitName }: ComponentToMigrate): string | undefined {
  // With existing directives and `b()` calls, the block has been chosen.
  if (uses.usesBem) return uses.block.name
  const { name = '', settled } = uses.block
  return settled && !needsExplicitName && owners.get(name) !== 'library' ? name : undefined
}

/** The block that a `block` option would name: one with most of all elements, or else the root's. */
function blockForOption({
  uses,
  tags,
  blocks,
  owners,
  context,
}: ComponentToMigrate): string | undefined {
  const namesOn = ({ element, classes }: ElementClasses): string[] =>
    [...classes, ...(tags.get(element)?.terms ?? [])].map(({ name }) => name).filter(isExact)
  const parsed = (names: string[]): ClassName[] =>
    names.map(name => parseClassName(name, context.settings, blocks.main))

  const elements = parsed(uses.elements.flatMap(namesOn)).filter(
    ({ element }) => element !== undefined,
  )
  const countOf = (block: string): number => elements.filter(name => name.block === block).length
  const onRoot = parsed(rootsOf(uses.elements).flatMap(namesOn)).map(({ block }) => block)
  const isOurs = (block: string): boolean =>
    owners.get(block) === 'project' ||
    (owners.get(block) === 'nobody' && blocks.rendered.includes(block))
  const ranked = [...owners.keys()]
    .filter(block => isOurs(block) && countOf(block) > 0)
    .toSorted((a, b) => countOf(b) - countOf(a))
  const dominant = ranked.find(block => countOf(block) * 2 > elements.length)
  return dominant ?? ranked.find(block => onRoot.includes(block))
}

function optionEdit({ component, context }: ComponentToMigrate, block: string): Edit | Reason {
  const { settings, isVue2 } = context
  if (hasScriptSrc(component)) return 'scriptFile'
  if (component.script.incomplete) return 'runTime'
  const value = blockNameFor(block, settings)
  if (!value) return 'naming'
  const option = { key: settings.priorityBlockName, value, hasDefineOptions: !isVue2 }
  return addBlockOption(component, option) ?? 'option'
}

interface Layout {
  nesting: Nesting
  /** The option that would convert more, and its edit or the reason that it cannot be added. */
  option?: { block: string; edit: Edit | Reason }
}

/** `v-bem-block` on the root is preferred, and the option is only added if it converts more. */
function chooseLayout(subject: ComponentToMigrate, approach: Approach): Layout {
  const { component, uses, blocks, tags, context } = subject
  const nestingFor = (own: string | undefined): Nesting =>
    chooseNesting({
      elements: component.template.elements,
      existing: directivesByTag(component.directives),
      tags,
      own,
      main: blocks.main,
      rendered: blocks.rendered,
      mayDeclare: approach !== 'own',
      context,
    })
  if (approach === 'declared') return { nesting: nestingFor(undefined) }

  const named = namedBlock(subject)
  const isOurs = !!named && blocks.rendered.includes(named)
  const nesting = nestingFor(isOurs ? named : undefined)
  const block = uses.usesBem ? undefined : blockForOption(subject)
  if (block === undefined || (isOurs && block === named)) return { nesting }

  const withOption = nestingFor(block)
  if (withOption.elementCount <= nesting.elementCount) return { nesting }
  const edit = optionEdit(subject, block)
  return { nesting: typeof edit === 'string' ? nesting : withOption, option: { block, edit } }
}

export function migrateComponent(
  subject: ComponentToMigrate,
  approach: Approach,
  directiveName: string,
): Migration {
  const { component, tags, context } = subject
  const { nesting, option } = chooseLayout(subject, approach)

  const plans = new Map<Element, ElementPlan>()
  for (const [element, blocks] of nesting.blocks) {
    const tag =
      tags.get(element) ??
      (blocks.declared && { element, attributes: [], terms: [], keptTerms: [] })
    if (tag) plans.set(element, planElement(tag, blocks, context))
  }

  const changed = [...plans.values()].filter(({ directives }) => directives.length)
  const onePerLine = hasOneAttributePerLine(component.template)
  const edits = changed.flatMap(plan =>
    editTag(plan, directiveTexts(plan, directiveName), onePerLine),
  )
  const addedOption = typeof option?.edit === 'object' ? option.edit : undefined
  const refused =
    typeof option?.edit === 'string' ? { block: option.block, reason: option.edit } : undefined
  const converted = changed.filter(({ taken }) => taken.size)
  return {
    edits: addedOption ? [addedOption, ...edits] : edits,
    candidates: new Set([...candidatesOf(subject), ...converted.map(({ element }) => element)])
      .size,
    converted: converted.length,
    addedDirectives: changed.flatMap(({ directives }) => directives).length,
    optionBlock: addedOption && option!.block,
    replacesCalls: converted.some(({ taken }) => [...taken].some(({ isCall }) => isCall)),
    left: leftClasses(
      subject,
      (found, name, block) =>
        outcomeIn(plans.get(found.element), name) ??
        (block === refused?.block ? refused.reason : undefined),
    ),
  }
}

/** The result for a component that is not converted at all. */
export function leaveAll(subject: ComponentToMigrate, reason: Reason): Migration {
  const left = leftClasses(subject, () => reason)
  const candidates = candidatesOf(subject).length
  return { edits: [], candidates, converted: 0, addedDirectives: 0, replacesCalls: false, left }
}
