import * as v from 'valibot'
import { ancestorsOf, type AtRule, type Declaration } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys } from '../../schemas'

const SMALLEST_SCREEN = 320
const PIXELS_PER_EM = 16

const WIDTH_PROPERTIES = new Set(['width', 'min-width', 'inline-size', 'min-inline-size'])
const PIXEL_LENGTH = /^\+?([\d.]+)px$/i
/** `$tablet`, `@tablet` or `(--tablet)`. */
const VARIABLE_IN_QUERY = /[$@]|\(--/
/** `min-width: 40em`, `width >= 40em` or `40em <= width`. */
const LOWER_BOUND =
  /(?:min-width\s*:|width\s*>=?)\s*(?<after>[\d.]+\w*)|(?<before>[\d.]+\w*)\s*<=?\s*width/i

export default defineRule({
  name: 'css/responsive-widths',
  description: 'Keeps fixed widths within the smallest screen.',
  options: keys({ max: v.optional(v.pipe(v.number(), v.minValue(0)), SMALLEST_SCREEN) }),
  messages: {
    tooWide: (value: string, max: number) => `${value} overflows a ${max}px screen. Use max-width.`,
  },
  check({ declarations, options: { max }, messages, report }) {
    for (const declaration of declarations) {
      const { property, value, valueRange } = declaration
      if (!WIDTH_PROPERTIES.has(property)) continue
      if (pixelsOf(value) <= max) continue
      if (mayBeForWideScreens(declaration)) continue
      if (isCapped(declaration, max)) continue
      report(valueRange, messages.tooWide(value, max))
    }
  },
})

/** Any value that is not in pixels counts as 0, and so fits every screen. */
function pixelsOf(value: string): number {
  return Number(PIXEL_LENGTH.exec(value)?.[1] ?? 0)
}

function mayBeForWideScreens(declaration: Declaration): boolean {
  const atRules = ancestorsOf(declaration).filter(outer => outer.type === 'at-rule')
  return atRules.some(atRule => mayEnsureWidth(atRule, pixelsOf(declaration.value)))
}

/** Whether an at-rule may limit its body to screens that are at least `width` pixels wide. */
function mayEnsureWidth({ name, params }: AtRule, width: number): boolean {
  // A mixin or a variable may stand for any query.
  if (name === 'include' || name === 'mixin') return true
  if (name !== 'media' && name !== 'container') return false
  if (VARIABLE_IN_QUERY.test(params) || params === 'print') return true
  return lowerBoundOf(params) >= width
}

/** The minimum width of a query in pixels, or 0 if it has none. */
function lowerBoundOf(query: string): number {
  const groups = LOWER_BOUND.exec(query)?.groups
  if (!groups) return 0
  const length = groups.after ?? groups.before
  const pixelsPerUnit = /em$/i.test(length) ? PIXELS_PER_EM : 1
  return Number.parseFloat(length) * pixelsPerUnit
}

/** A `max-width` in the same rule limits a `width`, but not a `min-width`. */
function isCapped({ property, parent }: Declaration, max: number): boolean {
  const siblings = parent?.children ?? []
  return siblings.some(sibling => {
    if (sibling.type !== 'declaration' || sibling.property !== `max-${property}`) return false
    return sibling.value !== 'none' && pixelsOf(sibling.value) <= max
  })
}
