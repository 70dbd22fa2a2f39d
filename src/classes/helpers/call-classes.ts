// The classes that one call of a helper may give. We go by the conventions that helpers share, and
// where they differ, each reading counts.
import type { Node } from '@babel/types'
import type { Flows } from '../../component/script/flows'
import {
  isBoolean,
  itemsOf,
  keyOf,
  literal,
  literalText,
  unwrap,
} from '../../component/script/javascript'
import { possibleTexts } from '../../component/script/texts'
import { holdsObject, valuesOf } from '../../component/script/values'
import { defaultNaming, spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { UNKNOWN } from '../../source/unknown'
import { argumentClasses, holdsModifiers } from '../bem-call'
import { type ClassScope, readClassExpression } from '../class-expression'
import { isSuffix } from '../class-name'
import { BLOCK } from './helper'

/** A helper has a naming of its own. These are the usual ones, bem-cn's and @bem-react's. */
const COMMON_NAMINGS: Partial<Naming>[] = [
  { hyphenate: true },
  { hyphenate: false },
  { hyphenate: false, modifier: '_', modifierValue: '_' },
  { hyphenate: false, element: '-', modifier: '_', modifierValue: '_' },
]

/** Each letter is an argument: a suffix of the block, an element or a modifier. */
const LETTERED_METHOD = /^(?:b|e|m|be|bm|em|bem)$/
/** These are also common names for a helper that is one function. */
const PLAIN_FUNCTION = /^(?:|b|bem|n)$/

const isModifiers = (node: Node, flows: Flows): boolean =>
  holdsModifiers(node) || holdsObject(node, flows)

/** The names that an argument may hold: as a string, in an array, or as the keys of an object. */
export function namesIn(wrapped: Node, scope: ClassScope, followed?: Set<string>): string[] {
  const { flows, bem } = scope
  const node = unwrap(wrapped)
  const seen = followed ?? new Set()
  const inner = (item: Node): string[] => namesIn(item, scope, seen)
  const fixed = literal(node)
  if (isBoolean(node)) return []
  if (fixed) return [String(fixed.value ?? '')]

  const items = itemsOf(node)
  if (items) return items.flatMap(inner)
  if (node.type === 'ObjectExpression') {
    return node.properties.flatMap(item => keyOf(item) ?? inner('key' in item ? item.key : item))
  }
  // A variable that holds a string may be set where we do not look, as by `v-model`.
  if (!holdsObject(node, flows)) return possibleTexts(node, bem.known)
  const unseen = readClassExpression(node, scope).open ? [UNKNOWN] : []
  return [...unseen, ...valuesOf(node, flows, seen).flatMap(inner)]
}

/** Reads calls as a helper with one naming would. */
class Reading {
  constructor(
    private readonly naming: Naming,
    private readonly scope: ClassScope,
  ) {}

  /** `ns.em('title', 'big')`. With too few arguments, the first letters have none. */
  lettered(method: string, args: Node[]): string[] {
    const letters = method.slice(Math.max(0, method.length - args.length))
    let bases = [BLOCK]
    for (const [index, argument] of args.entries()) {
      const letter = letters[index]
      if (letter !== 'b' && letter !== 'e') {
        return [...bases, ...bases.flatMap(base => this.modifiers(base, args.slice(index)))]
      }
      const sign = letter === 'b' ? '-' : this.naming.element
      const names = this.names(argument)
      // An empty name adds nothing, and only a literal is sure not to be empty.
      const kept = literalText(argument) ? [] : bases
      bases = [...kept, ...bases.flatMap(base => names.map(name => base + sign + name))]
    }
    return bases
  }

  /** `bem('title', { big })`, `bem(['big'])` and `n('--big')`. */
  plain(root: string, args: Node[]): string[] {
    const { element, modifier } = this.naming
    const [first, ...rest] = args
    if (!first || isModifiers(first, this.scope.flows)) return [root, ...this.modifiers(root, args)]

    const names = this.names(first)
    const bases = names.map(name => {
      // To Varlet, `$` is the prefix alone.
      if (name.startsWith('$')) return UNKNOWN + name.slice(1)
      return root + (isSuffix(name, this.naming) ? '' : element) + name
    })
    if (!literalText(first)) bases.push(root)
    // To bem-cn, a second string is an element of the element.
    const nested = rest.filter(node => literalText(node)).flatMap(node => this.names(node))
    return [
      ...bases.flatMap(base => [base, ...this.modifiers(base, rest)]),
      ...bases.flatMap(base => nested.map(name => base + element + name + UNKNOWN)),
      // To some helpers the first name is a modifier.
      ...names.map(name => root + modifier + name),
    ]
  }

  /** An object's key is a modifier by itself to some helpers, and with its value to others. */
  private modifiers(base: string, args: Node[]): string[] {
    const { naming, scope } = this
    return args.flatMap((argument, index) => {
      const flags = this.names(argument).map(name => base + naming.modifier + name)
      if (unwrap(argument).type === 'ObjectExpression') {
        const valued = argumentClasses(base, argument, { naming, known: scope.bem.known })
        return [...flags, ...valued.map(name => name.trim())]
      }
      const mayHaveValue = isModifiers(argument, scope.flows) || index < args.length - 1
      const valued = mayHaveValue ? flags.map(flag => flag + naming.modifierValue + UNKNOWN) : []
      return [...flags, ...valued]
    })
  }

  private names(argument: Node): string[] {
    const { hyphenate, modifier } = this.naming
    return (
      namesIn(argument, this.scope)
        .flatMap(text => text.match(/\S+/g) ?? [])
        .map(name => spell(name, hyphenate))
        // `title--big` may give the element too.
        .flatMap(name =>
          /^\w/.test(name) && name.includes(modifier) ? [name, name.split(modifier)[0]] : name,
        )
    )
  }
}

/**
 * Gives nothing for a method that we do not know.
 *
 * @param method Empty for a helper that is one function.
 * @param element The element that the maker was given, as in `cn('Card', 'Title')`.
 */
export function classesOfCall(
  method: string,
  args: Node[],
  element: string | undefined,
  scope: ClassScope,
): string[] | undefined {
  const isLettered = LETTERED_METHOD.test(method)
  const isPlain = PLAIN_FUNCTION.test(method)
  if (!isLettered && !isPlain) return undefined
  const { settings } = scope.bem
  const classes = [settings, { ...settings, hyphenate: false }, ...COMMON_NAMINGS].flatMap(own => {
    const naming = { ...defaultNaming, ...own }
    const reading = new Reading(naming, scope)
    const roots = element ? [BLOCK, BLOCK + naming.element + element] : [BLOCK]
    return [
      ...(isLettered ? reading.lettered(method, args) : []),
      ...(isPlain ? roots.flatMap(root => reading.plain(root, args)) : []),
    ]
  })
  return [...new Set(classes)]
}
