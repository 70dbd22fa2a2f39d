import { parseClassName } from '../classes/class-name'
import { type ClassRef, type FileNaming, isSelector, partsOf } from '../classes/class-ref'
import { readClassUses, scriptRangesOf } from '../classes/class-uses'
import { refsInStyle } from '../classes/refs/in-styles'
import { nameFromPath } from '../component/script/block-name'
import { hasScriptSrc } from '../component/sfc/component'
import { type FileModel, readModel } from '../project/file-model'
import { readFileStyles } from '../project/file-styles'
import { makerKeysOf, ProjectFiles } from '../project/project-files'
import { blockClass } from '../runtime/names'
import { joined } from '../source/lists'
import { memoize } from '../source/memoize'
import { identityOf } from '../source/paths'
import type { Range, SourceFile } from '../source/source-file'
import { isExact } from '../source/unknown'
import type { Style } from '../stylesheet/model'
import { isStylesheet, sourceKindOf } from '../workspace/file-kinds'
import { blockKey, loaderKey, nameEndings, styleKey, wordKey } from '../workspace/keys'
import type { View } from '../workspace/view'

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
export interface RefsOfFile {
  refs: ClassRef[]
  homes: string[]
}

function doubtOf({ component, uses, kind, file }: FileModel): Doubt | undefined {
  if (!component) return undefined
  const [problem] = component.problems.filter(({ rule }) => rule !== 'vue-bem/limit')
  if (problem && component.template.incomplete) return { range: problem.range, reason: 'syntax' }

  const [script = file.range(0, 0)] = scriptRangesOf(component)
  if (component.script.incomplete && !hasScriptSrc(component))
    return { range: script, reason: 'syntax' }
  const lacksBlock = kind === 'sfc' && uses.usesBem && !uses.block.name
  return lacksBlock ? { range: script, reason: 'block' } : undefined
}

/** A script that is being typed does not tell the block, but the styles or the file's name may. */
function likelyBlock({ file, options }: FileModel, styles: Style[]): string {
  const { settings } = options
  const own = styles.filter(({ range }) => range.file.path === file.path)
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

  readonly files: ProjectFiles

  /** @param start The real path of the file that the query starts from. */
  constructor(
    readonly view: View,
    private readonly start: string,
  ) {
    this.files = ProjectFiles.around(view, start)
    this.model = memoize(async path => {
      // Each file comes under its real path, so that two ways to it give the same places.
      const file = view.read(identityOf(path))
      return file && readModel(view, file)
    })
    this.uses = memoize(path => this.readUses(path))
    this.styles = memoize(path => this.readStyles(path))
  }

  /** A reader of the project as it would be with these texts. */
  withTexts(files: SourceFile[]): Reader {
    return new Reader(this.view.withTexts(files), this.start)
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
  async around(path: string): Promise<RefsOfFile> {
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
    const mayBeLoaded = ['sheet', 'markup', 'pug'].includes(sourceKindOf(path) ?? '')
    const loaders = mayBeLoaded ? this.filesUnder([loaderKey(path)]) : []
    return loaders.filter(other => !isStylesheet(other))
  }

  /** The files whose styles may be about the block of a reference. */
  filesStyling(ref: ClassRef): string[] {
    return this.filesUnder(nameEndings(partsOf(ref).block).map(styleKey))
  }

  /** The files that may write or name a class of the block of a reference. */
  filesUsing(ref: ClassRef): string[] {
    const { naming } = ref.names
    const { block } = partsOf(ref)
    const names = [block, block.slice(naming.namespace.length)]
    const blocks = [...nameEndings(block), parseClassName(block, naming).block]
    const keys = [...names.map(wordKey), ...blocks.map(blockKey), ...makerKeysOf(block, naming)]
    return this.filesUnder(keys)
  }

  /** The real paths of all files whose text passes a test. */
  filesWhere(test: (text: string) => boolean): string[] {
    return this.filesUnder().filter(path => test(this.view.textAt(path)))
  }

  /** Real paths, each once. */
  filesUnder(keys?: string[]): string[] {
    return [...new Set(this.files.under(keys).flatMap(path => this.view.locate(path) ?? []))].sort()
  }

  private async readUses(path: string): Promise<Found> {
    const model = await this.model(path)
    if (!model) return { refs: [] }
    const { component, kind, options, importedTypes } = model
    let { uses } = model
    if (component && kind === 'sfc' && !uses.block.name) {
      const block = likelyBlock(model, (await this.styles(path)).styles)
      uses = readClassUses(component, options, importedTypes, block)
    }
    return { refs: uses.refs(), doubt: doubtOf(model) }
  }

  private async readStyles(path: string): Promise<FoundInStyles> {
    const model = await this.model(path)
    if (!model) return { refs: [], styles: [] }
    const { styles, fault } = await readFileStyles(this.view, model)
    const names: FileNaming = { naming: model.options.settings, block: model.uses.block.name }
    const refs = joined(styles.map(style => refsInStyle(style, names)))
    return { refs, styles, doubt: fault && { range: fault, reason: 'syntax' } }
  }
}
