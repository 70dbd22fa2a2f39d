// A partial may take its variables and mixins from the sheet that imports it. So we compile that
// entry, once for all its partials.
import type { StyleHints } from '../../stylesheet/build-state'
import type { Emitted } from '../../stylesheet/compile/markers'
import { hasUnresolved } from '../../stylesheet/compile/unknown-bodies'
import type { Style } from '../../stylesheet/model'
import { rereadStyle } from '../../stylesheet/read-style'
import { View } from '../../workspace/view'
import { ProjectFiles } from '../project-files'
import { Importer } from '../sheets/importer'
import { entryFilesOf, sheetsOfFile } from '../sheets/importers'
import { isInstalled, sheetOfStyle } from '../sheets/sheet'
import { dependsOnOthers, resolveStyles } from './resolve-styles'

/** A theme may be imported by every component. Compiling a few of them shows its selectors. */
const MAX_ENTRIES = 4

/** By real path, what compiling an entry shows of each sheet of the project that it imports. */
async function compileEntry(view: View, entry: string): Promise<Map<string, StyleHints>> {
  const byPath = new Map<string, StyleHints>()
  const importer = new Importer(view, entry)
  for (const root of await sheetsOfFile(view, entry)) {
    const { sheets } = await importer.closure(root, ({ emits }) => emits)
    const partials = sheets.filter(sheet => !isInstalled(sheet.file.path, entry) && sheet.style())
    const { hints } = await resolveStyles(root, partials, importer)
    for (const [{ file }, learned] of hints) byPath.set(view.locate(file.path)!, learned)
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

/**
 * The style of a whole stylesheet, with the selectors that it has in its entries. Gives nothing if
 * the sheet has no entry that resolves them.
 */
export async function resolveInEntries(view: View, style: Style): Promise<Style | undefined> {
  const { file } = style.range
  const path = view.locate(file.path)
  if (!path || style.module || !dependsOnOthers(sheetOfStyle(style))) return undefined

  const search = view.inner()
  const isSaved = !view.hasOwnTexts && search.read(path)?.text === file.text
  const entries = await entryFilesOf(ProjectFiles.around(search, path), path)
  const found: StyleHints[] = []
  for (const entry of entries.slice(0, MAX_ENTRIES)) {
    const byPath = isSaved
      ? await search.shared(['compiled entry', entry], view => compileEntry(view, entry))
      : await compileEntry(search.withTexts([file]), entry)
    const hints = byPath.get(path)
    if (!hints) continue
    if (hints.emitted) found.push(hints)
    else if (needsOnlyMixins(style, hints)) return rereadStyle(style, hints)
  }
  return found.length ? rereadStyle(style, merged(found)) : undefined
}

/** A breakpoint mixin keeps its selector, which its definition shows without a compiler. */
function needsOnlyMixins(style: Style, hints: StyleHints): boolean {
  return !hasUnresolved(rereadStyle(style, hints))
}
