// Whether one file of the project may write one class.
import { type ClassName, parseClassName } from '../../classes/class-name'
import type { ClassUses } from '../../classes/class-uses'
import { possibleClasses } from '../../classes/possible-classes'
import type { Naming } from '../../runtime/types'
import { mightBe, UNKNOWN } from '../../source/unknown'
import { type Facts, listHas, wordsIn } from './facts'
import { endKeys, keyOf, startKeys } from './keys'
import { scannedForm } from './scan-classes'

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u

export interface Question {
  name: string
  parsed: ClassName
  naming: Naming
  /** The keys of the names that the class's block may have been made from. */
  blockKeys: string[]
  /** The keys of the files that may spell out the class, or its start. */
  wordKeys: string[]
}

/** @param block The block in question, as `parseClassName` takes it. */
export function toQuestion(name: string, block: string | undefined, naming: Naming): Question {
  const parsed = parseClassName(name, naming, block)
  const withoutNamespace = parsed.block.slice(naming.namespace.length)
  const blockKeys = [...new Set([...endKeys(parsed.block), keyOf(withoutNamespace)])]
  // A scan does not know the block, and may take the class apart at an earlier delimiter.
  const scannedKey = keyOf(parseClassName(scannedForm(name), naming).block)
  const prefixKeys = name === parsed.block ? startKeys(name) : []
  return { name, parsed, naming, blockKeys, wordKeys: [scannedKey, ...prefixKeys] }
}

/** `ui-card` may be `ui-${kind}`, which a scan keeps as `ui-`. */
function hasPrefixOfBlock({ words }: Facts, block: string): boolean {
  return [...block.matchAll(/-/g)].some(({ index }) => listHas(words, block.slice(0, index + 1)))
}

/** With `useNamespace('card')` and `ns.e('title')`, whatever that helper makes of them. */
function tellsHelper({ helperBlocks, words }: Facts, { parsed, blockKeys }: Question): boolean {
  if (!blockKeys.some(key => listHas(helperBlocks, key))) return false
  if (parsed.element === undefined) return true
  return wordsIn(words).map(keyOf).includes(keyOf(parsed.element))
}

/** The answer, as far as a scan of the file's text gives one. */
export function scanShows(facts: Facts, question: Question): boolean {
  const { name, parsed } = question
  if (listHas(facts.words, scannedForm(name))) return true
  if (wordsIn(facts.patterns).some(pattern => mightBe(pattern, name))) return true
  if (name === parsed.block && hasPrefixOfBlock(facts, name)) return true
  return tellsHelper(facts, question)
}

export function namesBlock({ modelKeys }: Facts, { blockKeys }: Question): boolean {
  return blockKeys.some(key => listHas(modelKeys, key))
}

/** Beside `class="card__row"`, a `:class` that leads out of the file may add any modifier. */
export function hasBase({ words }: Facts, { parsed }: Question): boolean {
  return (
    parsed.modifier !== undefined && parsed.element !== undefined && listHas(words, parsed.base)
  )
}

/** `${block}__${part}` is what every BEM helper holds, and says nothing of any one class. */
function isAboutSomePart(name: string): boolean {
  return !name.startsWith(UNKNOWN) || LETTER_OR_DIGIT.test(name)
}

/** The classes of a component that a mixin may rename, with any block in place of its own. */
function underAnyBlock({ block, made, elements }: ClassUses): string[] {
  const { name: own, settled } = block
  if (own === undefined || settled) return []
  const fromDirectives = elements
    .flatMap(({ classes }) => classes)
    .filter(({ origin }) => origin === 'directive')
    .map(({ name }) => name)
  return [...fromDirectives, ...made]
    .filter(name => name.startsWith(own) && name !== own)
    .map(name => UNKNOWN + name.slice(own.length))
}

/**
 * The answer of the file's component model.
 *
 * @param isNamed The file holds the block's name. Otherwise it is only known to be in use nearby.
 */
export function modelShows(uses: ClassUses, question: Question, isNamed: boolean): boolean {
  const { name, parsed, naming } = question
  const mayBeSameBlock = uses.block.name === undefined || uses.block.name === parsed.block
  if (isNamed && uses.unbounded && mayBeSameBlock) return true

  const spellsName = uses.words.has(parsed.block)
  const counts = (word: string): boolean => spellsName || isAboutSomePart(word)
  const made = new Set([...uses.made, ...underAnyBlock(uses)].filter(counts))
  const words = new Set([...uses.words].filter(counts))
  const elements = uses.elements.map(found => ({
    ...found,
    classes: found.classes.filter(use => counts(use.name)),
  }))
  const relevant: ClassUses = { ...uses, made, words, elements, helperCalls: [] }
  return possibleClasses(relevant, naming, [parsed.block]).mightWrite(name)
}
