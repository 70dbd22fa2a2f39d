// What a file's `ClassUses` says of helpers. It is read after the scripts and the template.
import { isCall, isFunction, literalText } from '../../component/script/javascript'
import type { Script } from '../../component/script/script'
import { isExact, UNKNOWN } from '../../source/unknown'
import { parseClassName } from '../class-name'
import { ADDS_WORD } from '../class-set'
import type { ClassUses } from '../class-uses'
import { continuedClasses } from '../continued-classes'
import type { ElementClasses, TemplateState } from '../element-classes'
import { exportedHelpersOf, type HelperCall, helperNameOf, readHelperCall } from '../helper-calls'
import { anyClassOf } from '../possible-classes'
import { BLOCK, type Helper, IS_MAKER } from './helper'

const ONLY_PREFIX = new RegExp(`^[\\w-]+${UNKNOWN}[-_${UNKNOWN}]*$`)

type HelperUses = Pick<
  ClassUses,
  'aliases' | 'exportedHelpers' | 'helpers' | 'helperCalls' | 'sharesHelper'
>

/**
 * The calls in class bindings, and all other calls of the same functions. The results of the others
 * may reach the page in some other way.
 */
function readHelperCalls(
  elements: ElementClasses[],
  { classCalls, code, flows, helpers }: TemplateState,
): HelperCall[] {
  if (!classCalls.size) return []
  const names = new Set([...classCalls.keys()].map(helperNameOf))
  const withClass = new Set(
    elements.filter(({ classes }) => classes.length).map(({ element }) => element),
  )
  const calls = code.calls.filter(call => names.has(helperNameOf(call)) && !helpers.statesOf(call))
  return calls.map(call => {
    const binding = classCalls.get(call)
    const helperCall = readHelperCall(call, flows)
    // In `class="card__row" :class="rowClass(item)"`, the call is for the row and not for the
    // block.
    const isAboutOwnClass = !!binding && withClass.has(binding.element) && !helperCall.isForeign
    const isFollowed = helpers.follows(call)
    return { ...helperCall, mayGiveBlock: !isAboutOwnClass, isFollowed, range: binding?.range }
  })
}

/** `card` for `useNamespace('card')`, in a component that has calls in its class bindings. */
function namesGivenToHelpers({ classCalls, code }: TemplateState): string[] {
  if (!classCalls.size) return []
  return code.calls
    .filter(call => !classCalls.has(call))
    .flatMap(({ arguments: [first] }) => (first && literalText(first)) || [])
}

/**
 * A helper is our `b`, or a function that a class binding calls and that another call has returned.
 */
function sharesHelper({ classCalls, bemNames, flows, code }: TemplateState): boolean {
  const isMade = (name: string): boolean =>
    !!flows.get(name)?.some(value => !value || isCall(value))
  const foreign = [...classCalls.keys()].flatMap(call => helperNameOf(call) ?? [])
  const ours = code.callsBem ? bemNames : []
  return [...ours, ...foreign].some(name => code.handedOut.has(name) && isMade(name))
}

/** Adds the states that helpers give, and the classes that code makes from other classes. */
function addIndirectClasses(helpers: Helper[], state: TemplateState): void {
  const { calls, words } = state.code
  const states = calls.flatMap(call => state.helpers.statesOf(call) ?? [])
  const continued = continuedClasses(state.code, state)
  for (const name of [...states, ...continued]) if (!name.includes(BLOCK)) words.add(name)

  for (const { classes, isShared } of helpers) {
    for (const name of continued) if (name.includes(BLOCK)) classes.add(name)
    // `${ns.namespace.value}-icon` is another block with the helper's prefix.
    for (const word of words) if (ADDS_WORD.test(word)) classes.add(word)
    // The code that has the helper may call `ns.b('group')`.
    const ofGroups = isShared ? anyClassOf(`${BLOCK}-${UNKNOWN}`, state.bem.settings) : []
    for (const name of ofGroups) classes.add(name)
  }
}

/**
 * The `ui-${block}__${part}` in the source of a maker would match every class of the project. Its
 * calls say which of them it gives.
 */
function dropMakersOwnNames({ code, flows, bem }: TemplateState): void {
  const definesMaker = [...flows].some(
    ([name, values]) => IS_MAKER.test(name) && values.some(value => value && isFunction(value)),
  )
  if (!definesMaker) return
  for (const word of code.words) {
    const { block } = parseClassName(word, bem.settings)
    if (!isExact(block) && ONLY_PREFIX.test(word)) code.words.delete(word)
  }
}

export function readHelperUses(
  script: Script,
  elements: ElementClasses[],
  state: TemplateState,
): HelperUses {
  const helpers = state.helpers.read(state.code)
  addIndirectClasses(helpers, state)
  if (!helpers.length && !elements.length) dropMakersOwnNames(state)
  const shared = helpers.filter(({ isShared }) => isShared).map(({ name }) => name)
  return {
    aliases: [...namesGivenToHelpers(state), ...helpers.map(({ name }) => name).filter(isExact)],
    exportedHelpers: [...exportedHelpersOf(script), ...shared],
    helpers,
    helperCalls: readHelperCalls(elements, state),
    sharesHelper: shared.length > 0 || sharesHelper(state),
  }
}
