// Finds the classes that one file's directives and `b()` calls generate.
import { directiveClasses } from '../../classes/bem-call'
import { readClassUses, type ClassUses } from '../../classes/class-uses'
import { anyClassOf } from '../../classes/possible-classes'
import { nameFromPath } from '../../component/script/block-name'
import { NO_KNOWN_VALUES } from '../../component/script/typed-props'
import { mightUseBem } from '../../component/sfc/mentions'
import { readModel, type FileModel } from '../../project/file-model'
import { blockClass } from '../../runtime/names'
import type { Settings } from '../../runtime/types'
import { SourceFile } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { UNKNOWN } from '../../source/unknown'
import { isTestFile, sourceKindOf } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'

/** Group 1 is the block's name, as in `useBem('card')`. */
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

async function modelOf(view: View, file: SourceFile): Promise<FileModel | undefined> {
  if (isTestFile(file.path) || !mightUseBem(file.text, view.settingsOf(file.path))) return undefined
  const isPage = sourceKindOf(file.path) === 'markdown'
  return isPage ? readModel(view, pageAsSfc(file), 'sfc') : readModel(view, file)
}

/** Whether a script exports its `b`, or passes it on, so that other files can call it. */
function exportsHelper({ path, text }: SourceFile): boolean {
  if (sourceKindOf(path) !== 'script') return false
  return [...text.matchAll(HELPER_VARIABLE)].some(([, exported, name]) => {
    const usedWithoutCall = new RegExp(`(?<![\\w$.])${escapeRegExp(name)}(?![\\w$]|\\s*[(=:])`)
    return exported || usedWithoutCall.test(text)
  })
}

/** The blocks whose `b` may have calls that we cannot see. All their classes must be kept. */
function blocksToKeepWhole(file: SourceFile, uses: ClassUses, settings: Settings): string[] {
  if (!uses.usesBem) return []
  const calls = [...file.text.matchAll(USE_BEM)]
  const named = calls.flatMap(([, name]) => (name ? blockClass(name, settings) : []))
  const blocks = [...named, ...(uses.block.name ? [uses.block.name] : [])]
  if (uses.sharesHelper || uses.unbounded || exportsHelper(file)) return blocks
  // A `useBem` that comes from `useBemFactory` may have a different namespace.
  const hasOtherHelper = calls.length > 0 && !uses.made.size
  const inAnyNamespace = blocks.map(block => UNKNOWN + block.slice(settings.namespace.length))
  return hasOtherHelper ? [...blocks, ...inAnyNamespace] : []
}

/** Some results are patterns, such as `card--size-${UNKNOWN}`. */
export async function readGenerated(view: View, file: SourceFile): Promise<string[]> {
  const model = await modelOf(view, file)
  if (!model?.component) return []
  // A value that breaks its validator still reaches the page, and must keep its CSS.
  const { component, options, importedTypes } = model
  const uses = file.text.includes('validator')
    ? readClassUses(component, { ...options, ignoresValidators: true }, importedTypes)
    : model.uses
  const naming = model.options.settings

  const names = [...uses.made]
  for (const { name, origin } of uses.elements.flatMap(({ classes }) => classes)) {
    if (origin === 'directive') names.push(name)
  }
  // vue-simple-bem's `v-bem:self` sets the modifiers of a child's block.
  for (const directive of component.directives.filter(({ targetsChild }) => targetsChild)) {
    const context = { naming, known: NO_KNOWN_VALUES }
    names.push(...directiveClasses(UNKNOWN, directive, context).filter(name => name !== UNKNOWN))
  }
  names.push(...blocksToKeepWhole(file, uses, naming).flatMap(block => anyClassOf(block, naming)))
  // If the block is only known at run time, guess it from the file name.
  if (names.includes(UNKNOWN)) names.push(blockClass(nameFromPath(file.path) ?? '', naming))
  return [...new Set(names)]
}
