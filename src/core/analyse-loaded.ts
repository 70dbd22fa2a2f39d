// A build checks the stylesheets that it loads. The bundler never shows us a partial, so each file
// also brings the problems of the sheets that it imports.
import type { Component } from '../component/sfc/component'
import { Importer } from '../project/sheets/importer'
import { sheetsOfFile } from '../project/sheets/importers'
import { sheetOfSource } from '../project/sheets/sheet'
import { problemKey } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { View } from '../workspace/view'
import { analyse } from './analyse'
import type { Analysis, CheckContext } from './analyse-sfc'

/** An SFC with none of these loads no stylesheet, and need not be parsed. */
const MAY_LOAD_SHEETS = /@(?:use|forward|import|require)\b|\bload-css\(|<style\s[^<>]*\bsrc\b/

/** Many components may import one theme, which is checked once. */
function analyseSheet(path: string, { view, options }: CheckContext): Promise<Analysis> {
  return view.shared(['loaded sheet', path], async view => {
    const file = view.read(path)
    return file ? analyse(file, { options, view }) : { problems: [] }
  })
}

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

/** As `analyse`, with the problems of the other sheets that the file brings into a build. */
export async function analyseLoaded(file: SourceFile, context: CheckContext): Promise<Analysis> {
  const { view, options } = context
  const analysis = await analyse(file, context)
  if (!options.rules.length) return analysis

  const { component, problems } = analysis
  const own = (analysis.checkedSheets ?? []).map(path => view.locate(path))
  const seen = new Set(problems.map(problemKey))
  for (const path of await sheetsLoadedBy(file, component, view)) {
    if (own.includes(path) || !options.includesSheet(path)) continue
    const found = await analyseSheet(path, context)
    problems.push(...found.problems.filter(problem => !seen.has(problemKey(problem))))
    if (found.suppressed)
      analysis.suppressed = [...(analysis.suppressed ?? []), ...found.suppressed]
  }
  return analysis
}
