// Guesses the naming options that fit a project's hand-written classes, such as a namespace or
// other delimiters. Each component gives a vote, and a clear majority wins.
import type { ClassUses } from '../classes/class-uses'
import { spell } from '../runtime/names'
import type { BemOptions, Settings } from '../runtime/types'
import { isExact } from '../source/unknown'

type NamingKey = 'namespace' | 'element' | 'modifier' | 'modifierValue'

/** The naming options that the classes of one component suggest. */
export type Vote = Partial<Record<NamingKey, string>>

const DELIMITER = /^(?:__?|--?)(?=[a-z\d])/i
const VALUE_DELIMITER = /(?<=[a-z\d])(?:__?|--)(?=[a-z\d\uE000])/i

function commonest(items: (string | undefined)[]): { value: string; count: number } | undefined {
  const counts = new Map<string, number>()
  for (const item of items) if (item !== undefined) counts.set(item, (counts.get(item) ?? 0) + 1)
  const [first] = [...counts].sort(([, a], [, b]) => b - a)
  return first && { value: first[0], count: first[1] }
}

function delimiterAfter(base: string, name: string): string | undefined {
  return name.startsWith(base) ? DELIMITER.exec(name.slice(base.length))?.[0] : undefined
}

/** @param name The component's name. The first class that ends in it is taken as the block. */
export function voteOf({ elements }: ClassUses, name: string | undefined): Vote {
  const word = spell(name ?? '', true)
  const lists = elements.map(({ classes }) => classes.map(use => use.name))
  const named = lists
    .flat()
    .find(item => word && (item === word || item.endsWith(`-${word}`)) && isExact(item))
  // A page's block is often not named after it. Its first class may still show the delimiters.
  const block = named ?? lists.flat().find(isExact)
  if (!block) return {}

  // A modifier is on the same tag as its base, as in `card card--open`. An element is not.
  const parts = { element: [] as string[], modifier: [] as string[], value: [] as string[] }
  for (const classes of lists) {
    for (const item of classes.filter(other => delimiterAfter(block, other))) {
      const base = classes.find(other => delimiterAfter(other, item))
      if (!base) {
        parts.element.push(delimiterAfter(block, item)!)
        continue
      }
      const delimiter = delimiterAfter(base, item)!
      parts.modifier.push(delimiter)
      parts.value.push(...(VALUE_DELIMITER.exec(item.slice((base + delimiter).length)) ?? []))
    }
  }
  return {
    namespace: named?.slice(0, -word.length),
    element: commonest(parts.element)?.value,
    modifier: commonest(parts.modifier)?.value,
    modifierValue: commonest(parts.value)?.value,
  }
}

/** The options on which most components agree, and which differ from the settings. */
export function fittingOptions(votes: Vote[], settings: Settings): BemOptions | undefined {
  const differing = (key: NamingKey): string | undefined => {
    const cast = votes.map(vote => vote[key]).filter(value => value !== undefined)
    const winner = commonest(cast)
    const isClear = winner && winner.count >= 2 && winner.count > cast.length * 0.6
    return isClear && winner.value !== settings[key] ? winner.value : undefined
  }
  const [namespace, element, modifier] = [
    differing('namespace'),
    differing('element'),
    differing('modifier'),
  ]
  const areDistinct = (element ?? settings.element) !== (modifier ?? settings.modifier)
  const modifierValue = areDistinct && modifier ? differing('modifierValue') : undefined
  const delimiters = { element, modifier: areDistinct ? modifier : undefined, modifierValue }
  const hasDelimiters = Object.values(delimiters).some(Boolean)
  if (namespace === undefined && !hasDelimiters) return undefined
  return { namespace, delimiters: hasDelimiters ? delimiters : undefined }
}
