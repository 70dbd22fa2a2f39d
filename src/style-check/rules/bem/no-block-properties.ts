import * as v from 'valibot'
import { styledClasses } from '../../../classes/component-model'
import { looksLikeTransition } from '../../../classes/possible-classes'
import { memoize } from '../../../source/memoize'
import { expectedOneOf } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import type { Declaration, Selector } from '../../../stylesheet/model'
import { isEscape, isPseudoElement, subjectOf } from '../../../stylesheet/selectors/query'
import { SIDES } from '../../../stylesheet/values/grammar'
import { isZero, tokensOf } from '../../../stylesheet/values/tokens'
import { defineRule, type Names, type RuleContext } from '../../define-rule'
import { converted, delimiters, keys, patterns } from '../../schemas'

type BlockOrModifier = 'block' | 'modifier'
/** Lists of properties, by the name of the preset. */
type PropertyPresets = Record<string, string[]>

const ENTITIES: BlockOrModifier[] = ['block', 'modifier']
const ENTITY_NAMES = { block: 'block', modifier: "block's modifier" }

const withStartAndEnd = (...properties: string[]): string[] =>
  properties.flatMap(property => [property, `${property}-start`, `${property}-end`])

const MARGINS = [
  'margin',
  ...withStartAndEnd('margin-block', 'margin-inline'),
  ...SIDES.map(side => `margin-${side}`),
]

const PRESETS: PropertyPresets = {
  EXTERNAL_GEOMETRY: MARGINS,
  CONTEXT: [
    'float',
    'clear',
    'flex',
    'flex-grow',
    'flex-shrink',
    'flex-basis',
    'grid',
    'grid-area',
    ...withStartAndEnd('grid-row', 'grid-column'),
    'place-self',
    'align-self',
    'order',
    'counter-increment',
    'z-index',
  ],
  POSITIONING: ['position', 'inset', ...withStartAndEnd('inset-block', 'inset-inline'), ...SIDES],
}

/** These options apply to blocks and modifiers. `perEntity` sets them for one of the two. */
const restrictions = {
  presets: v.optional(v.array(v.string())),
  allowProperties: v.optional(patterns('i'), []),
  disallowProperties: v.optional(patterns('i'), []),
}
const entitySchema = v.optional(keys(restrictions), {})
const schema = keys({
  ...restrictions,
  customPresets: v.optional(v.record(v.string(), v.array(v.string())), {}),
  perEntity: v.optional(keys({ block: entitySchema, modifier: entitySchema }), {}),
  allowZeroMargin: v.optional(v.boolean(), true),
  ignoreBlocks: v.optional(patterns(), []),
  separators: v.optional(delimiters),
})

type GivenOptions = v.InferOutput<typeof schema>

type CompiledOptions = GivenOptions & {
  /** Maps each forbidden property to the name of the preset that forbids it. */
  forbidden: Record<BlockOrModifier, Map<string, string>>
}

export default defineRule({
  name: 'bem/no-block-properties',
  seesCompiled: true,
  description: 'Keeps outer geometry, such as margins, off blocks and their modifiers.',
  options: converted(schema, resolvePresets),
  messages: {
    unexpected: (
      property: string,
      selector: string,
      entity: BlockOrModifier,
      _preset: string | undefined,
    ) =>
      `"${property}" on "${selector}" ties the ${ENTITY_NAMES[entity]} to its surroundings. ` +
      'Set it from the parent, on an element class.',
  },
  check(context) {
    const { declarations, namesWith, options, messages, report } = context
    const names = namesWith(options.separators)
    const mayDefine = definableBlocks(context, names)
    const entitiesThatForbid = memoize((property: string) =>
      ENTITIES.filter(entity => isForbidden(property, entity, options)),
    )

    for (const declaration of declarations) {
      const { property, propertyRange, rule, unknown, style } = declaration
      if (!rule || unknown) continue
      if (style.module) continue
      const entities = entitiesThatForbid(property)
      if (!entities.length) continue
      if (options.allowZeroMargin && isZeroMargin(declaration)) continue

      for (const selector of rule.selectors) {
        const entity = styledEntity(selector, names, mayDefine, options)
        if (!entity || !entities.includes(entity)) continue

        const preset = options.forbidden[entity].get(property)
        report(propertyRange, messages.unexpected(property, selector.text, entity, preset))
        // One report for a declaration is enough, however many selectors its rule has.
        break
      }
    }
  },
})

function resolvePresets(options: GivenOptions): CompiledOptions {
  const known = { ...PRESETS, ...options.customPresets }
  const presetsOf = (entity: BlockOrModifier): string[] => options.perEntity[entity].presets ?? []
  const defaultPresets = ENTITIES.flatMap(presetsOf).length ? [] : ['EXTERNAL_GEOMETRY']
  const sharedPresets = options.presets ?? defaultPresets
  const block = presetsByProperty([...sharedPresets, ...presetsOf('block')], known)
  const modifier = presetsByProperty([...sharedPresets, ...presetsOf('modifier')], known)
  return { ...options, forbidden: { block, modifier } }
}

function presetsByProperty(presets: string[], known: PropertyPresets): Map<string, string> {
  const byProperty = new Map<string, string>()
  // In reverse order, so that the first preset wins if several have the same property.
  for (const preset of presets.toReversed()) {
    if (!Object.hasOwn(known, preset)) {
      throw new Error(`there is no preset "${preset}".${expectedOneOf(preset, Object.keys(known))}`)
    }
    for (const property of known[preset]) byProperty.set(property.toLowerCase(), preset)
  }
  return byProperty
}

function isForbidden(property: string, entity: BlockOrModifier, options: CompiledOptions): boolean {
  const levels = [options, options.perEntity[entity]]
  if (levels.some(level => matchesAny(level.allowProperties, property))) return false
  if (levels.some(level => matchesAny(level.disallowProperties, property))) return true
  return options.forbidden[entity].has(property)
}

/** A zero margin only resets the browser's default, as on a `<ul>`. It does not place the block. */
function isZeroMargin(declaration: Declaration): boolean {
  return MARGINS.includes(declaration.property) && tokensOf(declaration).every(isZero)
}

/**
 * Returns a test for the blocks that a file may define besides its main block. A component may
 * define its own blocks, and a stylesheet any block. In a stylesheet without a main block, such as
 * utilities, a class counts as a block only if it has elements or modifiers.
 */
function definableBlocks(
  { component, rules }: RuleContext<CompiledOptions>,
  { block, parseName }: Names,
): (block: string | undefined) => boolean {
  if (component) return other => !!other && component.blocks.includes(other)
  if (block) return other => !!other
  const withParts = styledClasses(rules)
    .map(part => parseName(part.value))
    .filter(({ element, modifier }) => element ?? modifier)
  const blocks = new Set<string | undefined>(withParts.map(name => name.block))
  return other => blocks.has(other)
}

/** Whether a selector styles a block (`.card`), its modifier (`.card--wide`) or neither. */
function styledEntity(
  selector: Selector,
  { block, parseName }: Names,
  mayDefine: (block: string | undefined) => boolean,
  options: CompiledOptions,
): BlockOrModifier | undefined {
  if (selector.unknown) return undefined
  if (selector.parts.some(isEscape)) return undefined
  const subject = subjectOf(selector)
  if (subject.some(isPseudoElement)) return undefined

  const classes = subject.filter(part => part.kind === 'class').map(part => part.value)
  if (classes.some(looksLikeTransition)) return undefined
  const parsed = classes.map(name => parseName(name))
  if (parsed.some(name => name.element !== undefined)) return undefined
  if (parsed.some(name => matchesAny(options.ignoreBlocks, name.block))) return undefined

  // `.icon { margin }` defines that block. `.card .icon` does not: that is a parent placing it.
  const standsAlone = subject.length === selector.parts.length
  const definedBlock = standsAlone && mayDefine(parsed[0]?.block) ? parsed[0].block : undefined
  const own = parsed.filter(name => name.block === block || name.block === definedBlock)
  if (!own.length) return undefined
  return own.some(name => name.modifier !== undefined) ? 'modifier' : 'block'
}
