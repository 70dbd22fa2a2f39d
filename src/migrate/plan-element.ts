// Decides which classes of a tag move into its directive.
import { type ClassName, isPlainName, parseClassName } from '../classes/class-name'
import {
  type Attribute,
  type Element,
  findBinding,
  isVerbatim,
} from '../component/template/template'
import { baseClass } from '../runtime/names'
import { UNKNOWN } from '../source/unknown'
import {
  type MigrationContext,
  type ModifierProperty,
  type ModifierSite,
  readModifier,
} from './modifiers'
import { leavesOf, type Piece, piecesOfBinding, piecesOfClass, type WrittenClass } from './pieces'
import type { ClassOutcome, Reason } from './reasons'

/** A `class` or a `:class` attribute, and its parsed value. */
interface ClassAttribute {
  attribute: Attribute
  root: Piece
}

export interface ElementPlan {
  element: Element
  attributes: ClassAttribute[]
  /** Absent where the tag gets no directive. */
  directive?: { name: string | undefined; modifiers: ModifierProperty[]; quote: string }
  taken: Set<Piece>
  /** The outcome for each class of the block. In a class, `UNKNOWN` replaces a `${value}`. */
  outcomes: Map<string, ClassOutcome>
}

const nameOf = ({ name, value }: WrittenClass): string => (value ? name + UNKNOWN : name)

const parseTerm = (term: WrittenClass, { settings, block }: MigrationContext): ClassName =>
  parseClassName(nameOf(term), settings, block)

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

const termsIn = (attributes: ClassAttribute[]): WrittenClass[] =>
  attributes.flatMap(({ root }) => leavesOf(root)).flatMap(({ terms }) => terms ?? [])

/** Uses the same quote as `:class`, because the code that we copy from there cannot contain it. */
function quoteOf(attributes: ClassAttribute[]): string {
  const { attribute } = attributes.find(item => item.attribute.name !== 'class') ?? attributes[0]
  const { file, start } = attribute.valueRange!
  return /["'`]/.test(file.text[start - 1]) ? file.text[start - 1] : '"'
}

/** The directive's argument for a class: `title` for `card__title`, and `''` for `card`. */
function argumentFor(base: string, { block, settings }: MigrationContext): string | undefined {
  if (base === block) return ''
  const name = base.slice((block + settings.element).length)
  const targetsChild = settings.flagsOnly && name === 'self'
  return isPlainName(name) && !targetsChild && baseClass(block, name, settings) === base
    ? name
    : undefined
}

/** Chooses the directive's block or element: the unconditional one with the most modifiers. */
function chooseBase(terms: WrittenClass[], context: MigrationContext): string | undefined {
  const baseOf = (term: WrittenClass): string => parseTerm(term, context).base
  const weight = (base: string): number => terms.filter(term => baseOf(term) === base).length
  return terms
    .filter(term => !term.condition && baseOf(term) === term.name)
    .map(({ name }) => name)
    .filter(name => argumentFor(name, context) !== undefined)
    .toSorted((a, b) => weight(b) - weight(a))[0]
}

/** Why a class is not converted, if it is neither the chosen base nor one of its modifiers. */
function whyLeft(term: WrittenClass, terms: WrittenClass[], context: MigrationContext): Reason {
  const { base } = parseTerm(term, context)
  if (base.includes(UNKNOWN)) return 'expression'
  if (argumentFor(base, context) === undefined) return 'naming'
  const asBase = terms.filter(other => nameOf(other) === base)
  if (!asBase.length) return 'orphan'
  return asBase.every(({ condition }) => condition) ? 'conditional' : 'second'
}

/** The modifiers that replace a piece. If one of its classes cannot be converted, none is. */
function modifiersFor(
  terms: WrittenClass[],
  site: ModifierSite,
  earlier: ModifierProperty[],
): ModifierProperty[] | Reason {
  const modifiers: ModifierProperty[] = []
  for (const term of terms) {
    if (term.name === site.base && !term.condition && !term.value) continue
    if (!term.name.startsWith(site.base + site.settings.modifier)) return 'expression'
    const found = readModifier(term, site)
    if (typeof found === 'string') return found
    const isSet = [...earlier, ...modifiers].some(({ names }) =>
      names.some(name => found.names.includes(name)),
    )
    if (isSet) return 'expression'
    modifiers.push(found)
  }
  return modifiers
}

/** Moves each piece whose classes all belong to the site's base into the directive. */
function takePieces(
  root: Piece,
  site: ModifierSite,
  modifiers: ModifierProperty[],
  plan: ElementPlan,
): void {
  for (const piece of leavesOf(root)) {
    const { terms = [] } = piece
    const ofBase = terms.filter(term => parseTerm(term, site).base === site.base)
    if (!ofBase.length) continue
    const found = ofBase.length < terms.length ? 'expression' : modifiersFor(terms, site, modifiers)
    const outcome = typeof found === 'string' ? found : 'converted'
    for (const term of ofBase) plan.outcomes.set(nameOf(term), outcome)
    if (typeof found === 'string') continue
    modifiers.push(...found)
    plan.taken.add(piece)
  }
}

export function planElement(element: Element, context: MigrationContext): ElementPlan {
  const all = classAttributesOf(element, context.typescript)
  // In Vue 2, converting `:class` would move the static classes from `staticClass` to `class`. A
  // functional child can see that difference.
  const keepsBinding = context.isVue2 && element.isComponent
  const attributes = all.filter(({ attribute }) => !keepsBinding || attribute.name === 'class')
  const own = termsIn(attributes).filter(term => parseTerm(term, context).block === context.block)

  const plan: ElementPlan = { element, attributes, taken: new Set(), outcomes: new Map() }
  for (const term of own) plan.outcomes.set(nameOf(term), whyLeft(term, own, context))
  for (const term of termsIn(all.filter(item => !attributes.includes(item)))) {
    plan.outcomes.set(nameOf(term), 'vue2Child')
  }
  const base = chooseBase(own, context)
  if (base === undefined) return plan

  const quote = quoteOf(attributes)
  const innerQuote = quote === "'" ? '"' : "'"
  const modifiers: ModifierProperty[] = []
  for (const { attribute, root } of attributes) {
    const site = { ...context, element, base, code: attribute.value!, quote: innerQuote }
    takePieces(root, site, modifiers, plan)
  }
  plan.directive = { name: argumentFor(base, context) || undefined, modifiers, quote }
  return plan
}
