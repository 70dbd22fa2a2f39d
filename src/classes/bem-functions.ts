import type { ImportDeclaration, Node } from '@babel/types'
import { type Flows, OUTSIDE, variableName } from '../component/script/flows'
import {
  type Call,
  calledName,
  isCall,
  isMember,
  lastName,
  literalText,
  unwrap,
} from '../component/script/javascript'
import { scriptBinds } from '../component/script/own-names'
import type { Script } from '../component/script/script'
import type { KnownValues } from '../component/script/typed-props'
import { holdsObject } from '../component/script/values'
import type { ComponentSettings } from '../component/sfc/settings'
import { blockClass } from '../runtime/names'
import type { Settings } from '../runtime/types'
import { UNKNOWN } from '../source/unknown'
import { callClasses } from './bem-call'

/** This package, v-bem-transformer (which the `compat` option replaces), and Nuxt's auto-imports. */
const OUR_MODULES = /^(?:unplugin-vue-bem|@morev\/v-bem-transformer|#imports)(?:\/|$)/
/** What a component's instance is called, besides `this`. */
const INSTANCE_NAMES = new Set(['vm', 'self', 'that', 'proxy', 'parent'])

function importsOf({ programs }: Script): ImportDeclaration[] {
  return programs.flatMap(({ body }) => body).filter(node => node.type === 'ImportDeclaration')
}

/**
 * The names of our `useBem` in a script. If the script declares no such name, it is auto-imported.
 */
function composableNames(script: Script, composableName: string): Set<string> {
  const standard = ['useBem', composableName]
  const imported = importsOf(script)
    .filter(({ source }) => OUR_MODULES.test(source.value))
    .flatMap(({ specifiers }) => specifiers)
    .filter(item => item.type === 'ImportSpecifier')
    .filter(item => standard.includes(lastName(item.imported) ?? ''))
    .map(({ local }) => local.name)
  return new Set([...standard.filter(name => !script.bindings.has(name)), ...imported])
}

/** Knows which functions of a component are ours, and for which block they make classes. */
export class BemFunctions {
  private readonly composables: Set<string>
  readonly settings: Settings
  private hasOwnMethod?: boolean

  /** @param block The class of the component's block. */
  constructor(
    private readonly script: Script,
    private readonly flows: Flows,
    private readonly block: string,
    private readonly options: ComponentSettings,
    readonly known: KnownValues,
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

  /** A call of our `useBem`, or of a project's own version that `useBemFactory` has made. */
  mayBeUseBem(call: Call): boolean {
    const name = calledName(call)
    return name === 'useBem' || name === this.options.composableName || this.composables.has(name)
  }

  /** The block of a `useBem()` call, or of a variable that holds the result of one. */
  blockOfResult(node: Node): string | undefined {
    const name = variableName(node)
    const values = name === undefined ? [node] : (this.flows.get(name) ?? [])
    for (const value of values) {
      const call = value && unwrap(value)
      if (!call || !isCall(call) || !this.composables.has(calledName(call))) continue
      const [argument] = call.arguments
      return argument ? blockClass(literalText(argument) ?? UNKNOWN, this.settings) : this.block
    }
  }

  /** The block and the arguments of a call of the mixin's `b()`, or of a result of `useBem()`. */
  read(call: Call): { block: string; args: Node[] } | undefined {
    const ownBlock = (): string | undefined => (this.callsMixin(call) ? this.block : undefined)
    const block = this.blockOfResult(call.callee) ?? ownBlock()
    if (block === undefined) return undefined

    // `b(mods)` names no element where the script shows `mods` to be an object.
    const [first] = call.arguments
    const noElement: Node[] =
      first && holdsObject(first, this.flows) ? [{ type: 'NullLiteral' }] : []
    return { block, args: [...noElement, ...call.arguments] }
  }

  /** The classes that a call may give, if it is one of ours. */
  classesOf(call: Call): string[] | undefined {
    const ours = this.read(call)
    return ours && callClasses(ours.block, ours.args, { naming: this.settings, known: this.known })
  }

  /**
   * `b()` and `this.b()`, unless the component defines its own `b`. `ns.b()` is another library's.
   */
  private callsMixin(call: Call): boolean {
    const { methodName } = this.settings
    if (calledName(call) !== methodName) return false
    this.hasOwnMethod ??=
      scriptBinds(this.script, methodName, this.options.composableName) ||
      this.script.bindings.has(methodName) ||
      !!this.flows.get(methodName)?.some(value => value !== OUTSIDE && isCall(unwrap(value)))
    if (this.hasOwnMethod) return false

    const callee = unwrap(call.callee)
    if (!isMember(callee)) return true
    const object = unwrap(callee.object)
    return object.type === 'ThisExpression' || INSTANCE_NAMES.has(lastName(object) ?? '')
  }
}
