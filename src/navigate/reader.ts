import { parseClassName } from '../classes/class-name'
import { type ClassRef, type FileNaming, isSelector, partsOf } from '../classes/class-ref'
import { readClassUses, scriptRangesOf } from '../classes/class-uses'
import type { TextKind } from '../classes/no-class'
import { refsInStyle } from '../classes/refs/in-styles'
import { readTextUses } from '../classes/text-uses'
import { nameFromPath } from '../component/script/block-name'
import { hasScriptSrc } from '../component/sfc/component'
import { helperHint } from '../project/class-index/hints'
import { endKeys, sheetKey, styleKey, templateKey } from '../project/class-index/keys'
import { toQuestion } from '../project/class-index/question'
import { sourceKindOf } from '../project/class-index/sources'
import { isStylesheet } from '../project/file-kinds'
import { blockClass } from '../runtime/names'
import { joined } from '../source/lists'
import { memoize } from '../source/memoize'
import { identityOf } from '../source/paths'
import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import type { Style } from '../stylesheet/model'
import type { FileModel, Sources } from './sources'

/** A sheet of variables may have thousands of users, and a few tell all that they can. */
const MAX_OWNERS = 5

/** Why the references of a file may not be all, or not the right ones. */
export interface Doubt {
  range: Range
  reason: 'syntax' | 'block'
}

export interface Found {
  refs: ClassRef[]
  doubt?: Doubt
}

export interface FoundInStyles extends Found {
  styles: Style[]
}

/** What stands in one file, and the files whose readings show it: itself, and its owners. */
export interface Surroundings {
  refs: ClassRef[]
  homes: string[]
}

function doubtOf({ code, kind, file }: FileModel): Doubt | undefined {
  const { component, uses } = code!
  const [problem] = component.problems.filter(({ rule }) => rule !== 'vue-bem/limit')
  if (problem && component.template.incomplete) return { range: problem.range, reason: 'syntax' }

  const [script = file.range(0, 0)] = scriptRangesOf(component)
  if (component.script.incomplete && !hasScriptSrc(component))
    return { range: script, reason: 'syntax' }
  const lacksBlock = kind === 'sfc' && uses.usesBem && !uses.block.name
  return lacksBlock ? { range: script, reason: 'block' } : undefined
}

/** A script that is being typed does not tell the block, but the styles or the file's name may. */
async function likelyBlock({ file, options, styles }: FileModel): Promise<string> {
  const { settings } = options
  const own = (await styles()).styles.filter(({ range }) => range.file.path === file.path)
  const named = blockClass(nameFromPath(file.path) ?? '', settings)
  const blocks = own
    .flatMap(style => refsInStyle(style, { naming: settings }))
    .filter(({ name }) => isExact(name))
    .map(({ name }) => parseClassName(name, settings).block)
  return blocks.includes(named) ? named : (blocks[0] ?? named)
}

/** Finds the references of a project. It reads each file once, so keep it only for one query. */
export class Reader {
  readonly model: (path: string) => Promise<FileModel | undefined>
  /** The references outside a file's styles, with those of its `<template src>`. */
  readonly uses: (path: string) => Promise<Found>
  /** The references in a file's styles, and in all that they import. */
  readonly styles: (path: string) => Promise<FoundInStyles>

  constructor(readonly sources: Sources) {
    this.model = memoize(sources.read)
    this.uses = memoize(path => this.readUses(path))
    this.styles = memoize(path => this.readStyles(path))
  }

  async usesIn(paths: string[]): Promise<ClassRef[]> {
    const found = await Promise.all(paths.map(this.uses))
    return joined(found.map(({ refs }) => refs))
  }

  async stylesIn(paths: string[]): Promise<ClassRef[]> {
    const found = await Promise.all(paths.map(this.styles))
    return joined(found.map(({ refs }) => refs))
  }

  /** A `<template src>`, and a sheet that starts with `&__title`, only have classes in a component. */
  async around(path: string): Promise<Surroundings> {
    const isHere = ({ range }: ClassRef): boolean => range.file.path === path
    const own = [...(await this.usesIn([path])), ...(await this.stylesIn([path]))].filter(isHere)
    const isResolved = own.filter(isSelector).every(({ name }) => isExact(name))
    if ((await this.model(path))?.kind === 'sheet' && isResolved) {
      return { refs: own, homes: [path] }
    }
    const owners = this.ownersOf(path).slice(0, MAX_OWNERS)
    const seen = [...(await this.usesIn(owners)), ...(await this.stylesIn(owners))].filter(isHere)
    return { refs: [...own, ...seen], homes: seen.length ? [path, ...owners] : [path] }
  }

  /** The components that may have a file as their template, or among their styles. */
  ownersOf(path: string): string[] {
    const kind = sourceKindOf(path, true)
    if (kind === 'sheet')
      return this.filesUnder([sheetKey(path)]).filter(other => !isStylesheet(other))
    return kind === 'markup' || kind === 'pug' ? this.filesUnder([templateKey(path)]) : []
  }

  /** The files whose styles may be about the block of a reference. */
  filesStyling(ref: ClassRef): string[] {
    return this.filesUnder(endKeys(partsOf(ref).block).map(styleKey))
  }

  /** The files that may write or name a class of the block of a reference. */
  filesUsing({ name, names }: ClassRef): string[] {
    const { blockKeys, wordKeys } = toQuestion(name, names.block, names.naming)
    return this.filesUnder([...blockKeys, ...wordKeys.slice(0, 1), ...blockKeys.map(helperHint)])
  }

  /** Real paths, each once. */
  filesUnder(keys: string[]): string[] {
    const table = this.sources.table()
    const files = new Set(keys.flatMap(key => table.filesUnder(key)))
    return [...new Set([...files].map(({ path }) => identityOf(path)))].sort()
  }

  private async readUses(path: string): Promise<Found> {
    const model = await this.model(path)
    if (!model || model.kind === 'sheet') return { refs: [] }
    const { file, code, kind, options } = model
    if (!code) return { refs: readTextUses(file, kind as TextKind, options).refs() }

    const lacksBlock = kind === 'sfc' && !code.uses.block.name
    const uses = lacksBlock
      ? readClassUses(code.component, options, code.importedTypes, await likelyBlock(model))
      : code.uses
    return { refs: uses.refs(), doubt: doubtOf(model) }
  }

  private async readStyles(path: string): Promise<FoundInStyles> {
    const model = await this.model(path)
    if (!model) return { refs: [], styles: [] }
    const { styles, fault } = await model.styles()
    const names: FileNaming = { naming: model.options.settings, block: model.code?.uses.block.name }
    const refs = joined(styles.map(style => refsInStyle(style, names)))
    return { refs, styles, doubt: fault && { range: fault, reason: 'syntax' } }
  }
}
