import type * as CssTree from 'css-tree'
import { lazy } from '../../source/require'

/** Loaded when first needed: it takes longer than checking a small project. */
export const cssTree: () => typeof CssTree = lazy('css-tree')
const colours = lazy<{ default: object }>('color-name')
const properties = lazy<Record<string, { computed?: string | string[] } | undefined>>(
  'mdn-data/css/properties.json',
)

export const isNamedColour = (word: string): boolean =>
  Object.hasOwn(colours().default, word.toLowerCase())

const SIDES = ['top', 'right', 'bottom', 'left']

/** The longhands of a shorthand, in the order in which its values fill them. */
export function longhandsOf(property: string): string[] {
  const { computed } = properties()[property] ?? {}
  if (!Array.isArray(computed)) return []
  const sides = SIDES.map(side => computed.find(name => name.split('-').includes(side)))
  const isBox =
    computed.length === 4 &&
    new Set(sides).size === 4 &&
    !sides.includes(undefined) &&
    !property.endsWith('radius')
  return isBox
    ? (sides as string[])
    : computed.toSorted((a, b) => +a.endsWith('-delay') - +b.endsWith('-delay'))
}
