import { extname } from 'node:path'
import type { Component } from '../../component/sfc/component'
import { refusal } from '../../source/limits'
import { memoize, memoizeWeakly } from '../../source/memoize'
import type { SourceFile } from '../../source/source-file'
import type { Import } from '../../stylesheet/imports'
import { languageOf } from '../../stylesheet/syntaxes/syntax'
import type { Language } from '../../stylesheet/syntaxes/types'
import type { StyleSetup } from '../../workspace/style-setup'
import type { View } from '../../workspace/view'
import { ProjectSetup } from '../setup/project-setup'
import { findSheet, findSheets } from './find-sheet'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheet'

/** The stylesheets that a script imports. With a query, such as `?raw`, the CSS is not applied. */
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
  readonly project: ProjectSetup

  /** @param path That file's path. Its settings also hold for all that it imports. */
  constructor(
    readonly view: View,
    path: string,
  ) {
    this.project = new ProjectSetup(view, path)
  }

  get setup(): StyleSetup {
    return this.project.current
  }

  async target({ request }: Import, { file, language }: Sheet): Promise<Sheet | undefined> {
    return this.find(request, file.path, language)
  }

  async scriptTarget(request: string, importer: string): Promise<Sheet | undefined> {
    return this.find(request, importer, 'css')
  }

  /**
   * All sheets that a sheet imports, directly or not. Each comes once, in the order of the CSS.
   *
   * @param follows Which imports to follow.
   */
  async closure(root: Sheet, follows: (item: Import) => boolean = () => true): Promise<Closure> {
    const closure: Closure = { sheets: [], missing: [] }
    const seen = new Set([root])
    const visit = async (sheet: Sheet): Promise<void> => {
      for (const item of sheet.imports.filter(follows)) {
        const targets = await this.targets(item, sheet)
        if (!targets.length) closure.missing.push({ ...item, sheet })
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
    const { file, language } = sheet
    const lookup = { request: item.request, importer: file.path, language }
    return findSheets(this.view, lookup).flatMap(path => this.read(path) ?? [])
  }

  private async find(
    request: string,
    importer: string,
    language: Language,
  ): Promise<Sheet | undefined> {
    const path = await findSheet(this.view, { request, importer, language }, this.project)
    return path ? this.read(path) : undefined
  }

  private readonly read = memoize((path: string): Sheet | undefined => {
    this.paths.add(path)
    const file = this.view.read(path)
    return file && sheetOfFile(file)
  })
}

/** A sheet that many components import is parsed once. */
const sheetOfFile = memoizeWeakly((file: SourceFile): Sheet | undefined =>
  refusal(file) ? undefined : sheetOfSource(sourceOfFile(file)),
)

export interface Closure {
  sheets: Sheet[]
  /** The imports that lead to no file that we can read. */
  missing: (Import & { sheet: Sheet })[]
}
