// A build checks the stylesheets that it loads. The bundler never shows us a partial, so each file
// also brings the problems of the sheets that it imports.
import type { Component } from '../component/sfc/component'
import { Importer } from '../project/sheets/importer'
import { sheetsOfFile } from '../project/sheets/importers'
import { sheetOfSource } from '../project/sheets/sheet'
import type { SourceFile } from '../source/source-file'
import type { View } from '../workspace/view'
import type { Analysis, CheckContext } from './analyse-sfc'

/** An SFC with none of these loads no stylesheet, and need not be parsed. */
const MAY_LOAD_SHEETS = /@(?:use|forward|import|require)\b|\bload-css\(|<style\s[^<>]*\bsrc\b/

/** The real paths of the sheets whose CSS a file's styles bring into the build. */
async function sheetsLoadedBy(
  file: SourceFile,
  component: Component | undefined,
  view: View,
): Promise<string[]> {
  if (!MAY_LOAD_SHEETS.test(file.text)) return []

  const roots = component
    ? component.styles.flatMap(source => sheetOfSource(source) ?? [])
    : await sheetsOfFile(view, file.path)
  const importer = new Importer(view, file.path)
  const loaded = roots.filter(root => root.file.path !== file.path)
  for (const root of roots)
    loaded.push(...(await importer.closure(root, ({ emits }) => emits)).sheets)
  return [...new Set(loaded.flatMap(sheet => view.locate(sheet.file.path) ?? []))]
}

/** The real paths of the sheets that a file brings into a build, and that its check has left out. */
export async function uncheckedSheetsOf(
  file: SourceFile,
  { component, checkedSheets = [] }: Analysis,
  { view, options }: CheckContext,
): Promise<string[]> {
  if (!options.rules.length) return []
  const checked = checkedSheets.map(path => view.locate(path))
  const loaded = await sheetsLoadedBy(file, component, view)
  return loaded.filter(path => !checked.includes(path) && options.includesSheet(path))
}
