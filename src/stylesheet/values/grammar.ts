import type * as CssTree from 'css-tree'
import { lazy, load } from '../../source/require'

/** Loaded when first needed: it takes longer than checking a small project. */
export const cssTree: () => typeof CssTree = lazy(() => load('css-tree'))
const colours = lazy<{ default: object }>(() => load('color-name'))
const properties = lazy<Record<string, { computed?: string | string[] } | undefined>>(() =>
  load('mdn-data/css/properties.json'),
)

export const isNamedColour = (word: string): boolean =>
  Object.hasOwn(colours().default, word.toLowerCase())

/** Whether the grammar of a property allows a value. */
export const fits = (property: string, text: string): boolean =>
  !cssTree().lexer.matchProperty(property, text).error

export const SIDES = ['top', 'right', 'bottom', 'left']
export const CSS_WIDE_KEYWORDS = ['inherit', 'initial', 'unset', 'revert', 'revert-layer']

/** The longhands clockwise from the top, if there is just one for each side of a box. */
function bySide(longhands: string[]): string[] | undefined {
  if (longhands.length !== SIDES.length) return undefined
  const ordered = SIDES.flatMap(
    side => longhands.find(longhand => longhand.split('-').includes(side)) ?? [],
  )
  return new Set(ordered).size === SIDES.length ? ordered : undefined
}

const isDelay = (longhand: string): boolean => longhand.endsWith('-delay')

/** In `transition: 1s 2s`, the first time is the duration and the second is the delay. */
function withDelayLast(longhands: string[]): string[] {
  return [...longhands.filter(longhand => !isDelay(longhand)), ...longhands.filter(isDelay)]
}

/** The longhands of a shorthand, in the order in which its values fill them. */
export function longhandsOf(property: string): string[] {
  // For a shorthand, MDN lists the longhands in place of a computed value.
  const longhands = properties()[property]?.computed
  if (!Array.isArray(longhands)) return []
  // The names of corners have sides in them too: `border-top-left-radius`.
  const sides = property.endsWith('radius') ? undefined : bySide(longhands)
  return sides ?? withDelayLast(longhands)
}
