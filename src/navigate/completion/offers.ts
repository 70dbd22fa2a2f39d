// The names to offer: in a template those that have a style, and in a style those that have none.
import { isSelector, parseWith, type ClassRef } from '../../classes/class-ref'
import { addTo } from '../../source/lists'
import { isExact, UNKNOWN } from '../../source/unknown'
import { asKey, inClass } from '../respell'

export interface TypedName {
  /** The reference that is being typed. */
  marked: ClassRef
  /** The start of the class, before the name: `card__`, `card--` or `card--size-`. */
  prefix: string
  /** The quote to put around a value that has none yet. */
  quote?: string
}

export interface Offer {
  /** The text to insert. */
  text: string
  /** The classes that it stands for. */
  classes: string[]
  kind: 'block' | 'element' | 'modifier' | 'value'
}

/** `is-open` and `is-big` are two modifiers, and not the values of `is`. */
const NEVER_A_KEY = new Set(['is', 'has', 'no', 'not', 'with'])

const isElement = ({ marked, prefix }: TypedName): boolean =>
  prefix === parseWith(marked.name, marked.names).block + marked.names.naming.element

/** What follows the prefix in each class that has it. For an element, that is without modifiers. */
function namesAfter(typed: TypedName, refs: ClassRef[]): string[] {
  const { prefix, marked } = typed
  const classes = refs.map(({ name }) => name).filter(name => name.startsWith(prefix))
  const wanted = isElement(typed)
    ? classes.map(name => parseWith(name, marked.names).base)
    : classes
  return [...new Set(wanted.map(name => name.slice(prefix.length)))].filter(Boolean)
}

/** Groups modifiers by the object key that gives them: `size` for `size-big` and `size-small`. */
function groupedByKey(
  tails: string[],
  typed: TypedName,
  written: ClassRef[],
): Map<string, string[]> {
  const { modifierValue, flagsOnly } = typed.marked.names.naming
  const headOf = (tail: string): string => tail.split(modifierValue)[0]
  const keysInUse = written
    .filter(({ form, name }) => form === 'key' && name.startsWith(typed.prefix))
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

function keyOffers(typed: TypedName, tails: string[], written: ClassRef[]): Offer[] {
  const { marked, prefix } = typed
  const { naming } = marked.names
  const isSetHere = (key: string): boolean =>
    written.some(
      ({ call, form, name, end }) =>
        call === marked.call && form === 'key' && name.slice(0, end) === prefix + key,
    )
  return [...groupedByKey(tails, typed, written)].flatMap(([key, own]) => {
    const inQuotes = inClass(key, 'key', naming) === key ? key : undefined
    const text = marked.bare ? asKey(key, naming, marked.bare.quote) : inQuotes
    if (!text || isSetHere(key)) return []
    return { text, classes: own.map(tail => prefix + tail), kind: 'modifier' as const }
  })
}

/** For `card--size-${size}`, offer `size-`. For `{ open }`, offer only `open`. */
function unstyledNames(typed: TypedName, selectors: ClassRef[], written: ClassRef[]): string[] {
  const styled = new Set(namesAfter(typed, selectors))
  const certain = written.filter(({ form, name }) => form === 'text' || isExact(name))
  return namesAfter(typed, certain)
    .filter(name => !styled.has(name))
    .map(name => name.split(UNKNOWN)[0])
    .filter(Boolean)
}

/**
 * @param inStyles The references in the styles of the block.
 * @param written The references in the templates and scripts that use these styles.
 */
export function offersFor(typed: TypedName, inStyles: ClassRef[], written: ClassRef[]): Offer[] {
  const { marked, prefix, quote = '' } = typed
  const { form, names } = marked
  const selectors = inStyles.filter(ref => isSelector(ref) && isExact(ref.name))
  if (form === 'key') return keyOffers(typed, namesAfter(typed, selectors), written)

  let found = isSelector(marked)
    ? unstyledNames(typed, selectors, written)
    : namesAfter(typed, selectors)
  // With `hyphenate`, a directive cannot give `card__mainTitle`, so do not offer it.
  if (form === 'element' || form === 'value') {
    found = found.filter(name => inClass(name, form, names.naming) === name)
  }
  const partKind = isElement(typed) ? 'element' : 'modifier'
  const kind = form === 'value' ? 'value' : partKind
  return [...new Set(found)].map(name => ({
    text: quote + name + quote,
    classes: [prefix + name],
    kind,
  }))
}
