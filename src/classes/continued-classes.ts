// Classes that code makes from another class, as `${base}-tl` does from `card__grip`.
import type { Node } from '@babel/types'
import type { Flows } from '../component/script/flows'
import { isCall, itemsOf, membersOf, unwrap } from '../component/script/javascript'
import { possibleTexts } from '../component/script/texts'
import type { KnownValues } from '../component/script/typed-props'
import { originsOf } from '../component/script/values'
import type { Delimiters } from '../runtime/types'
import { UNKNOWN } from '../source/unknown'
import type { ClassScope } from './class-expression'
import { hasDelimiter, isPlainName, isSuffix } from './class-name'
import type { CodeClasses } from './code-classes'
import { BLOCK } from './helpers/helper'

/** A value that goes to a child or a composable, and the prop that takes it. */
export interface HandedValue {
  node: Node
  prop?: string
}

const TAKES_BLOCK = /^(?:base|block)$|prefix|(?:base|block|root)-?(?:class|cls|name)/i

/** The words of an expression, with each variable in it replaced by the values that it may have. */
function followedWords(root: Node, flows: Flows, given: KnownValues): string[] {
  const followed = new Set<string>()
  const known: KnownValues = node => {
    const values = given(node)
    if (values) return values
    const origins = originsOf(node, flows, followed)
    if (!origins?.length) return undefined
    return [...new Set([UNKNOWN, ...origins.flatMap(origin => possibleTexts(origin, known))])]
  }
  return possibleTexts(root, known)
    .flatMap(text => text.split(/\s+/))
    .filter(word => !word.startsWith(UNKNOWN))
}

function leavesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped)
  const inner =
    node.type === 'ObjectExpression' ? membersOf(node).map(([, value]) => value) : itemsOf(node)
  return inner ? inner.flatMap(leavesOf) : [node]
}

/** We do not read the code that gets a class, so it may add anything to the name. */
function continuationsOf(word: string, prop: string, delimiters: Delimiters): string[] {
  const isPart = hasDelimiter(word, delimiters) && !isSuffix(word, delimiters)
  if (!isPlainName(word.replace(BLOCK, 'block')) || !(isPart || TAKES_BLOCK.test(prop))) return []
  return ['-', delimiters.element, delimiters.modifier].map(sign => word + sign + UNKNOWN)
}

/** What the file makes from its own classes, and what the code that it hands them to may make. */
export function continuedClasses({ joins, handed }: CodeClasses, scope: ClassScope): string[] {
  const { flows, bem, helpers } = scope
  const given: KnownValues = node =>
    helpers?.classesOf(node) ?? (isCall(node) ? bem.classesOf(node) : bem.known(node))
  const wordsOf = (node: Node): string[] => followedWords(node, flows, given)
  const byOthers = handed.flatMap(({ node, prop = '' }) =>
    leavesOf(node)
      .flatMap(wordsOf)
      .flatMap(word => continuationsOf(word, prop, bem.settings)),
  )
  return [...joins.flatMap(wordsOf), ...byOthers]
}
