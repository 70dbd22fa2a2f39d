// A stylesheet's CSS depends on the files that import it: on their variables, and on the rule that
// they import it in.
import { readComponent } from '../../component/sfc/component'
import { refusal } from '../../source/limits'
import { isNested } from '../../stylesheet/imports'
import { isCheckable, isStylesheet } from '../../workspace/file-kinds'
import { loaderKey } from '../../workspace/keys'
import type { View } from '../../workspace/view'
import { readHooksFor } from '../file-model'
import { ProjectFiles } from '../project-files'
import { Importer } from './importer'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheet'

/** One place where a file loads a stylesheet. */
export interface Load {
  /** The real path of the file that loads it. */
  path: string
  isInRule: boolean
  /** False for an import that we cannot follow, and that ends in the sheet's name. */
  isCertain: boolean
}

/** The files whose CSS a stylesheet is a part of. */
export interface Entries {
  /** Those that no other file imports, and so are compiled. It may be the sheet alone. */
  entries: string[]
  /** Some file imports it, or one of its importers, inside a rule. */
  isImportedInRule: boolean
}

/** The styles of an SFC, or the one of a stylesheet. */
export async function sheetsOfFile(view: View, path: string): Promise<Sheet[]> {
  const file = view.read(path)
  if (!file || refusal(file)) return []
  const sources = isStylesheet(path)
    ? [sourceOfFile(file)]
    : (await readComponent(file, view.settingsOf(path), readHooksFor(view, path))).styles
  return sources.flatMap(source => sheetOfSource(source) ?? [])
}

async function loadsIn(view: View, path: string, sheetPath: string): Promise<Load[]> {
  const importer = new Importer(view, path)
  const isTheSheet = ({ file }: Sheet): boolean => view.locate(file.path) === sheetPath
  const loads: Load[] = []
  for (const sheet of await sheetsOfFile(view, path)) {
    if (isTheSheet(sheet)) loads.push({ path, isInRule: false, isCertain: true })
    for (const item of sheet.imports) {
      const target = await importer.target(item, sheet)
      const mayLoadIt = target
        ? isTheSheet(target)
        : loaderKey(item.request) === loaderKey(sheetPath)
      if (!mayLoadIt) continue
      loads.push({
        path,
        isInRule: isNested(item, sheet.code, sheet.language),
        isCertain: !!target,
      })
    }
  }
  return loads
}

/** Where a sheet is imported, or is a `<style src>`. It takes a real path. */
export function loadsOf(files: ProjectFiles, sheetPath: string): Promise<Load[]> {
  return files.shared(['loads', sheetPath], async files => {
    const candidates = files.under([loaderKey(sheetPath)]).filter(isCheckable)
    const loads: Load[] = []
    for (const path of candidates.flatMap(candidate => files.view.locate(candidate) ?? [])) {
      if (path !== sheetPath) loads.push(...(await loadsIn(files.view, path, sheetPath)))
    }
    return loads
  })
}

export async function entriesFor(view: View, path: string): Promise<Entries> {
  const start = isStylesheet(path) ? view.locate(path) : undefined
  if (!start) return { entries: [path], isImportedInRule: false }

  const files = ProjectFiles.around(view, start)
  const found: Entries = { entries: [], isImportedInRule: files.isTooLarge }
  const reached = new Set([start])
  // The loop also meets the paths that it adds.
  for (const imported of reached) {
    const loads = isStylesheet(imported) ? await loadsOf(files, imported) : []
    for (const load of loads) reached.add(load.path)
    found.isImportedInRule ||= loads.some(({ isInRule }) => isInRule)
    if (!loads.some(({ isCertain }) => isCertain)) found.entries.push(imported)
  }
  return found
}
