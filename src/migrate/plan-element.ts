// Decides which classes of a tag move into its directive.
import { isPlainName, parseClassName, type ClassName } from '../classes/class-name'
import {
  findBinding,
  isVerbatim,
  type Attribute,
  type Element,
} from '../component/template/template'
import { baseClass, blockClass } from '../runtime/names'
import type { Settings } from '../runtime/types'
import { UNKNOWN } from '../source/unknown'
import {
  readModifier,
  type MigrationContext,
  type ModifierProperty,
  type ModifierSite,
} from './modifiers'
import {
  leavesOf,
  piecesOfBinding,
  piecesOfClass,
  type Piece,
  type TermsOfCall,
  type WrittenClass,
} from './pieces'
import type { ClassOutcome, Reason } from './reasons'

/** A `class` or a `:class` attribute, and its parsed value. */
interface ClassAttribute {
  attribute: Attribute
  root: Piece
}

/** A tag's hand-written classes. */
export interface ClassTag {
  element: Element
  /** Those that a directive may take classes from. */
  attributes: ClassAttribute[]
  terms: WrittenClass[]
  /** The classes of the other attributes. */
  keptTerms: WrittenClass[]
}

export interface PlannedDirective {
  /** It is a `v-bem-block`, and `name` is its block. Otherwise `name` is the element, if any. */
  declaresBlock: boolean
  name: string | undefined
  modifiers: ModifierProperty[]
}

export interface ElementPlan extends ClassTag {
  directives: PlannedDirective[]
  taken: Set<Piece>
  /** The outcome for each class of its blocks. In a class, `UNKNOWN` replaces a `${value}`. */
  outcomes: Map<string, ClassOutcome>
}

/** The blocks that the directives of a tag may be for. */
export interface TagBlocks {
  /** The block of a `v-bem`. */
  around?: string
  /** The block to declare with `v-bem-block`. */
  declared?: string
}

type BlockContext = MigrationContext & { block: string }

const nameOf = ({ name, value }: WrittenClass): string => (value ? name + UNKNOWN : name)

const parseTerm = (term: WrittenClass, { settings, block }: BlockContext): ClassName =>
  parseClassName(nameOf(term), settings, block)

function classAttributesOf(
  element: Element,
  { typescript, helpers }: MigrationContext,
): ClassAttribute[] {
  const binding = findBinding(element, 'class')
  return element.attributes
    .filter(
      attribute => (attribute === binding || attribute.name === 'class') && isVerbatim(attribute),
    )
    .map(attribute => {
      const value = attribute.value!
      const termsOfCall: TermsOfCall = call => helpers.termsOf(call, element)
      return {
        attribute,
        root:
          attribute === binding
            ? piecesOfBinding(value, typescript, termsOfCall)
            : piecesOfClass(value),
      }
    })
}

const termsIn = (attributes: Pick<ClassAttribute, 'root'>[]): WrittenClass[] =>
  attributes.flatMap(({ root }) => leavesOf(root)).flatMap(({ terms }) => terms ?? [])

/** Uses the same quote as `:class`, because the code that we copy from there cannot contain it. */
export function quoteOf(attributes: ClassAttribute[]): string {
  const { attribute } = attributes.find(item => item.attribute.name !== 'class') ?? attributes[0]
  const { file, start } = attribute.valueRange!
  return /["'`]/.test(file.text[start - 1]) ? file.text[start - 1] : '"'
}

/** The directive's argument for a class: `title` for `card__title`, and `''` for `card`. */
function argumentFor(base: string, { block, settings }: BlockContext): string | undefined {
  if (base === block) return ''
  const name = base.slice((block + settings.element).length)
  const targetsChild = settings.flagsOnly && name === 'self'
  return isPlainName(name) && !targetsChild && baseClass(block, name, settings) === base
    ? name
    : undefined
}

/** The block's class and elements that a tag always has. The one with the most modifiers is first. */
export function basesOf(
  { terms: all, attributes, element }: ClassTag,
  context: BlockContext,
): string[] {
  const terms = all.filter(term => parseTerm(term, context).block === context.block)
  const baseOf = (term: WrittenClass): string => parseTerm(term, context).base
  // A helper's call gives a base together with its modifiers, and can only be taken whole.
  const canBeTaken = (term: WrittenClass): boolean => {
    const { root, attribute } = attributes.find(({ root }) => termsIn([{ root }]).includes(term))!
    const together = leavesOf(root).find(({ terms }) => terms?.includes(term))!.terms!
    const site = { ...context, element, base: term.name, code: attribute.value!, quote: "'" }
    return typeof modifiersFor(together, site, []) !== 'string'
  }
  const weight = (base: string): number => terms.filter(term => baseOf(term) === base).length
  return terms
    .filter(term => !term.condition && baseOf(term) === term.name && canBeTaken(term))
    .map(({ name }) => name)
    .filter(name => argumentFor(name, context) !== undefined)
    .toSorted((a, b) => weight(b) - weight(a))
}

/** Why a class is not converted, if it is neither the chosen base nor one of its modifiers. */
function whyLeft(
  term: WrittenClass,
  terms: WrittenClass[],
  bases: string[],
  context: BlockContext,
): Reason {
  const { base } = parseTerm(term, context)
  if (base.includes(UNKNOWN)) return 'expression'
  if (argumentFor(base, context) === undefined) return 'naming'
  const asBase = terms.filter(other => nameOf(other) === base)
  if (!asBase.length) return 'orphan'
  if (asBase.every(({ condition }) => condition)) return 'conditional'
  return bases.includes(base) ? 'second' : 'helperArgument'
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
  site: ModifierSite & BlockContext,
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

export function readTag(element: Element, context: MigrationContext): ClassTag {
  const all = classAttributesOf(element, context)
  // In Vue 2, converting `:class` would move the static classes from `staticClass` to `class`. A
  // functional child can see that difference.
  const keepsBinding = context.isVue2 && element.isComponent
  const attributes = all.filter(({ attribute }) => !keepsBinding || attribute.name === 'class')
  const kept = all.filter(item => !attributes.includes(item))
  return { element, attributes, terms: termsIn(attributes), keptTerms: termsIn(kept) }
}

/** The name that `v-bem-block` or the `block` option needs for a class, if any name gives it. */
export function blockNameFor(block: string, settings: Settings): string | undefined {
  const name = block.slice(settings.namespace.length)
  return isPlainName(name) && blockClass(name, settings) === block ? name : undefined
}

/** Takes a base and its modifiers out of the attributes. */
function takeBase(base: string, plan: ElementPlan, context: BlockContext): ModifierProperty[] {
  const quote = quoteOf(plan.attributes) === "'" ? '"' : "'"
  const modifiers: ModifierProperty[] = []
  for (const { attribute, root } of plan.attributes) {
    const site = { ...context, element: plan.element, base, code: attribute.value!, quote }
    takePieces(root, site, modifiers, plan)
  }
  return modifiers
}

export function planElement(
  tag: ClassTag,
  { around, declared }: TagBlocks,
  shared: MigrationContext,
): ElementPlan {
  const plan: ElementPlan = { ...tag, directives: [], taken: new Set(), outcomes: new Map() }
  for (const block of [around, declared].filter(block => block !== undefined)) {
    const context = { ...shared, block }
    const terms = tag.terms.filter(term => parseTerm(term, context).block === block)
    const bases = basesOf(tag, context)
    for (const term of terms) plan.outcomes.set(nameOf(term), whyLeft(term, terms, bases, context))
  }
  for (const term of tag.keptTerms) plan.outcomes.set(nameOf(term), 'vue2Child')

  function convert(
    base: string,
    context: BlockContext,
    directive: Omit<PlannedDirective, 'modifiers'>,
  ): void {
    const modifiers = takeBase(base, plan, context)
    plan.directives.push({ ...directive, modifiers })
  }

  if (around !== undefined) {
    const context = { ...shared, block: around }
    const base = basesOf(tag, context).find(name => name !== declared)
    if (base)
      convert(base, context, {
        declaresBlock: false,
        name: argumentFor(base, context) || undefined,
      })
  }
  if (declared !== undefined) {
    const directive = { declaresBlock: true, name: blockNameFor(declared, shared.settings) }
    if (tag.element.tag === 'template') plan.directives.push({ ...directive, modifiers: [] })
    else convert(declared, { ...shared, block: declared }, directive)
  }
  return plan
}
