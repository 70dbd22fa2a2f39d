import { extname } from 'node:path'
import type { Component } from '../../component/sfc/component'
import type { SourceFile } from '../../source/source-file'
import type { Import } from '../../stylesheet/imports'
import { languageOf } from '../../stylesheet/syntaxes/syntax'
import { findSheets } from './find-sheet'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheet'
import type { SheetStore } from './sheet-store'
import type { StyleSetup } from './style-setup'

/** A file is named in full in a script, but for a query, which asks for it as text or as a URL. */
export function styleImportsOf({ script }: Component): string[] {
  return script.programs
    .flatMap(({ body }) => body)
    .filter(statement => statement.type === 'ImportDeclaration')
    .filter(({ specifiers }) => !specifiers.length)
    .map(({ source }) => source.value)
    .filter(request => languageOf(extname(request).slice(1)))
}

/** Follows imports for the check of one file. */
export class Importer {
  /** The real paths of all that it has read. */
  readonly paths: Set<string> = new Set()
  private readonly sheets = new Map<string, Sheet | undefined>()

  /** @param unsaved Gives a file whose text is not that on the disk. */
  constructor(
    readonly store: SheetStore,
    readonly setup: StyleSetup,
    private readonly unsaved?: (path: string) => SourceFile | undefined,
  ) {}

  async target({ request }: Import, { file, language }: Sheet): Promise<Sheet | undefined> {
    return this.read(await this.store.find(request, file.path, language, this.setup))
  }

  async scriptTarget(request: string, importer: string): Promise<Sheet | undefined> {
    return this.read(await this.store.find(request, importer, 'css', this.setup))
  }

  /**
   * All that a sheet leads to, each once and after what it imports itself, as its CSS would be.
   *
   * @param follows Which imports to follow.
   */
  async closure(root: Sheet, follows: (item: Import) => boolean = () => true): Promise<Closure> {
    const closure: Closure = { sheets: [], missesSome: false }
    const seen = new Set([root])
    const visit = async (sheet: Sheet): Promise<void> => {
      for (const item of sheet.imports.filter(follows)) {
        const targets = await this.targets(item, sheet)
        closure.missesSome ||= !targets.length
        for (const target of targets) {
          if (seen.has(target)) continue
          seen.add(target)
          await visit(target)
          closure.sheets.push(target)
        }
      }
    }
    await visit(root)
    return closure
  }

  /** Stylus takes a pattern, and so does Sass with a glob importer. */
  private async targets(item: Import, sheet: Sheet): Promise<Sheet[]> {
    if (!item.request.includes('*')) return [(await this.target(item, sheet)) ?? []].flat()
    this.store.inputs.note('sheets', item.request, sheet.file.path, sheet.language)
    const paths = await findSheets(item.request, sheet.file.path, sheet.language)
    return paths.flatMap(path => this.read(path) ?? [])
  }

  private read(path: string | undefined): Sheet | undefined {
    if (!path) return undefined
    if (!this.sheets.has(path)) {
      const unsaved = this.unsaved?.(path)
      this.paths.add(path)
      this.sheets.set(path, unsaved ? sheetOfSource(sourceOfFile(unsaved)) : this.store.read(path))
    }
    return this.sheets.get(path)
  }
}

export interface Closure {
  sheets: Sheet[]
  /** An import leads to no file that we can read. */
  missesSome: boolean
}
