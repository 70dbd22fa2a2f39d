import { nameFromPath } from '../component/script/block-name'
import { type Flows, OUTSIDE, readFlows } from '../component/script/flows'
import { isCall, literalText } from '../component/script/javascript'
import type { TypeScope } from '../component/script/literal-types'
import type { Script } from '../component/script/script'
import { knownValuesOf, NO_KNOWN_VALUES } from '../component/script/typed-props'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import { aliasesOf, mightBeAliases } from '../component/template/aliases'
import type { Directive } from '../component/template/directive'
import type { Element } from '../component/template/template'
import { blockClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { memoize } from '../source/memoize'
import { UNKNOWN } from '../source/unknown'
import { type CallContext, directiveClasses } from './bem-call'
import { BemFunctions } from './bem-functions'
import type { ClassScope } from './class-expression'
import {
  type ClassUse,
  type ElementClasses,
  readAttributes,
  type TemplateState,
} from './element-classes'
import { type HelperCall, helperNameOf, readHelperCall } from './helper-calls'
import { collectWords, noWords } from './loose-words'

/** `kit` or `@scope/kit`. A path, or an alias such as `@/`, is no package. */
const PACKAGE_NAME = /^(?:@[\w-]+\/)?\w[\w.-]*/

const OWN_PACKAGES = new Set(['vue', 'unplugin-vue-bem'])

/** Everything in a component that is, or may become, a class. */
export interface ClassUses {
  /** The class of the block that its name gives, and whether the source settles that. */
  block: { name?: string; settled: boolean }
  /** Its other names: that of its file, and those that it gives to a helper. */
  aliases: string[]
  /** The words in the names of the packages that it imports: `glide` for `@glidejs/glide`. */
  packageWords: Set<string>
  hasDirectives: boolean
  elements: ElementClasses[]
  /** The classes of every `b()` call. */
  made: Set<string>
  /** The words of every other string, class-like props among them. */
  words: Set<string>
  transitions: Set<string>
  /** There is markup or code that we could not read. */
  unbounded: boolean
  /** The elements that have `v-html`. */
  htmlHosts: Element[]
  helperCalls: HelperCall[]
  /** It hands a BEM helper, ours or another, to other code. */
  sharesHelper: boolean
  usesBem: boolean
}

/** `v-for="size in sizes"` hides a `size` of the script, so `size` may be anything. */
function openShadowedNames(elements: Element[], flows: Flows): void {
  for (const element of elements) {
    if (!mightBeAliases(element).some(word => flows.has(word))) continue
    for (const alias of aliasesOf(element, true)) flows.get(alias)?.push(OUTSIDE)
  }
}

function classesOfDirective(directive: Directive, block: string, context: CallContext): ClassUse[] {
  if (directive.targetsChild) return []
  const { range } = directive.attribute
  return directiveClasses(block, directive, context).map(name => ({
    name,
    range,
    origin: 'directive',
  }))
}

function readElements(
  { template, directives }: Component,
  block: string,
  naming: Naming,
  state: TemplateState,
): ElementClasses[] {
  const directiveOf = new Map(directives.map(directive => [directive.element, directive]))
  return template.elements.map(element => {
    const directive = directiveOf.get(element)
    const classes = directive
      ? classesOfDirective(directive, block, { naming, known: state.bem.known })
      : []
    const found: ElementClasses = { element, classes, open: false }
    const others = element.attributes.filter(attribute => attribute !== directive?.attribute)
    readAttributes(found, others, state)
    return found
  })
}

/**
 * The calls in class bindings, and the other calls of the same helpers, whose results reach the page
 * in some other way.
 */
function readHelperCalls(
  elements: ElementClasses[],
  { classCalls, loose, flows }: TemplateState,
): HelperCall[] {
  if (!classCalls.size) return []
  const helpers = new Set([...classCalls.keys()].map(helperNameOf))
  const withClass = new Set(
    elements.filter(({ classes }) => classes.length).map(({ element }) => element),
  )
  const calls = loose.calls.filter(call => helpers.has(helperNameOf(call)))
  return calls.map(call => {
    const binding = classCalls.get(call)
    const helperCall = readHelperCall(call, flows)
    // `class="card__row" :class="rowClass(item)"` is about the row.
    const isAboutOwnClass = !!binding && withClass.has(binding.element) && !helperCall.isForeign
    return { ...helperCall, mayGiveBlock: !isAboutOwnClass, range: binding?.range }
  })
}

/** `card` for `useNamespace('card')`, in a component that has calls in its class bindings. */
function namesGivenToHelpers({ classCalls, loose }: TemplateState): string[] {
  if (!classCalls.size) return []
  return loose.calls
    .filter(call => !classCalls.has(call))
    .flatMap(({ arguments: [first] }) => (first && literalText(first)) || [])
}

/** A helper is a function of ours, or one that a class binding calls and that a call has made. */
function sharesHelper({ classCalls, bemNames, flows, loose }: TemplateState): boolean {
  const isMade = (name: string): boolean =>
    !!flows.get(name)?.some(value => !value || isCall(value))
  const foreign = [...classCalls.keys()].flatMap(call => helperNameOf(call) ?? [])
  const ours = loose.callsBem ? bemNames : []
  return [...ours, ...foreign].some(name => loose.handedOut.has(name) && isMade(name))
}

export function packageWordsOf({ programs }: Script): Set<string> {
  const names = programs
    .flatMap(({ body }) => body)
    .filter(statement => statement.type === 'ImportDeclaration')
    .map(({ source }) => PACKAGE_NAME.exec(source.value)?.[0] ?? '')
  const packages = names.filter(name => name && !OWN_PACKAGES.has(name))
  return new Set(packages.flatMap(name => name.split(/\W+/)))
}

/** What the names in a component's expressions mean, where `block` is the class of its block. */
export function readClassScope(
  { script, template, typescript }: Component,
  block: string,
  options: ComponentSettings,
  importedTypes: TypeScope['imported'],
): ClassScope {
  const flows = readFlows(script)
  openShadowedNames(template.elements, flows)
  const mayBeAlias = memoize((word: string) =>
    template.elements.some(element => mightBeAliases(element).includes(word)),
  )
  const known = typescript
    ? knownValuesOf(script, flows, mayBeAlias, importedTypes)
    : NO_KNOWN_VALUES
  return { flows, bem: new BemFunctions(script, flows, block, options, known) }
}

/** @param importedTypes Reads a file that the script imports. Without it, imported types are open. */
export function readClassUses(
  component: Component,
  options: ComponentSettings,
  importedTypes: TypeScope['imported'] = () => undefined,
): ClassUses {
  const { script, template, templateSection, directives, typescript } = component
  const { name, settled } = component.block
  const named = name === undefined ? undefined : blockClass(name, options.settings)
  const block = named ?? UNKNOWN
  const { flows, bem } = readClassScope(component, block, options, importedTypes)

  const loose = noWords()
  for (const program of script.programs) collectWords(program, bem, loose)

  const state: TemplateState = {
    flows,
    bem,
    bemNames: bem.names(),
    typescript,
    loose,
    transitions: new Set(),
    htmlHosts: [],
    classCalls: new Map(),
  }
  const elements = readElements(component, block, options.settings, state)

  const missesMarkup = !!templateSection && template.incomplete
  return {
    block: { name: named, settled },
    aliases: [nameFromPath(component.file.path) ?? [], namesGivenToHelpers(state)].flat(),
    packageWords: packageWordsOf(script),
    hasDirectives: directives.length > 0,
    elements,
    made: loose.made,
    words: loose.words,
    transitions: state.transitions,
    unbounded: script.incomplete || missesMarkup || loose.handsOutBem,
    htmlHosts: state.htmlHosts,
    helperCalls: readHelperCalls(elements, state),
    sharesHelper: sharesHelper(state),
    usesBem: directives.length > 0 || loose.callsBem,
  }
}
