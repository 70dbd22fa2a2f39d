// Replaces the hand-written classes of a component's block with directives that render them.
import { isPlainName, looksLikeBlock, parseClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import type { ElementClasses } from '../classes/element-classes'
import type { TypeScope } from '../component/script/literal-types'
import { type Component, hasScriptSrc } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import { TemplateValues } from '../component/sfc/template-values'
import { blockClass } from '../runtime/names'
import type { Edit } from '../source/problem'
import { lazy } from '../source/require'
import { isExact, UNKNOWN } from '../source/unknown'
import { addBlockOption } from './block-option'
import { directiveText } from './directive-text'
import { editTag } from './edit-tag'
import type { MigrationContext } from './modifiers'
import { type ElementPlan, planElement } from './plan-element'
import type { ClassOutcome, LeftClass, Reason } from './reasons'
import { takesDirective } from './tags'

export interface ComponentToMigrate {
  component: Component
  uses: ClassUses
  /** The class of the component's main block, if one was found. */
  block: string | undefined
  importedTypes: TypeScope['imported']
  isVue2: boolean
}

export interface Migration {
  edits: Edit[]
  /** How many tags have a hand-written class of the block. */
  candidates: number
  /** How many of those get a directive. */
  converted: number
  addsOption: boolean
  left: LeftClass[]
}

type FindOutcome = (found: ElementClasses, name: string) => ClassOutcome | undefined

/** Why a class of another block is not converted. Utilities such as `mt-2` are not reported. */
function whyForeign(
  name: string,
  block: string | undefined,
  { settings }: ComponentSettings,
): Reason | undefined {
  const parsed = parseClassName(name, settings, block)
  if (parsed.block === name) return undefined
  if (!isExact(parsed.block)) return 'runTime'
  return parsed.element !== undefined && looksLikeBlock(parsed.block, settings)
    ? 'otherBlock'
    : undefined
}

function isOfBlock(
  name: string,
  { block }: ComponentToMigrate,
  { settings }: ComponentSettings,
): boolean {
  return parseClassName(name, settings, block).block === block
}

function leftClasses(
  subject: ComponentToMigrate,
  options: ComponentSettings,
  outcomeOf: FindOutcome,
): LeftClass[] {
  const left: LeftClass[] = []
  for (const found of subject.uses.elements) {
    for (const { name, range, origin } of found.classes) {
      if (origin === 'directive' || subject.uses.made.has(name)) continue
      const isOwn = isOfBlock(name, subject, options)
      const ownOutcome = range ? (outcomeOf(found, name) ?? 'expression') : 'script'
      const reason = isOwn ? ownOutcome : whyForeign(name, subject.block, options)
      if (!reason || reason === 'converted') continue
      const shownName = name.replaceAll(UNKNOWN, '…')
      left.push({ name: shownName, range: range ?? found.element.range, reason })
    }
  }
  return left
}

function candidatesOf(subject: ComponentToMigrate, options: ComponentSettings): ElementClasses[] {
  const isByHand = (name: string): boolean =>
    isOfBlock(name, subject, options) && !subject.uses.made.has(name)
  return subject.uses.elements.filter(
    ({ classes }) =>
      classes.some(({ name }) => isByHand(name)) &&
      !classes.some(({ origin }) => origin === 'directive'),
  )
}

/** The result for a component that is not converted at all. */
export function leaveAll(
  subject: ComponentToMigrate,
  options: ComponentSettings,
  reason: Reason,
): Migration {
  const left = leftClasses(subject, options, () => reason)
  const candidates = candidatesOf(subject, options).length
  return { edits: [], candidates, converted: 0, addsOption: false, left }
}

/** The edits that make the directive use the same block as the hand-written classes. */
function nameBlock(
  subject: ComponentToMigrate,
  block: string,
  { settings }: ComponentSettings,
): Edit[] | Reason {
  const { component, uses, isVue2 } = subject
  if (uses.block.name === block && uses.block.settled) return []
  // Changing the block would change the classes of existing directives and `b()` calls.
  if (uses.usesBem) return uses.block.name === block ? [] : 'otherBlock'
  if (hasScriptSrc(component)) return 'scriptFile'
  if (component.script.incomplete) return 'runTime'

  const value = block.slice(settings.namespace.length)
  if (!isPlainName(value) || blockClass(value, settings) !== block) return 'naming'
  const edit = addBlockOption(component, {
    key: settings.priorityBlockName,
    value,
    hasDefineOptions: !isVue2,
  })
  return edit ? [edit] : 'option'
}

/**
 * `name` may be `card--size-big` where the plan has `card--size-${size}`, so match the start too.
 */
function outcomeIn({ outcomes }: ElementPlan, name: string): ClassOutcome | undefined {
  const built = [...outcomes.keys()].find(key => !isExact(key) && name.startsWith(key.slice(0, -1)))
  return outcomes.get(name) ?? outcomes.get(built ?? '')
}

export function migrateComponent(
  subject: ComponentToMigrate,
  options: ComponentSettings,
): Migration {
  const { component, block, importedTypes } = subject
  if (block === undefined || !isExact(block)) return leaveAll(subject, options, 'runTime')

  const values = lazy(() => new TemplateValues(component, importedTypes))
  const context: MigrationContext = {
    block,
    settings: options.settings,
    typescript: component.typescript,
    isVue2: subject.isVue2,
    values,
  }
  const candidates = new Set(candidatesOf(subject, options))
  const takers = [...candidates].filter(({ element }) => takesDirective(element))
  const plans = new Map(takers.map(found => [found, planElement(found.element, context)]))
  const converted = [...plans.values()].filter(({ directive }) => directive)

  const optionEdits = converted.length ? nameBlock(subject, block, options) : []
  if (typeof optionEdits === 'string') return leaveAll(subject, options, optionEdits)
  const outcomeOf: FindOutcome = (found, name) => {
    if (plans.has(found)) return outcomeIn(plans.get(found)!, name)
    return candidates.has(found) ? 'tag' : 'besideDirective'
  }
  return {
    edits: [
      ...optionEdits,
      ...converted.flatMap(plan => editTag(plan, directiveText(plan, options.directiveName))),
    ],
    candidates: candidates.size,
    converted: converted.length,
    addsOption: optionEdits.length > 0,
    left: leftClasses(subject, options, outcomeOf),
  }
}
