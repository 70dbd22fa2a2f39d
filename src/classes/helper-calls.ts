// Any call in a class binding may be of a BEM helper. Where `helpers/` cannot tell which block it
// is for, we guess: it may give the parts that its string arguments name.
import type { Node } from '@babel/types'
import type { Flows } from '../component/script/flows'
import {
  type Call,
  isCall,
  isMember,
  itemsOf,
  keyOf,
  lastName,
  literalText,
  unwrap,
} from '../component/script/javascript'
import type { Script } from '../component/script/script'
import { possibleTexts } from '../component/script/texts'
import { valuesOf } from '../component/script/values'
import { spell } from '../runtime/names'
import type { Naming } from '../runtime/types'
import type { Range } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import { parseClassName } from './class-name'

export interface HelperCall {
  /** The words of its string arguments. They may be partly unknown. */
  words: string[]
  /** Its first argument is a value that the file does not show, as in `v-for="part in parts"`. */
  hasUnseenArgument: boolean
  /** It may return the block's own class, together with the block's modifiers. */
  mayGiveBlock: boolean
  /** The file does not define the function, so this may be a library's helper. */
  isForeign: boolean
  /** It is of one of the file's `helpers`, which holds its classes. */
  isFollowed?: boolean
  /** Where the template has the call, or the binding that leads to it. */
  range?: Range
}

const MAKES_HELPER = /bem|block|namespace|cn/i

/** `bem` for `bem()` and `this.bem()`, and `ns` for `ns.e()`. */
export function helperNameOf({ callee }: Pick<Call, 'callee'>): string | undefined {
  const node = unwrap(callee)
  if (!isMember(node) || node.object.type === 'ThisExpression') return lastName(node)
  return lastName(node.object)
}

function textsIn(argument: Node, flows: Flows, followed: Set<string>): string[] {
  const inner = (nodes: Node[]): string[] => nodes.flatMap(node => textsIn(node, flows, followed))
  const direct = unwrap(argument)
  // `cx(bem('title'))`
  const nested = isCall(direct) ? inner(direct.arguments) : []
  const own = valuesOf(direct, flows, followed).flatMap(value => {
    const items = itemsOf(value)
    if (items) return inner(items)
    if (value.type !== 'ObjectExpression') return possibleTexts(value)
    return value.properties.flatMap(item =>
      item.type === 'SpreadElement' ? [] : (keyOf(item) ?? []),
    )
  })
  return [...nested, ...own]
}

export function readHelperCall(call: Call, flows: Flows): HelperCall {
  const followed = new Set<string>()
  const words = call.arguments
    .flatMap(argument => textsIn(argument, flows, followed))
    .flatMap(text => text.split(/\s+/))
    .filter(word => word.replaceAll(UNKNOWN, ''))
  const [first] = call.arguments
  return {
    words,
    hasUnseenArgument: !!first && valuesOf(first, flows).length === 0,
    mayGiveBlock: true,
    isForeign: !flows.get(helperNameOf(call) ?? '')?.some(value => value && !isCall(unwrap(value))),
  }
}

/** `card` for `export const b = block('card')`. Any file that imports `b` may make its classes. */
export function exportedHelpersOf({ programs }: Script): string[] {
  return programs
    .flatMap(({ body }) => body)
    .flatMap((statement): Node[] => {
      if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
      const exported = statement.type === 'ExportNamedDeclaration' && statement.declaration
      const isVariable = exported && exported.type === 'VariableDeclaration'
      return isVariable ? exported.declarations.flatMap(({ init }) => init ?? []) : []
    })
    .map(unwrap)
    .filter(isCall)
    .filter(({ callee }) => MAKES_HELPER.test(`${helperNameOf({ callee })} ${lastName(callee)}`))
    .flatMap(({ arguments: [first] }) => (first && literalText(first)) || [])
}

/** A word as the call has it, and as a helper that hyphenates would write it. */
const spellings = (word: string): string[] => [word, spell(word, true)]

/** The element that each of a call's words names, if the helper takes it for one. */
export function elementsNamedBy(words: string[], block: string, naming: Naming): string[] {
  return words.map(word => block + naming.element + word)
}

/**
 * Adds the classes of a block that a call may give.
 *
 * @param looseWords The words of all the component's strings. An unknown argument may be any of
 * them.
 */
export function addHelperClasses(
  classes: { add: (name: string) => void },
  call: HelperCall,
  block: string,
  looseWords: Set<string>,
  naming: Naming,
): void {
  const anyModifier = naming.modifier + UNKNOWN
  const knownLooseWords = call.hasUnseenArgument ? [...looseWords].filter(isKnownWord) : []
  const words = [...call.words, ...knownLooseWords].flatMap(spellings)

  if (call.mayGiveBlock) {
    classes.add(block)
    classes.add(block + anyModifier)
  }
  for (const element of elementsNamedBy(words, block, naming)) {
    classes.add(element)
    // `n('title--big')` may give the element too.
    classes.add(parseClassName(element, naming, block).base)
    classes.add(element + anyModifier)
  }
  for (const word of words) {
    classes.add(block + naming.modifier + word)
    if (word.startsWith(UNKNOWN)) continue
    // `ns.b('group')` gives a block of its own, `card-group`, which has parts too.
    classes.add(`${block}-${word}`)
    classes.add(`${block}-${word}${naming.element}${UNKNOWN}`)
    // Some helpers are given the delimiter too: `cls('__title')`.
    classes.add(block + word)
  }
}

const isKnownWord = (word: string): boolean => word !== '' && !word.startsWith(UNKNOWN)
