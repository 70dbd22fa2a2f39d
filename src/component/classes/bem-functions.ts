import type { Node } from '@babel/types'
import { blockClass } from '../../runtime/names'
import { UNKNOWN } from '../../source/unknown'
import { type Flows, variableName } from '../script/flows'
import { isCall, isFunction, lastName, literalText, unwrap } from '../script/javascript'
import type { Script } from '../script/script'
import type { ComponentSettings } from '../sfc/settings'

/** The functions of a component that make BEM classes. */
export interface BemFunctions {
  /** The names under which the script knows `useBem`. */
  composables: Set<string>
  /** The block of an expression that is a result of `useBem()`. */
  blockOfResult: (node: Node) => string | undefined
  /** The same, or the component's block for its `b`. */
  blockOfCallee: (callee: Node) => string | undefined
}

export function findBemFunctions(
  script: Script,
  flows: Flows,
  block: string,
  { settings, composableName }: ComponentSettings,
): BemFunctions {
  const composables = new Set(['useBem', composableName])
  for (const statement of script.programs.flatMap(program => program.body)) {
    if (statement.type !== 'ImportDeclaration') continue
    for (const specifier of statement.specifiers)
      if (specifier.type === 'ImportSpecifier' && lastName(specifier.imported) === 'useBem')
        composables.add(specifier.local.name)
  }

  function blockOfResult(node: Node): string | undefined {
    const name = variableName(node)
    for (const value of (name === undefined ? [node] : flows.get(name)) ?? []) {
      const call = value && unwrap(value)
      if (call && isCall(call) && composables.has(lastName(call.callee) ?? ''))
        return call.arguments.length
          ? blockClass(literalText(call.arguments[0]) ?? UNKNOWN, settings)
          : block
    }
  }

  // Wherever a `b` comes from, it is taken for ours, unless the file itself writes that function.
  const hasOwnMethod = flows.get(settings.methodName)?.some(value => !!value && isFunction(value))
  const blockOfCallee = (callee: Node): string | undefined =>
    blockOfResult(callee) ??
    (!hasOwnMethod && lastName(callee) === settings.methodName ? block : undefined)
  return { composables, blockOfResult, blockOfCallee }
}
