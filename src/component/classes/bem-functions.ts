import type { Node } from '@babel/types'
import { blockClass } from '../../runtime/names'
import type { Settings } from '../../runtime/types'
import { UNKNOWN } from '../../source/unknown'
import { type Flows, variableName } from '../script/flows'
import {
  type Call,
  calledName,
  isCall,
  isFunction,
  lastName,
  literalText,
  unwrap,
} from '../script/javascript'
import type { Script } from '../script/script'
import type { ComponentSettings } from '../sfc/settings'
import { callClasses } from './bem-call'

/** The names under which a script knows `useBem`. */
function composableNames(script: Script, composableName: string): Set<string> {
  const aliases = script.programs
    .flatMap(program => program.body)
    .flatMap(statement => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
    .filter(item => item.type === 'ImportSpecifier' && lastName(item.imported) === 'useBem')
    .map(({ local }) => local.name)
  return new Set(['useBem', composableName, ...aliases])
}

/** Knows which functions of a component make BEM classes, and for which block. */
export class BemFunctions {
  private readonly composables: Set<string>
  private readonly settings: Settings

  /** @param block The class of the component's block. */
  constructor(
    script: Script,
    private readonly flows: Flows,
    private readonly block: string,
    options: ComponentSettings,
  ) {
    this.composables = composableNames(script, options.composableName)
    this.settings = options.settings
  }

  /** Every name whose call may be one of ours. */
  names(): string[] {
    const results = [...this.flows.keys()].filter(name =>
      this.blockOfResult({ type: 'Identifier', name }),
    )
    return [this.settings.methodName, ...this.composables, ...results]
  }

  isUseBem(node: Node): node is Call {
    return isCall(node) && this.composables.has(calledName(node))
  }

  /** The block of a `useBem()` call, or of a variable that holds the result of one. */
  blockOfResult(node: Node): string | undefined {
    const name = variableName(node)
    const values = name === undefined ? [node] : (this.flows.get(name) ?? [])
    for (const value of values) {
      const call = value && unwrap(value)
      if (!call || !this.isUseBem(call)) continue
      const [argument] = call.arguments
      return argument ? blockClass(literalText(argument) ?? UNKNOWN, this.settings) : this.block
    }
  }

  /** The classes that a call may give, if it calls `b()` or a result of `useBem()`. */
  classesOf(call: Call): string[] | undefined {
    const block = this.blockOfResult(call.callee) ?? this.blockOfMethod(call)
    return block === undefined ? undefined : callClasses(block, call.arguments, this.settings)
  }

  /** Wherever a `b` comes from, it is taken for ours, unless the file itself writes that function. */
  private blockOfMethod(call: Call): string | undefined {
    const { methodName } = this.settings
    if (calledName(call) !== methodName) return undefined
    const isOwnFunction = this.flows.get(methodName)?.some(value => value && isFunction(value))
    return isOwnFunction ? undefined : this.block
  }
}
