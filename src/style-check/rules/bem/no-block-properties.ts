import * as v from 'valibot'
import { looksLikeTransition } from '../../../component/classes/possible-classes'
import { memoize } from '../../../source/memoize'
import { expectedOneOf } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import type { Selector } from '../../../stylesheet/model'
import { isEscape, isPseudoElement, subjectOf } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { converted, delimiters, keys, patterns } from '../../schemas'

const withEnds = (...names: string[]): string[] =>
  names.flatMap(name => [name, `${name}-start`, `${name}-end`])
const SIDES = ['top', 'right', 'bottom', 'left']

const PRESETS: Record<string, string[]> = {
  EXTERNAL_GEOMETRY: [
    'margin',
    ...withEnds('margin-block', 'margin-inline'),
    ...SIDES.map(side => `margin-${side}`),
  ],
  CONTEXT: [
    'float',
    'clear',
    'flex',
    'flex-grow',
    'flex-shrink',
    'flex-basis',
    'grid',
    'grid-area',
    ...withEnds('grid-row', 'grid-column'),
    'place-self',
    'align-self',
    'order',
    'counter-increment',
    'z-index',
  ],
  POSITIONING: ['position', 'inset', ...withEnds('inset-block', 'inset-inline'), ...SIDES],
}

type Context = 'block' | 'modifier'

const names = v.optional(v.array(v.string()))
const restrictions = {
  presets: names,
  allowProperties: v.optional(patterns('i'), []),
  disallowProperties: v.optional(patterns('i'), []),
}
const entity = v.optional(keys(restrictions), {})

const schema = converted(
  keys({
    ...restrictions,
    customPresets: v.optional(v.record(v.string(), v.array(v.string())), {}),
    perEntity: v.optional(keys({ block: entity, modifier: entity }), {}),
    ignoreBlocks: v.optional(patterns(), []),
    separators: v.optional(delimiters),
  }),
  options => {
    const known = { ...PRESETS, ...options.customPresets }
    const { block, modifier } = options.perEntity
    const shared =
      options.presets ??
      (block.presets?.length || modifier.presets?.length ? [] : ['EXTERNAL_GEOMETRY'])
    /** By property, the preset that forbids it. */
    const presetsFor = (own: string[] = []): Map<string, string> =>
      new Map(
        [...shared, ...own].reverse().flatMap(name => {
          if (!Object.hasOwn(known, name))
            throw new Error(
              `there is no preset "${name}".${expectedOneOf(name, Object.keys(known))}`,
            )
          return known[name].map(property => [property.toLowerCase(), name] as const)
        }),
      )
    return {
      ...options,
      forbidden: { block: presetsFor(block.presets), modifier: presetsFor(modifier.presets) },
    }
  },
)

export default defineRule({
  name: 'bem/no-block-properties',
  description: 'Keeps outer geometry, such as margins, off blocks and their modifiers.',
  options: schema,
  messages: {
    unexpected: (
      property: string,
      selector: string,
      context: Context,
      _preset: string | undefined,
    ) =>
      `"${property}" on "${selector}" ties the ${context === 'block' ? 'block' : "block's modifier"} to its surroundings. Set it from the parent, on an element class.`,
  },
  check({ declarations, component, namesWith, options, messages, report }) {
    const { block, parseName } = namesWith(options.separators)

    const contextOf = (selector: Selector): Context | undefined => {
      const subject = subjectOf(selector)
      if (selector.unknown || selector.parts.some(isEscape) || subject.some(isPseudoElement))
        return undefined
      const classes = subject.filter(part => part.kind === 'class').map(part => part.value)
      const parsed = classes.map(name => parseName(name))
      if (
        classes.some(looksLikeTransition) ||
        parsed.some(
          name => name.element !== undefined || matchesAny(options.ignoreBlocks, name.block),
        )
      )
        return undefined
      // A stylesheet may define several blocks. `.card .icon` defines none: that is a parent placing its child.
      const defines = !component && subject.length === selector.parts.length
      const own = parsed.filter(
        name => name.block === block || (defines && name.block === parsed[0].block),
      )
      return own.length
        ? own.some(name => name.modifier !== undefined)
          ? 'modifier'
          : 'block'
        : undefined
    }

    const forbiddenIn = memoize((property: string) =>
      (['block', 'modifier'] as const).filter(context => {
        const levels = [options, options.perEntity[context]]
        return (
          (options.forbidden[context].has(property) ||
            levels.some(level => matchesAny(level.disallowProperties, property))) &&
          !levels.some(level => matchesAny(level.allowProperties, property))
        )
      }),
    )

    for (const { property, propertyRange, rule, unknown, style } of declarations) {
      if (!rule || unknown || style.module || !forbiddenIn(property).length) continue
      for (const selector of rule.selectors) {
        const context = contextOf(selector)
        if (!context || !forbiddenIn(property).includes(context)) continue
        report(
          propertyRange,
          messages.unexpected(
            property,
            selector.text,
            context,
            options.forbidden[context].get(property),
          ),
        )
        break
      }
    }
  },
})
