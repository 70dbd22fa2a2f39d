import { directiveClasses } from '../../classes/bem-call'
// The classes that a file's directives and `b()` calls make, which its text does not spell.
import { type ClassUses, readClassUses } from '../../classes/class-uses'
import { nameFromPath } from '../../component/script/block-name'
import { NO_KNOWN_VALUES } from '../../component/script/typed-props'
import { type Component, readComponent } from '../../component/sfc/component'
import { mightUseBem } from '../../component/sfc/mentions'
import { withScriptFile } from '../../component/sfc/script-file'
import { readScriptAsComponent } from '../../component/sfc/script-only'
import type { ResolvedOptions } from '../../options/resolve'
import { sourceKindOf } from '../../project/class-index/sources'
import { blockClass } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { SourceFile } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { UNKNOWN } from '../../source/unknown'
import { type Hooks, readHooksFor, surroundingsOf } from '../surroundings'

export interface Generated {
  /** They may be partly unknown, as `card--size-${UNKNOWN}` is. */
  names: string[]
  /** The other files that they were read from. */
  paths: string[]
}

const NOTHING: Generated = { names: [], paths: [] }

/** The group is the block's name, if the call spells one. */
const USE_BEM = /\buseBem\(\s*(?:["'`]([^"'`]+)["'`])?/g
/** `export const b = useBem(`. The groups are the `export` and the name. */
const HELPER_VARIABLE = /(\bexport\s+)?\b(?:const|let|var)\s+([\w$]+)\s*=\s*useBem\(/g
const CODE_SAMPLE = /^```[^]*?^```|`[^`\n]*`(?![^<>]*>)/gm
const SCRIPT = /^<script\b[^]*?<\/script>/gm

/** Roughly the SFC that a host such as VitePress makes of a Markdown page. */
function pageAsSfc({ path, text }: SourceFile): SourceFile {
  const page = text.replace(CODE_SAMPLE, '')
  const scripts = page.match(SCRIPT) ?? []
  const template = `<template>${page.replace(SCRIPT, '')}</template>`
  return new SourceFile(path, [...scripts, template].join('\n'))
}

async function componentOf(
  file: SourceFile,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Component | undefined> {
  const kind = sourceKindOf(file.path)
  if (!mightUseBem(file.text, options)) return undefined
  if (kind === 'script') return readScriptAsComponent(file, options)
  if (kind !== 'sfc' && kind !== 'markdown') return undefined
  const readHooks = readHooksFor(file.path, options, hooks)
  const sfc = kind === 'markdown' ? pageAsSfc(file) : file
  return withScriptFile(await readComponent(sfc, options, readHooks), options, readHooks)
}

/** Whether a module lets other files call a result of `useBem()`. */
function exportsHelper({ path, text }: SourceFile): boolean {
  if (sourceKindOf(path) !== 'script') return false
  return [...text.matchAll(HELPER_VARIABLE)].some(([, exported, name]) => {
    const usedWithoutCall = new RegExp(`(?<![\\w$.])${escapeRegExp(name)}(?![\\w$]|\\s*[(=:])`)
    return exported || usedWithoutCall.test(text)
  })
}

/** The blocks of which a file may make any class, as we cannot see all calls of its helper. */
function openBlocksOf(file: SourceFile, uses: ClassUses, { settings }: ResolvedOptions): string[] {
  if (!uses.usesBem) return []
  const calls = [...file.text.matchAll(USE_BEM)]
  const named = calls.flatMap(([, name]) => (name ? blockClass(name, settings) : []))
  const blocks = [...named, ...(uses.block.name ? [uses.block.name] : [])]
  if (uses.sharesHelper || uses.unbounded || exportsHelper(file)) return blocks
  // The project's own `useBem`, which `useBemFactory` has made, may have another namespace.
  const hasOtherHelper = calls.length > 0 && !uses.made.size
  const inAnyNamespace = blocks.map(block => UNKNOWN + block.slice(settings.namespace.length))
  return hasOtherHelper ? [...blocks, ...inAnyNamespace] : []
}

function anyClassOf(block: string, { element, modifier }: Naming): string[] {
  const bases = [block, block + element + UNKNOWN]
  return [...bases, ...bases.map(base => base + modifier + UNKNOWN)]
}

export async function readGenerated(
  file: SourceFile,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Generated> {
  const component = await componentOf(file, options, hooks)
  if (!component) return NOTHING
  const { settings: naming } = options
  const { importer, importedTypes } = surroundingsOf([file], options, hooks, component.scriptFile)
  const uses = readClassUses(component, options, importedTypes)

  const names = [...uses.made]
  for (const { name, origin } of uses.elements.flatMap(({ classes }) => classes)) {
    if (origin === 'directive') names.push(name)
  }
  // vue-simple-bem's `v-bem:self` sets the modifiers of a child's block.
  for (const directive of component.directives.filter(({ targetsChild }) => targetsChild)) {
    const context = { naming, known: NO_KNOWN_VALUES }
    names.push(...directiveClasses(UNKNOWN, directive, context).filter(name => name !== UNKNOWN))
  }
  names.push(...openBlocksOf(file, uses, options).flatMap(block => anyClassOf(block, naming)))
  // Where only the running code knows the block, it is most often named like its file.
  if (names.includes(UNKNOWN)) names.push(blockClass(nameFromPath(file.path) ?? '', naming))
  const paths = [...component.externals.map(({ path }) => path), ...importer.paths]
  return { names: [...new Set(names)], paths }
}
