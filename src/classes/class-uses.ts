import { nameFromPath } from '../component/script/block-name'
import { OUTSIDE, readFlows, type Flows } from '../component/script/flows'
import { knownValuesOf } from '../component/script/known-values'
import type { TypeScope } from '../component/script/literal-types'
import type { Script } from '../component/script/script'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import { aliasesOf, mightBeAliases } from '../component/template/aliases'
import { blockClassOf, givesClass, type Directive } from '../component/template/directive'
import { directivesByTag } from '../component/template/read-directives'
import type { Element } from '../component/template/template'
import { blockClass } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { memoize } from '../source/memoize'
import { textOf, type Range } from '../source/source-file'
import { UNKNOWN } from '../source/unknown'
import { directiveClasses, type CallContext } from './bem-call'
import { BemFunctions } from './bem-functions'
import { readClassExpression, type ClassScope } from './class-expression'
import { hasDelimiter } from './class-name'
import type { ClassRef } from './class-ref'
import { noCodeClasses, readCode, type CodeClasses } from './code-classes'
import {
  readAttributes,
  type ClassUse,
  type ElementClasses,
  type TemplateState,
} from './element-classes'
import type { HelperCall } from './helper-calls'
import { FileHelpers } from './helpers/file-helpers'
import type { Helper } from './helpers/helper'
import { readHelperUses } from './helpers/helper-uses'
import { refsInComponent } from './refs/in-component'
import { addWordsOfText } from './text-classes'

/** `kit` or `@scope/kit`. A path, or an alias such as `@/`, is no package. */
const PACKAGE_NAME = /^(?:@[\w-]+\/)?\w[\w.-]*/

/** A line of Pug's own code, or a call of its mixin. */
const PUG_CODE = /^[ \t]*[-+].*/gm

const OWN_PACKAGES = new Set(['vue', 'unplugin-vue-bem'])

interface ClassSettings extends ComponentSettings {
  /** Let a prop with a validator have any value. Vue only warns of a value that it rejects. */
  ignoresValidators?: boolean
}

/** Everything in a component that is, or may become, a class. */
export interface ClassUses {
  /** The class of the component's block. It is `settled` if nothing can change it at run time. */
  block: { name?: string; settled: boolean }
  /** The component's other names: its file's name, and each name that it passes to a helper. */
  aliases: string[]
  /** The names that it gives to a helper which other files may call, such as an exported one. */
  exportedHelpers: string[]
  /** The words in the names of the packages that it imports: `glide` for `@glidejs/glide`. */
  packageWords: Set<string>
  /** It has a `v-bem` for its own block, and so outside every `v-bem-block`. */
  hasDirectives: boolean
  /** The classes of the blocks that `v-bem-block` names. */
  declaredBlocks: Set<string>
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
  /** The helpers that it makes for a block, as with `useNamespace('card')`. */
  helpers: Helper[]
  helperCalls: HelperCall[]
  /** It passes a BEM helper, ours or another library's, to other code. */
  sharesHelper: boolean
  /** It has such a directive, or calls `useBem()` or `b()`. */
  usesBem: boolean
  /** The places of all these classes, and of those that the file only names. */
  refs: () => ClassRef[]
}

/** `v-for="size in sizes"` hides a `size` of the script, so `size` may be anything. */
function openShadowedNames(elements: Element[], flows: Flows): void {
  for (const element of elements) {
    if (!mightBeAliases(element).some(word => flows.has(word))) continue
    for (const alias of aliasesOf(element, true)) flows.get(alias)?.push(OUTSIDE)
  }
}

function classesOfDirective(directive: Directive, block: string, context: CallContext): ClassUse[] {
  if (directive.targetsChild || !givesClass(directive)) return []
  const { range } = directive.attribute
  return directiveClasses(blockClassOf(directive, block, context.naming), directive, context).map(
    name => ({
      name,
      range,
      origin: 'directive',
    }),
  )
}

/** `v-bem="['card__extra']"` spells a class in full, as any other string does. */
function readDirectiveValue(directive: Directive, { bem, code }: TemplateState): void {
  const { value, attribute } = directive
  const text = attribute.value ?? ''
  const mayHoldClass = text.includes('(') || hasDelimiter(text, bem.settings)
  if (value && mayHoldClass) readCode(value, directive, bem, code)
}

function readElements(
  { template, directives }: Component,
  block: string,
  naming: Naming,
  state: TemplateState,
): ElementClasses[] {
  const byTag = directivesByTag(directives)
  const context = { naming, known: state.bem.known }
  return template.elements.map(element => {
    const onTag = byTag.get(element) ?? []
    const classes = onTag.flatMap(directive => classesOfDirective(directive, block, context))
    const found: ElementClasses = { element, classes, open: false }
    for (const directive of onTag) readDirectiveValue(directive, state)
    const others = element.attributes.filter(
      attribute => !onTag.some(item => item.attribute === attribute),
    )
    readAttributes(found, others, state)
    return found
  })
}

function packageWordsOf({ programs }: Script): Set<string> {
  const names = programs
    .flatMap(({ body }) => body)
    .filter(statement => statement.type === 'ImportDeclaration')
    .map(({ source }) => PACKAGE_NAME.exec(source.value)?.[0] ?? '')
  const packages = names.filter(name => name && !OWN_PACKAGES.has(name))
  return new Set(packages.flatMap(name => name.split(/\W+/)))
}

/** What the names in a component's expressions mean, where `block` is the class of its block. */
function readClassScope(
  { script, template }: Component,
  block: string,
  options: ClassSettings,
  importedTypes: TypeScope['imported'],
): ClassScope {
  const flows = readFlows(script)
  openShadowedNames(template.elements, flows)
  const mayBeAlias = memoize((word: string) =>
    template.elements.some(element => mightBeAliases(element).includes(word)),
  )
  const known = knownValuesOf(script, flows, mayBeAlias, importedTypes, options.ignoresValidators)
  return { flows, bem: new BemFunctions(script, flows, block, options, known) }
}

/** The text of each script, which is the whole file for a module. */
export function scriptRangesOf({ file, scriptFile, scriptSections }: Component): Range[] {
  const module = scriptFile ?? (scriptSections.length ? undefined : file)
  return module ? [module.range(0, module.text.length)] : scriptSections.map(item => item.content)
}

/** What no parser has read: custom sections, Pug's own code, and a script with a syntax error. */
function unparsedTexts(component: Component): CodeClasses['texts'] {
  const { file, templateSection, customSections, script } = component
  const { attributeOffset: start = 0, contentEnd = 0, lang } = templateSection ?? {}
  const pugLines = lang === 'pug' ? file.text.slice(start, contentEnd).matchAll(PUG_CODE) : []
  return [
    ...customSections.map(range => ({ range, kind: 'data' as const })),
    ...Array.from(pugLines, ({ 0: line, index }) => ({
      range: file.range(start + index, start + index + line.length),
    })),
    ...(script.incomplete ? scriptRangesOf(component) : []).map(range => ({ range })),
  ]
}

function readScripts(component: Component, bem: BemFunctions): CodeClasses {
  const { programs, incomplete } = component.script
  const code = noCodeClasses()
  const ranges = scriptRangesOf(component)
  programs.forEach((program, index) => readCode(program, { script: ranges[index] }, bem, code))
  // With a script missing, the others no longer line up with their ranges.
  if (incomplete) code.nodes = []

  code.texts = unparsedTexts(component)
  for (const { range, kind = 'markup' } of code.texts) {
    addWordsOfText(textOf(range), kind, code.words, bem.settings)
  }
  return code
}

/**
 * @param importedTypes Reads a file that the script imports. Without it, imported types are open.
 * @param assumedBlock The class of the block to go by, if the source does not show one.
 */
export function readClassUses(
  component: Component,
  options: ClassSettings,
  importedTypes: TypeScope['imported'] = () => undefined,
  assumedBlock?: string,
): ClassUses {
  const { script, template, templateSection, directives, typescript } = component
  const { settings: naming } = options
  const { name, settled } = component.block
  const named = name === undefined ? assumedBlock : blockClass(name, naming)
  const block = named ?? UNKNOWN
  const { flows, bem } = readClassScope(component, block, options, importedTypes)

  const code = readScripts(component, bem)
  const state: TemplateState = {
    flows,
    bem,
    bemNames: bem.names(),
    helpers: new FileHelpers(component, code.calls, { flows, bem }, importedTypes),
    typescript,
    code,
    transitions: new Set(),
    htmlHosts: [],
    classCalls: new Map(),
  }
  const elements = readElements(component, block, naming, state)
  for (const value of code.jsxClasses) {
    for (const call of readClassExpression(value, state).calls)
      state.classCalls.set(call, undefined)
  }
  const helperUses = readHelperUses(script, elements, state)

  // While `<template>` is being typed, the SFC has no such section yet, but it has a problem.
  const missesMarkup = template.incomplete && (!!templateSection || component.problems.length > 0)
  if (missesMarkup) addWordsOfText(component.file.text, 'markup', code.words, naming)
  const hasDirectives = directives.some(directive => directive.block === undefined)
  const declared = directives.flatMap(directive => directive.block ?? [])
  const uses: ClassUses = {
    ...helperUses,
    block: { name: named, settled },
    aliases: [nameFromPath(component.file.path) ?? [], helperUses.aliases].flat(),
    packageWords: packageWordsOf(script),
    hasDirectives,
    declaredBlocks: new Set(declared.map(name => blockClass(name, naming))),
    elements,
    made: code.made,
    words: code.words,
    transitions: state.transitions,
    unbounded: script.incomplete || missesMarkup || code.handsOutBem,
    htmlHosts: state.htmlHosts,
    usesBem: hasDirectives || code.callsBem,
    refs: () => refsInComponent(component, uses, state, { naming, block: named }, importedTypes),
  }
  return uses
}
