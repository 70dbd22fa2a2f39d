// A partial may take its variables and mixins from the sheet that imports it. So we compile that
// entry, once for all its partials.
import type { Gap } from '../../source/gap'
import { textOf } from '../../source/source-file'
import type { StyleHints } from '../../stylesheet/build-state'
import type { Emitted } from '../../stylesheet/compile/markers'
import {
  bodiesToMark,
  needsCompiler,
  onlyDefines,
  undefinedInclude,
} from '../../stylesheet/compile/unknown-bodies'
import { Mixins } from '../../stylesheet/mixins'
import type { Style } from '../../stylesheet/model'
import { rereadStyle } from '../../stylesheet/read-style'
import type { View } from '../../workspace/view'
import { ProjectFiles } from '../project-files'
import { Importer } from '../sheets/importer'
import { entryFilesOf, sheetsOfFile } from '../sheets/importers'
import { isInstalled, sheetOfStyle } from '../sheets/sheet'
import { inputsOf, overridableOf } from './overrides'
import { dependsOnOthers, resolveStyles } from './resolve-styles'

/** A theme may be imported by every component. Compiling a few of them shows its selectors. */
const MAX_ENTRIES = 4

/** What an entry shows of one of its partials. */
interface PartialFacts {
  hints: StyleHints
  gap?: Gap
}

/** By real path, what compiling an entry shows of each sheet of the project that it imports. */
async function compileEntry(view: View, entry: string): Promise<Map<string, PartialFacts>> {
  const byPath = new Map<string, PartialFacts>()
  const importer = new Importer(view, entry)
  for (const root of await sheetsOfFile(view, entry)) {
    const { sheets } = await importer.closure(root, ({ emits }) => emits)
    const partials = sheets.filter(sheet => !isInstalled(sheet.file.path, entry) && sheet.style())
    const resolved = await resolveStyles(root, partials, importer)
    for (const [sheet, hints] of resolved.hints) {
      byPath.set(view.locate(sheet.file.path)!, { hints, gap: resolved.gaps.get(sheet) })
    }
  }
  return byPath
}

/** Two entries may give a partial different variables. It then has the selectors of both. */
function merged(all: StyleHints[]): StyleHints {
  const emitted: Emitted = new Map()
  for (const [offset, selectors] of all.flatMap(hints => [...(hints.emitted ?? [])])) {
    emitted.set(offset, [...new Set([...(emitted.get(offset) ?? []), ...selectors])])
  }
  return { ...all[0], emitted }
}

/** It imports its own mixins, and they make no names, as with a mixin for a media query. */
async function needsNoEntry(view: View, style: Style): Promise<boolean> {
  const sheet = sheetOfStyle(style)
  if (!sheet.imports.length || overridableOf(sheet).length) return false
  // The user's `additionalData` may throw, which the bundler reports.
  const inputs = await inputsOf(sheet, new Importer(view, sheet.file.path)).catch(() => undefined)
  if (!inputs || inputs.missing.length) return false
  const mixins = new Mixins(inputs.sheets)
  return !undefinedInclude(style, mixins) && !needsCompiler(style, mixins)
}

/** A whole stylesheet with the selectors that it has in its entries, or what stopped them. */
export async function resolveInEntries(
  view: View,
  style: Style,
): Promise<{ style?: Style; gap?: Gap }> {
  const { file } = style.range
  const path = view.locate(file.path)
  if (!path || style.module || !dependsOnOthers(sheetOfStyle(style))) return {}

  // A kit's mixins are not worth compiling for, unless one of them spells a block of its own.
  const spellsClass = bodiesToMark(style).some(({ range }) => textOf(range).startsWith('.'))
  if (style.rules.length && onlyDefines(style) && !spellsClass) return {}
  if (await needsNoEntry(view, style)) return {}

  const search = view.inner()
  const isSaved = !view.hasOwnTexts && search.read(path)?.text === file.text
  const entries = await entryFilesOf(ProjectFiles.around(search, path), path)
  const found: PartialFacts[] = []
  for (const entry of entries.slice(0, MAX_ENTRIES)) {
    const byPath = isSaved
      ? await search.shared(['compiled entry', entry], view => compileEntry(view, entry))
      : await compileEntry(search.withTexts([file]), entry)
    if (byPath.has(path)) found.push(byPath.get(path)!)
  }

  const resolved = found.filter(({ gap }) => !gap).map(({ hints }) => hints)
  return resolved.length ? { style: rereadStyle(style, merged(resolved)) } : { gap: found[0]?.gap }
}
