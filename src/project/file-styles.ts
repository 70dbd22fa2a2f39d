// A file's styles for the editor's queries: read as far as they parse, and compiled.
import { unknownTopLevel } from '../classes/blocks/styled-block'
import type { Range } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Style } from '../stylesheet/model'
import { readHalfTyped } from '../stylesheet/read-half-typed'
import { isStylesheet } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import type { FileModel } from './file-model'
import { ProjectFiles } from './project-files'
import { cssOf } from './sheets/compile-sheet'
import { Importer } from './sheets/importer'
import { loadsOf } from './sheets/importers'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheets/sheet'
import { resolveStyles } from './styles/resolve-styles'
import { readWholeStyle } from './styles/whole-style'

/** A file's styles, with all that they import. */
export interface FileStyles {
  styles: Style[]
  /** Where one of its own styles does not parse. That style is read as far as possible. */
  fault?: Range
}

export interface Compiled {
  /** One text for each style that the project's Sass or Less compiles. */
  css: string[]
  /** The files that went into them. */
  paths: string[]
}

/** A sheet that imports a partial, directly or not. */
interface Parent {
  root: Sheet
  partial: Sheet
  importer: Importer
}

/** How many of the sheets that import a partial are tried, to find one that compiles. */
const MAX_PARENTS = 4

export const styleSourcesOf = ({ kind, file, component }: FileModel): StyleSource[] =>
  kind === 'sheet' ? [sourceOfFile(file)] : (component?.styles ?? [])

/** A partial may take its mixins and variables from a sheet that imports it. Nearest first. */
async function* parentsOf(view: View, { kind, file: { path } }: FileModel): AsyncGenerator<Parent> {
  if (kind !== 'sheet') return
  const files = ProjectFiles.around(view, path)
  const paths = new Set([path])
  // The loop also meets the paths that it adds.
  for (const imported of paths) {
    for (const { path: other } of await loadsOf(files, imported)) {
      if (!isStylesheet(other) || paths.has(other)) continue
      const importer = new Importer(view, other)
      const root = await importer.scriptTarget(other, other)
      const partial =
        root && (await importer.closure(root)).sheets.find(({ file }) => file.path === path)
      if (!partial?.style()) continue
      yield { root: root!, partial, importer }
      if (paths.add(other).size > MAX_PARENTS) return
    }
  }
}

export async function readFileStyles(view: View, model: FileModel): Promise<FileStyles> {
  const { file, component, uses, options } = model
  const results = styleSourcesOf(model).map(readHalfTyped)
  const owner = component && { component, uses, naming: options.settings }
  const own = results.flatMap(({ style }) => style ?? [])
  const whole = await readWholeStyle(own, owner, new Importer(view, file.path))
  const styles = [...whole.resolved, ...whole.shared.all()]

  if (styles.some(style => unknownTopLevel(style).length)) {
    for await (const { root, partial, importer } of parentsOf(view, model)) {
      const style = (await resolveStyles(root, [partial], importer)).styles.get(partial)
      if (style && !unknownTopLevel(style).length) return { styles: [style] }
    }
  }
  return { styles, fault: results.find(result => result.fault)?.fault }
}

async function compileAll(view: View, path: string, sources: StyleSource[]): Promise<Compiled> {
  const compiled: Compiled = { css: [], paths: [] }
  for (const source of sources.filter(({ module }) => !module)) {
    const importer = new Importer(view, path)
    const sheet = sheetOfSource(source)
    const css = sheet && (await cssOf(sheet, importer))
    if (css === undefined) continue
    compiled.css.push(css)
    compiled.paths.push(source.range.file.path, ...importer.paths)
  }
  return compiled
}

export async function compileFileStyles(view: View, model: FileModel): Promise<Compiled> {
  const alone = await compileAll(view, model.file.path, styleSourcesOf(model))
  if (alone.css.length) return alone
  for await (const { root } of parentsOf(view, model)) {
    const compiled = await compileAll(view, root.file.path, [sourceOfFile(root.file)])
    if (compiled.css.length) return compiled
  }
  return alone
}
