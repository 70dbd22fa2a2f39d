import { parseClassName } from '../classes/class-name'
import { isSelector, partsOf, type ClassRef, type FileNaming } from '../classes/class-ref'
import { readClassUses, scriptRangesOf } from '../classes/class-uses'
import { refsInStyle } from '../classes/refs/in-styles'
import { nameFromPath } from '../component/script/block-name'
import { hasScriptSrc } from '../component/sfc/component'
import { readModel, type FileModel } from '../project/file-model'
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
import { blockKey, loaderKey, nameEndings, wordKey, styleKeysOf } from '../workspace/keys'
import type { View } from '../workspace/view'

/** Thousands of components may import a sheet of variables. Reading a few of them is enough. */
const MAX_OWNERS = 5

/** Why references may be missing: the file has a syntax error, or its block is set at run time. */
export interface Doubt {
  range: Range
  reason: 'syntax' | 'block'
}

interface FileRefs {
  refs: ClassRef[]
  doubt?: Doubt
}

type ByPath<Value> = (path: string) => Promise<Value>

function doubtOf({ component, uses, kind, file }: FileModel): Doubt | undefined {
  if (!component) return undefined
  const problem = component.problems.find(({ rule }) => rule !== 'vue-bem/limit')
  if (problem && component.template.incomplete) return { range: problem.range, reason: 'syntax' }

  const [script = file.range(0, 0)] = scriptRangesOf(component)
  const isBroken = component.script.incomplete && !hasScriptSrc(component)
  if (isBroken) return { range: script, reason: 'syntax' }
  const lacksBlock = kind === 'sfc' && uses.usesBem && !uses.block.name
  return lacksBlock ? { range: script, reason: 'block' } : undefined
}

/** While the script does not parse, guess the block from the styles and the name of the file. */
function likelyBlock({ file, options: { settings } }: FileModel, inStyles: ClassRef[]): string {
  const named = blockClass(nameFromPath(file.path) ?? '', settings)
  const blocks = inStyles
    .filter(({ name, range }) => isExact(name) && range.file.path === file.path)
    .map(ref => partsOf(ref).block)
  return blocks.includes(named) ? named : (blocks[0] ?? named)
}

/** Finds the references to classes. It caches each file, so make a new reader for each query. */
export class Reader {
  readonly files: ProjectFiles

  /** @param start The real path of the file that the query starts from. */
  constructor(
    readonly view: View,
    private readonly start: string,
  ) {
    this.files = ProjectFiles.around(view, start)
  }

  readonly model: ByPath<FileModel | undefined> = memoize(async path => {
    // Use the real path, so that a file and a link to it give the same ranges.
    const file = this.view.read(identityOf(path))
    return file && readModel(this.view, file)
  })

  /** The references in a file's template and script, and in its `<template src>`. */
  readonly uses: ByPath<FileRefs> = memoize(async path => {
    const model = await this.model(path)
    if (!model) return { refs: [] }
    const { component, kind, options, importedTypes } = model
    let { uses } = model
    if (component && kind === 'sfc' && !uses.block.name) {
      const block = likelyBlock(model, (await this.styles(path)).refs)
      uses = readClassUses(component, options, importedTypes, block)
    }
    return { refs: uses.refs(), doubt: doubtOf(model) }
  })

  /** The references in a file's styles, and in all that they import. */
  readonly styles: ByPath<FileRefs & { styles: Style[] }> = memoize(async path => {
    const model = await this.model(path)
    if (!model) return { refs: [], styles: [] }
    const { styles, fault } = await readFileStyles(this.view, model)
    const names: FileNaming = { naming: model.options.settings, block: model.uses.block.name }
    const refs = joined(styles.map(style => refsInStyle(style, names)))
    return { refs, styles, doubt: fault && { range: fault, reason: 'syntax' as const } }
  })

  /** A reader of the project as it would be with these texts. */
  withTexts(files: SourceFile[]): Reader {
    return new Reader(this.view.withTexts(files), this.start)
  }

  async usesIn(paths: string[]): Promise<ClassRef[]> {
    const found = await Promise.all([...new Set(paths)].map(this.uses))
    return joined(found.map(({ refs }) => refs))
  }

  async stylesIn(paths: string[]): Promise<{ refs: ClassRef[]; styles: Style[] }> {
    const found = await Promise.all([...new Set(paths)].map(this.styles))
    return {
      refs: joined(found.map(item => item.refs)),
      styles: found.flatMap(item => item.styles),
    }
  }

  /**
   * The references that are written in a file. A `<template src>`, or a sheet that starts with
   * `&__title`, gets its block from a component. So `sources` has the file and those components.
   */
  async inFile(path: string): Promise<{ refs: ClassRef[]; sources: string[] }> {
    const readFrom = async (paths: string[]): Promise<ClassRef[]> => {
      const refs = [...(await this.usesIn(paths)), ...(await this.stylesIn(paths)).refs]
      return refs.filter(({ range }) => range.file.path === path)
    }
    const own = await readFrom([path])
    const isSheet = (await this.model(path))?.kind === 'sheet'
    const isResolved = isSheet && own.filter(isSelector).every(({ name }) => isExact(name))
    const owners = isResolved ? [] : this.ownersOf(path).slice(0, MAX_OWNERS)
    const seen = await readFrom(owners)
    return { refs: [...own, ...seen], sources: seen.length ? [path, ...owners] : [path] }
  }

  /** The components that may load a file as their template or as a style. */
  ownersOf(path: string): string[] {
    const mayBeLoaded = ['sheet', 'markup', 'pug'].includes(sourceKindOf(path) ?? '')
    const loaders = mayBeLoaded ? this.filesUnder([loaderKey(path)]) : []
    return loaders.filter(other => !isStylesheet(other))
  }

  /** The files that may have selectors for the block of a reference. */
  filesStyling(ref: ClassRef): string[] {
    return this.filesUnder(styleKeysOf(partsOf(ref).block))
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

  /** The real paths of the files under any of these keys. By default, all files. */
  filesUnder(keys?: string[]): string[] {
    return [...new Set(this.files.under(keys).flatMap(path => this.view.locate(path) ?? []))].sort()
  }
}
