// Which of one tag's classes go into its directive.
import { parseClassName } from '../classes/class-name'
import type { TemplateValues } from '../component/sfc/template-values'
import {
  type Attribute,
  type Element,
  findBinding,
  isVerbatim,
} from '../component/template/template'
import { baseClass } from '../runtime/names'
import type { Settings } from '../runtime/types'
import { UNKNOWN } from '../source/unknown'
import { type Modifier, type Place, readModifier } from './modifiers'
import { leavesOf, type Piece, piecesOfBinding, piecesOfClass, type Term } from './pieces'
import type { Reason } from './reasons'

export interface Surroundings {
  /** The class of the component's block. */
  block: string
  settings: Settings
  typescript: boolean
  isVue2: boolean
  values: () => TemplateValues
}

/** A `class` or a `:class`, with its value in pieces. */
export interface ClassAttribute {
  attribute: Attribute
  root: Piece
}

export interface ElementPlan {
  element: Element
  attributes: ClassAttribute[]
  /** Absent where the tag gets no directive. */
  directive?: { name: string | undefined; modifiers: Modifier[]; quote: string }
  taken: Set<Piece>
  /** What becomes of each class of the block that stands in a piece. Its value is `UNKNOWN`. */
  outcomes: Map<string, Reason | 'converted'>
}

/** What can follow `v-bem:` in HTML and in Pug. */
const ARGUMENT = /^[\p{L}\p{N}_-]+$/u

const nameOf = ({ name, value }: Term): string => (value ? name + UNKNOWN : name)

function classAttributesOf(element: Element, typescript: boolean): ClassAttribute[] {
  const binding = findBinding(element, 'class')
  return element.attributes
    .filter(
      attribute => (attribute === binding || attribute.name === 'class') && isVerbatim(attribute),
    )
    .map(attribute => {
      const value = attribute.value!
      return {
        attribute,
        root: attribute === binding ? piecesOfBinding(value, typescript) : piecesOfClass(value),
      }
    })
}

const termsIn = (attributes: ClassAttribute[]): Term[] =>
  attributes.flatMap(({ root }) => leavesOf(root)).flatMap(({ terms }) => terms ?? [])

/** The binding's own quote, since the code that comes from it has none of those. */
function quoteOf(attributes: ClassAttribute[]): string {
  const { attribute } = attributes.find(item => item.attribute.name !== 'class') ?? attributes[0]
  const { file, start } = attribute.valueRange!
  return /["'`]/.test(file.text[start - 1]) ? file.text[start - 1] : '"'
}

/** The argument that gives a base: `title` for `card__title`, and `''` for the block. */
function argumentFor(base: string, { block, settings }: Surroundings): string | undefined {
  if (base === block) return ''
  const name = base.slice((block + settings.element).length)
  const targetsChild = settings.flagsOnly && name === 'self'
  return ARGUMENT.test(name) && !targetsChild && baseClass(block, name, settings) === base
    ? name
    : undefined
}

/** Of the bases that are always there, the one with the most modifiers beside it. */
function chooseBase(terms: Term[], surroundings: Surroundings): string | undefined {
  const { block, settings } = surroundings
  const baseOf = (term: Term): string => parseClassName(nameOf(term), settings, block).base
  const weight = (base: string): number => terms.filter(term => baseOf(term) === base).length
  return terms
    .filter(term => !term.condition && baseOf(term) === term.name)
    .map(({ name }) => name)
    .filter(name => argumentFor(name, surroundings) !== undefined)
    .toSorted((a, b) => weight(b) - weight(a))[0]
}

/** Why a class that is no modifier of the chosen base stays. */
function whyLeft(term: Term, terms: Term[], surroundings: Surroundings): Reason {
  const { base } = parseClassName(nameOf(term), surroundings.settings, surroundings.block)
  if (base.includes(UNKNOWN)) return 'expression'
  if (argumentFor(base, surroundings) === undefined) return 'naming'
  const asBase = terms.filter(other => nameOf(other) === base)
  if (!asBase.length) return 'orphan'
  return asBase.every(({ condition }) => condition) ? 'conditional' : 'second'
}

/** The modifiers that take the place of a piece, which goes whole or not at all. */
function modifiersFor(terms: Term[], place: Place, earlier: Modifier[]): Modifier[] | Reason {
  const modifiers: Modifier[] = []
  for (const term of terms) {
    if (term.name === place.base && !term.condition && !term.value) continue
    if (!term.name.startsWith(place.base + place.settings.modifier)) return 'expression'
    const found = readModifier(term, place)
    if (typeof found === 'string') return found
    const isSet = [...earlier, ...modifiers].some(({ names }) =>
      names.some(name => found.names.includes(name)),
    )
    if (isSet) return 'expression'
    modifiers.push(found)
  }
  return modifiers
}

export function planElement(element: Element, surroundings: Surroundings): ElementPlan {
  const { block, settings, typescript, values } = surroundings
  const all = classAttributesOf(element, typescript)
  // A directive with a binding would also move the static classes from `staticClass` to `class`.
  const keepsBinding = surroundings.isVue2 && element.isComponent
  const attributes = all.filter(({ attribute }) => !keepsBinding || attribute.name === 'class')
  const parse = (term: Term): ReturnType<typeof parseClassName> =>
    parseClassName(nameOf(term), settings, block)
  const own = termsIn(attributes).filter(term => parse(term).block === block)

  const base = chooseBase(own, surroundings)
  const plan: ElementPlan = { element, attributes, taken: new Set(), outcomes: new Map() }
  for (const term of own) plan.outcomes.set(nameOf(term), whyLeft(term, own, surroundings))
  for (const term of termsIn(all.filter(item => !attributes.includes(item)))) {
    plan.outcomes.set(nameOf(term), 'vue2Child')
  }
  if (base === undefined) return plan

  const quote = quoteOf(attributes)
  const modifiers: Modifier[] = []
  for (const { attribute, root } of attributes) {
    const place = {
      element,
      base,
      code: attribute.value!,
      quote: quote === "'" ? '"' : "'",
      settings,
      values,
    }
    for (const piece of leavesOf(root)) {
      const ofBase = piece.terms?.filter(term => parse(term).base === base) ?? []
      if (!ofBase.length) continue
      const found =
        ofBase.length < piece.terms!.length ? 'expression' : modifiersFor(ofBase, place, modifiers)
      for (const term of ofBase)
        plan.outcomes.set(nameOf(term), typeof found === 'string' ? found : 'converted')
      if (typeof found === 'string') continue
      modifiers.push(...found)
      plan.taken.add(piece)
    }
  }
  return {
    ...plan,
    directive: { name: argumentFor(base, surroundings) || undefined, modifiers, quote },
  }
}
