import { createRequire } from 'node:module'
import type * as CssTree from 'css-tree'

const require = createRequire(import.meta.url)

/** Loaded when first needed: it takes longer than checking a small project. */
export const cssTree = (): typeof CssTree => require('css-tree')

export const isNamedColour = (word: string): boolean => Object.hasOwn(require('color-name').default ?? require('color-name'), word.toLowerCase())

const SIDES = ['top', 'right', 'bottom', 'left']

/** The longhands of a shorthand, in the order in which its values fill them. */
export function longhandsOf(property: string): string[] {
  const { computed } = require('mdn-data/css/properties.json')[property] ?? {}
  if (!Array.isArray(computed)) return []
  const sides = SIDES.map(side => computed.find(name => name.split('-').includes(side)))
  const isBox = computed.length === 4 && new Set(sides).size === 4 && !sides.includes(undefined) && !property.endsWith('radius')
  return isBox ? sides : computed.toSorted((a, b) => +a.endsWith('-delay') - +b.endsWith('-delay'))
}
