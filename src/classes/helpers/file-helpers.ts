import type { Node } from '@babel/types'
import { variableName } from '../../component/script/flows'
import {
  type Call,
  calledName,
  isCall,
  isMember,
  literalText,
  receiverOf,
} from '../../component/script/javascript'
import type { TypeScope } from '../../component/script/literal-types'
import { exportedNames } from '../../component/script/script'
import { possibleTexts } from '../../component/script/texts'
import type { Component } from '../../component/sfc/component'
import { addTo } from '../../source/lists'
import { isExact } from '../../source/unknown'
import type { ClassScope } from '../class-expression'
import type { CodeClasses } from '../code-classes'
import { classesOfCall, namesIn } from './call-classes'
import { escapingNames, type Variable, variablesByCall } from './declarations'
import { BLOCK, type Helper, IS_MAKER, SURE_MAKER } from './helper'
import { prefixesOf } from './prefixes'

/** A helper, with what only matters while its file is read. */
interface Made {
  helper: Helper
  /** Absent if the helper goes straight to other code. */
  variables?: Variable[]
  /** The `Title` of `cn('Card', 'Title')`. */
  element?: string
  /** The call of its maker shows it to be a helper, even if nothing calls it. */
  isSure: boolean
}

const IS_SURE_MAKER = new RegExp(`^${SURE_MAKER}$`)
/** The members of a helper that make no class of its block. */
const MAKES_NO_CLASS =
  /^(?:cssVar\w*|name|namespace|t|translate|classes|is|has|state|mix|toString)$/
const STATE_PREFIXES = new Map([
  ['is', 'is-'],
  ['state', 'is-'],
  ['has', 'has-'],
])

/** The helpers that one file makes, and the classes that its calls of them give. */
export class FileHelpers {
  private readonly made: Made[] = []
  private readonly byVariable = new Map<string | undefined, { made: Made; method: string }[]>()

  /** @param calls The calls in the file's scripts. */
  constructor(
    private readonly component: Component,
    calls: Call[],
    private readonly scope: ClassScope,
    private readonly imported: TypeScope['imported'],
  ) {
    const makerCalls = calls.filter(
      call => IS_MAKER.test(calledName(call)) && !scope.bem.blockOfResult(call),
    )
    if (!makerCalls.length) return
    const variables = variablesByCall(component)
    for (const call of makerCalls) this.add(call, variables.get(call))
  }

  /** The variables that hold a helper or one of its methods. */
  names(): string[] {
    return [...this.byVariable.keys()] as string[]
  }

  /** Whether we know the block that a call is for. */
  follows(call: Call): boolean {
    return this.calledBy(call).some(({ made }) => isExact(made.helper.name))
  }

  /** Whether a call is Varlet's `classes()`, which only passes classes on. */
  passesOn(call: Call): boolean {
    return this.calledBy(call).some(({ method }) => method === 'classes')
  }

  /** `is-open` for `ns.is('open')`. It needs no block, so that `ns` may come from anywhere. */
  statesOf(call: Call): string[] | undefined {
    const called = this.calledBy(call).at(0)
    const method = called?.method ?? calledName(call)
    const [first] = call.arguments
    const prefix = STATE_PREFIXES.get(method)
    const isOfHelper =
      !!called || (method === 'is' && variableName(receiverOf(call) ?? call) !== 'Object')
    if (!prefix || !first || !isOfHelper) return undefined
    return namesIn(first, this.scope)
      .filter(Boolean)
      .map(name => prefix + name)
  }

  /** The classes that a helper's call, or its `name`, may give. They have `BLOCK` for the block. */
  classesOf(node: Node): string[] | undefined {
    if (!isCall(node)) {
      const isName = this.byVariable
        .get(variableName(node))
        ?.some(({ method }) => method === 'name')
      return isName ? [BLOCK] : undefined
    }
    const [called] = this.calledBy(node)
    return called && classesOfCall(called.method, node.arguments, called.made.element, this.scope)
  }

  /** Reads all calls, once the template's are known too. */
  read({ calls, handed, handedOut }: CodeClasses): Helper[] {
    if (!this.made.length) return []
    for (const call of calls) this.readCall(call)

    const exported = exportedNames(this.component.script)
    const escaping = escapingNames(
      this.component,
      handed.map(({ node }) => node),
    )
    return this.made.flatMap(({ helper, variables, isSure }) => {
      const names = (variables ?? [])
        .filter(({ method }) => !MAKES_NO_CLASS.test(method))
        .map(({ name }) => name)
      const isExported = names.some(name => exported.has(name))
      // `const title = bem('title')` only looks like the making of a helper.
      if (!isSure && !isExported && !helper.classes.size) return []
      helper.isShared ||=
        !variables || isExported || names.some(name => escaping.has(name) || handedOut.has(name))
      return helper
    })
  }

  private add(call: Call, variables: Variable[] | undefined): void {
    const maker = calledName(call)
    const [first, second] = call.arguments
    const element = second && literalText(second)
    // Of two names, only `cn()` is known to take the block first.
    if (!first || (element !== undefined && maker !== 'cn')) return
    const hasSureName = IS_SURE_MAKER.test(maker)
    const { script } = this.component
    const types = { programs: script.programs, imported: this.imported }
    for (const name of possibleTexts(first, this.scope.bem.known)) {
      if (!hasSureName && !(variables && isExact(name))) continue
      const prefixes = isMember(call.callee) ? undefined : prefixesOf(maker, types)
      const helper: Helper = { name, prefixes, classes: new Set(), isShared: false }
      const made = { helper, variables, element, isSure: hasSureName && isExact(name) }
      this.made.push(made)
      for (const { name, method } of variables ?? []) addTo(this.byVariable, name, { made, method })
    }
  }

  private readCall(call: Call): void {
    for (const { made, method } of this.calledBy(call)) {
      if (MAKES_NO_CLASS.test(method)) continue
      const classes = classesOfCall(method, call.arguments, made.element, this.scope)
      // A method that we do not know may give any class.
      if (!classes) made.helper.isShared = true
      for (const name of [BLOCK, ...(classes ?? [])]) made.helper.classes.add(name)
    }
  }

  /** The helpers behind `bem()`, `ns.e()` or `b('title').is()`. Two may share a variable's name. */
  private calledBy(call: Call): { made: Made; method: string }[] {
    if (!this.made.length) return []
    const direct = this.byVariable.get(variableName(call.callee))
    const receiver = receiverOf(call)
    if (direct || !receiver) return direct ?? []

    const method = calledName(call)
    const isChained = isCall(receiver) && MAKES_NO_CLASS.test(method)
    const owners = isChained ? this.calledBy(receiver) : this.byVariable.get(variableName(receiver))
    return (owners ?? [])
      .filter(owner => isChained || !MAKES_NO_CLASS.test(owner.method))
      .map(({ made }) => ({ made, method }))
  }
}
