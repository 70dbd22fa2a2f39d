// Reads the prefix from a helper's own source: `van-` from `van-${name}`.
import type { Node } from '@babel/types'
import { constantText, readFlows } from '../../component/script/flows'
import { isFunction, isSum, walk } from '../../component/script/javascript'
import { definitionOf, type TypeScope } from '../../component/script/literal-types'
import { possibleTexts } from '../../component/script/texts'
import type { KnownValues } from '../../component/script/typed-props'
import { isExact } from '../../source/unknown'
import { BLOCK } from './helper'

/** The expression that each use of a variable stands in. For `a + b + c` it is the whole sum. */
function usesOf(name: string, body: Node): Node[] {
  const uses: Node[] = []
  const visit = (node: Node, whole: Node): void => {
    if (node.type === 'Identifier' && node.name === name) return void uses.push(whole)
    if (isSum(node)) return [node.left, node.right].forEach(piece => visit(piece, whole))
    if (node.type === 'TemplateLiteral') return node.expressions.forEach(item => visit(item, whole))
    walk(node, child => {
      const isKey = child.type === 'ObjectProperty' && !child.computed
      const next = isKey ? child.value : child
      if (next !== node) visit(next, next)
      return next === node
    })
  }
  visit(body, body)
  return uses
}

/**
 * Gives nothing unless each use of the maker's first parameter has a fixed prefix. Any other use
 * may lead to a prefix that we cannot see, such as one from `inject()`.
 */
export function prefixesOf(maker: string, scope: TypeScope): string[] | undefined {
  const definition = definitionOf(maker, scope)
  if (!definition || !isFunction(definition.node)) return undefined
  const [parameter] = definition.node.params
  if (parameter?.type !== 'Identifier') return undefined

  const flows = readFlows({ programs: definition.scope.programs, definitions: [] })
  const known: KnownValues = node => {
    if (node.type !== 'Identifier') return undefined
    const text = node.name === parameter.name ? BLOCK : constantText(node.name, flows)
    return text === undefined ? undefined : [text]
  }
  const prefixes = usesOf(parameter.name, definition.node.body)
    .flatMap(use => possibleTexts(use, known))
    .flatMap(text => text.split(/\s+/).filter(word => word.includes(BLOCK)))
    .map(word => word.slice(0, word.indexOf(BLOCK)))
  const areFixed = prefixes.length > 0 && prefixes.every(prefix => prefix && isExact(prefix))
  return areFixed ? [...new Set(prefixes)] : undefined
}
