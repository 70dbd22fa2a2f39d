import type { Naming } from './types'

export const defaultNaming: Naming = {
  namespace: '',
  element: '__',
  modifier: '--',
  modifierValue: '-',
  hyphenate: true,
}

/** The last letter of a word: `full|Width`, `XML|Http`, `h1|Title`, but not `2XL`. */
const WORD_END = /\p{Ll}(?=\p{Lu})|[\p{Lu}\d](?=\p{Lu}\p{Ll})/gu
const LEGACY_WORD_END = /[a-z](?=[A-Z])/g

// One cache for each mode of `spell`.
const plainCache = new Map<string | number, string>()
const kebabCache = new Map<string | number, string>()
const legacyCache = new Map<string | number, string>()

/**
 * Converts a name or a value to a part of a class: with `hyphenate`, `fullWidth` is `full-width`.
 */
export function spell(text: string | number, hyphenate: boolean, legacy?: boolean): string {
  const hyphenatedCache = legacy ? legacyCache : kebabCache
  const cache = hyphenate ? hyphenatedCache : plainCache
  let word = cache.get(text)
  if (!word) {
    word = hyphenate
      ? `${text}`
          .replace(legacy ? LEGACY_WORD_END : WORD_END, '$&-')
          .replace(/[\s._]+/g, '-')
          .toLowerCase()
      : `${text}`.replace(/\s+/g, '-')
    // A server may see any number of different values, so limit the cache's size.
    if (cache.size > 999) cache.clear()
    if (word.length < 99) cache.set(text, word)
  }
  return word
}

/** Spells the name of a block or an element. */
const spellEntity = (name: string, naming: Naming): string =>
  spell(name, naming.hyphenate && !naming.legacyCase)

export const blockClass = (name: string, naming: Naming): string =>
  naming.namespace + spellEntity(name, naming)

/** The class of an element, or of the block when `element` names none. */
export const baseClass = (block: string, element: unknown, naming: Naming): string =>
  element && typeof element === 'string'
    ? block + naming.element + spellEntity(element, naming)
    : block

/** The class of a modifier that is `true`, with a leading space: `' card--open'`. */
export const flagClass = (base: string, name: string, naming: Naming): string =>
  ` ${base}${naming.modifier}${spell(name, naming.hyphenate, naming.legacyCase)}`

/**
 * What a modifier adds for `value`, given its `flagClass`: `' card--size-2'` for 2, `' card--size'`
 * for `true`, and nothing for `false`, `''` or NaN.
 */
export function modifier(flag: string, value: unknown, naming: Naming = defaultNaming): string {
  const hasText =
    typeof value === 'string' ? value : typeof value === 'number' && (value || value === 0)
  if (hasText && !naming.flagsOnly) {
    return (
      flag +
      naming.modifierValue +
      spell(value as string | number, naming.hyphenate, naming.legacyCase)
    )
  }
  return value ? flag : ''
}

/** The classes of `b(...args)`, given the block's class. */
export function classes(
  block: string,
  args: readonly unknown[],
  naming: Naming = defaultNaming,
): string {
  const base = baseClass(block, args[0], naming)
  const modifiers: Record<string, unknown> = {}
  let result = base
  let extra = ''
  // Objects are modifiers, and strings are extra classes.
  const add = (arg: unknown): void => {
    if (Array.isArray(arg)) {
      arg.forEach(add)
    } else if (typeof arg !== 'string') {
      Object.assign(modifiers, arg)
    } else if (arg) {
      extra += ` ${arg}`
    }
  }
  // A string in the first place is the element, which `base` already holds.
  add(typeof args[0] === 'string' ? args.slice(1) : args)
  for (const name in modifiers) {
    result += modifier(flagClass(base, name, naming), modifiers[name], naming)
  }
  return result + extra
}
