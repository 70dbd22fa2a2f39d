import * as v from 'valibot'
import type { Declaration } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys } from '../../schemas'

const pixels = (value: string): number => Number(/^\+?([\d.]+)px$/i.exec(value)?.[1] ?? 0)

/** Whether it may hold only on screens that are wide enough: under a lower bound on the width, or under a query that we cannot read. */
function isForWideScreens({ parent, value }: Declaration): boolean {
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.type !== 'at-rule' || !/^(?:media|container|include|mixin)$/.test(outer.name))
      continue
    if (/^(?:include|mixin)$/.test(outer.name) || /[$@]|\(--|^print$/.test(outer.params))
      return true
    const [, after, before] =
      /(?:min-width\s*:|width\s*>=?)\s*([\d.]+\w*)|([\d.]+\w*)\s*<=?\s*width/i.exec(outer.params) ??
      []
    const bound = after ?? before
    if (bound && Number.parseFloat(bound) * (/em$/i.test(bound) ? 16 : 1) >= pixels(value))
      return true
  }
  return false
}

export default defineRule({
  name: 'css/responsive-widths',
  description: 'Keeps fixed widths within the smallest screen.',
  options: keys({ max: v.optional(v.pipe(v.number(), v.minValue(0)), 320) }),
  messages: {
    tooWide: (value: string, max: number) => `${value} overflows a ${max}px screen. Use max-width.`,
  },
  check({ declarations, options, messages, report }) {
    for (const declaration of declarations) {
      const { property, value, valueRange, parent } = declaration
      if (
        !/^(?:min-)?(?:width|inline-size)$/.test(property) ||
        pixels(value) <= options.max ||
        isForWideScreens(declaration)
      )
        continue
      // A `max-width` holds a `width` back, and gives way to a `min-width`.
      const isCapped = parent?.children?.some(
        other =>
          other.type === 'declaration' &&
          other.property === `max-${property}` &&
          other.value !== 'none' &&
          pixels(other.value) <= options.max,
      )
      if (!isCapped) report(valueRange, messages.tooWide(value, options.max))
    }
  },
})
