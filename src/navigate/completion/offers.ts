// The names to offer at a place: the styled ones in a template, and the unstyled ones in a style.
import { type ClassRef, isSelector, parseWith } from '../../classes/class-ref'
import { addTo } from '../../source/lists'
import { isExact, UNKNOWN } from '../../source/unknown'
import { asKey, inClass } from '../respell'

export interface Place {
  /** The reference that is being typed. */
  marked: ClassRef
  /** What its class has before the name: `card__`, `card--` or `card--size-`. */
  prefix: string
  /** A value that has no quotes yet is to get these. */
  quote?: string
}

export interface Offer {
  /** What is put in. */
  text: string
  /** The classes that it stands for. */
  classes: string[]
  kind: 'element' | 'modifier' | 'value'
}

/** `is-open` and `is-big` are two modifiers, and not the values of `is`. */
const NEVER_A_KEY = new Set(['is', 'has', 'no', 'not', 'with'])

const isElementPlace = ({ marked, prefix }: Place): boolean =>
  prefix === parseWith(marked.name, marked.names).block + marked.names.naming.element

/** What follows the prefix in each class that has it. For an element, that is without modifiers. */
function namesAfter(place: Place, refs: ClassRef[]): string[] {
  const { prefix, marked } = place
  const classes = refs.map(({ name }) => name).filter(name => name.startsWith(prefix))
  const wanted = isElementPlace(place)
    ? classes.map(name => parseWith(name, marked.names).base)
    : classes
  return [...new Set(wanted.map(name => name.slice(prefix.length)))].filter(Boolean)
}

/** By key, the tails that it gives: `size` for `size-big` and `size-small`. */
function groupedByKey(tails: string[], place: Place, written: ClassRef[]): Map<string, string[]> {
  const { modifierValue, flagsOnly } = place.marked.names.naming
  const headOf = (tail: string): string => tail.split(modifierValue)[0]
  const keysInUse = written
    .filter(({ form, name }) => form === 'key' && name.startsWith(place.prefix))
    .map(({ name, start, end }) => name.slice(start, end))
    .sort((a, b) => b.length - a.length)

  function keyOf(tail: string): string {
    if (flagsOnly) return tail
    if (modifierValue !== '-') return headOf(tail)
    const inUse = keysInUse.find(key => tail === key || tail.startsWith(key + modifierValue))
    if (inUse) return inUse
    const head = headOf(tail)
    const hasSibling = tails.some(
      other => other !== tail && other !== head && headOf(other) === head,
    )
    return hasSibling && !NEVER_A_KEY.has(head) ? head : tail
  }
  const groups = new Map<string, string[]>()
  for (const tail of tails) addTo(groups, keyOf(tail), tail)
  return groups
}

function keyOffers(place: Place, tails: string[], written: ClassRef[]): Offer[] {
  const { marked, prefix } = place
  const { naming } = marked.names
  const isSetHere = (key: string): boolean =>
    written.some(
      ({ call, form, name, end }) =>
        call === marked.call && form === 'key' && name.slice(0, end) === prefix + key,
    )
  return [...groupedByKey(tails, place, written)].flatMap(([key, own]) => {
    const inQuotes = inClass(key, 'key', naming) === key ? key : undefined
    const text = marked.bare ? asKey(key, naming, marked.bare.quote) : inQuotes
    if (!text || isSetHere(key)) return []
    return { text, classes: own.map(tail => prefix + tail), kind: 'modifier' as const }
  })
}

/** `card--size-${size}` offers `size-`. `{ open }` offers `open`, though it may give a value too. */
function unstyledNames(place: Place, selectors: ClassRef[], written: ClassRef[]): string[] {
  const styled = new Set(namesAfter(place, selectors))
  const certain = written.filter(({ form, name }) => form === 'text' || isExact(name))
  return namesAfter(place, certain)
    .filter(name => !styled.has(name))
    .map(name => name.split(UNKNOWN)[0])
    .filter(Boolean)
}

/**
 * @param inStyles The references in the styles that may be about the block.
 * @param written Those in the templates and scripts that the place belongs with.
 */
export function offersFor(place: Place, inStyles: ClassRef[], written: ClassRef[]): Offer[] {
  const { marked, prefix, quote = '' } = place
  const { form, names } = marked
  const selectors = inStyles.filter(ref => isSelector(ref) && isExact(ref.name))
  if (form === 'key') return keyOffers(place, namesAfter(place, selectors), written)

  let found = isSelector(marked)
    ? unstyledNames(place, selectors, written)
    : namesAfter(place, selectors)
  // A directive cannot give `card__mainTitle` where its names are hyphenated.
  if (form === 'element' || form === 'value') {
    found = found.filter(name => inClass(name, form, names.naming) === name)
  }
  const partKind = isElementPlace(place) ? 'element' : 'modifier'
  const kind = form === 'value' ? 'value' : partKind
  return [...new Set(found)].map(name => ({
    text: quote + name + quote,
    classes: [prefix + name],
    kind,
  }))
}
