import { unknownTopLevel } from '../classes/blocks/styled-block'
// A file's styles for the editor's queries: read as far as they parse, and compiled.
import type { Compiled, FileStyles, Sources } from '../navigate/sources'
import type { ResolvedOptions } from '../options/resolve'
import { sheetKey } from '../project/class-index/keys'
import { cssOf } from '../project/sheets/compile-sheet'
import type { Importer } from '../project/sheets/importer'
import { type Sheet, sheetOfSource, sourceOfFile } from '../project/sheets/sheet'
import { resolveStyles } from '../project/styles/resolve-styles'
import { readWholeStyle, type Subject } from '../project/styles/whole-style'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Surroundings } from '../style-check/engine'
import { readHalfTyped } from '../stylesheet/read-half-typed'
import { surroundingsOf } from './surroundings'

/** How many of the sheets that import a partial are tried for one that compiles. */
const MAX_ROOTS = 4

/** By real path, the texts that stand in for a project's own. */
export type Texts = Map<string, SourceFile>

export interface Reading {
  file: SourceFile
  options: ResolvedOptions
  texts: Texts
  table: Sources['table']
}

/** A sheet that leads to a partial, and the partial as that sheet's importer has read it. */
interface Root {
  root: Sheet
  partial: Sheet
  importer: Importer
}

export function surroundingsFor({ file, options, texts }: Reading): Surroundings {
  return surroundingsOf([file], options, { read: path => texts.get(path) })
}

export async function readStyles(
  sources: StyleSource[],
  subject: Subject | undefined,
  reading: Reading,
): Promise<FileStyles> {
  const results = sources.map(readHalfTyped)
  const own = results.flatMap(({ style }) => style ?? [])
  const whole = await readWholeStyle(own, subject, surroundingsFor(reading).importer)
  const fault = results.find(result => result.fault)?.fault
  return { styles: [...whole.resolved, ...whole.shared.all()], fault }
}

export async function compileStyles(sources: StyleSource[], reading: Reading): Promise<Compiled> {
  const compiled: Compiled = { css: [], paths: [] }
  for (const source of sources.filter(({ module }) => !module)) {
    const { importer } = surroundingsFor(reading)
    const sheet = sheetOfSource(source)
    const css = sheet && (await cssOf(sheet, importer))
    if (css === undefined) continue
    compiled.css.push(css)
    compiled.paths.push(source.range.file.path, ...importer.paths)
  }
  return compiled
}

/** A partial may take its mixins and variables from a sheet that imports it. Nearest first. */
async function* rootsOf(reading: Reading): AsyncGenerator<Root> {
  const { path } = reading.file
  const paths = new Set([path])
  let tried = 0
  // The loop also meets the paths that it adds.
  for (const imported of paths) {
    for (const { path: other, kind } of reading.table().filesUnder(sheetKey(imported))) {
      if (kind !== 'sheet' || paths.has(other)) continue
      const { importer } = surroundingsFor(reading)
      const root = await importer.scriptTarget(other, other)
      const partial =
        root && (await importer.closure(root)).sheets.find(({ file }) => file.path === path)
      if (!partial?.style()) continue
      paths.add(other)
      yield { root: root!, partial, importer }
      if (++tried === MAX_ROOTS) return
    }
  }
}

export async function readSheetFile(reading: Reading): Promise<FileStyles> {
  const alone = await readStyles([sourceOfFile(reading.file)], undefined, reading)
  if (!alone.styles.some(style => unknownTopLevel(style).length)) return alone
  for await (const { root, partial, importer } of rootsOf(reading)) {
    const style = (await resolveStyles(root, [partial], importer)).styles.get(partial)
    if (style && !unknownTopLevel(style).length) return { styles: [style] }
  }
  return alone
}

export async function compileSheetFile(reading: Reading): Promise<Compiled> {
  const alone = await compileStyles([sourceOfFile(reading.file)], reading)
  if (alone.css.length) return alone
  for await (const { root } of rootsOf(reading)) {
    const compiled = await compileStyles([sourceOfFile(root.file)], reading)
    if (compiled.css.length) return compiled
  }
  return alone
}
