// Finds the files that import a stylesheet. The CSS of the sheet depends on their variables, and on
// any rule around the import.
import { basename } from 'node:path'
import { readComponent } from '../../component/sfc/component'
import { refusal } from '../../source/limits'
import { isNested, isRemote } from '../../stylesheet/imports'
import { isCheckable, isStylesheet } from '../../workspace/file-kinds'
import { IMPORTS_IN_RULE, loaderKey } from '../../workspace/keys'
import type { View } from '../../workspace/view'
import { readHooksFor } from '../file-model'
import { ProjectFiles } from '../project-files'
import { ProjectSetup } from '../setup/project-setup'
import { findSheet } from './find-sheet'
import { type Closure, Importer } from './importer'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheet'

/** A file that imports a stylesheet, or has it as a `<style src>`. */
interface ImportingFile {
  path: string
  /** False if the import cannot be resolved, and only ends in the name of the sheet. */
  isCertain: boolean
}

/** How the project uses a stylesheet. */
export interface SheetUsage {
  /** The files to compile to get its CSS. This is the sheet itself if nothing imports it. */
  entries: string[]
  /** Whether it is imported inside a rule, directly or through other sheets. */
  nesting: 'top level' | 'nested' | 'unknown'
}

/** The `<style>` sections of an SFC, or the whole of a stylesheet. */
export async function sheetsOfFile(view: View, path: string): Promise<Sheet[]> {
  const file = view.read(path)
  if (!file || refusal(file)) return []
  const sources = isStylesheet(path)
    ? [sourceOfFile(file)]
    : (await readComponent(file, view.settingsOf(path), readHooksFor(view, path))).styles
  return sources.flatMap(source => sheetOfSource(source) ?? [])
}

/** The real paths of the stylesheets and SFCs under some keys. */
const stylesUnder = (files: ProjectFiles, keys: string[]): string[] =>
  files
    .under(keys)
    .filter(isCheckable)
    .flatMap(listed => files.view.locate(listed) ?? [])

interface Loaded {
  /** The real paths of a file's styles, and of the sheets that those import. */
  paths: Set<string>
  /** The `loaderKey` of each import that leads nowhere. */
  lostKeys: Set<string>
}

/** An entry may import hundreds of partials, and each of them asks who loads it. */
function loadedBy(view: View, path: string): Promise<Loaded> {
  return view.shared(['loaded by', path], async view => {
    const loaded: Loaded = { paths: new Set(), lostKeys: new Set() }
    const setup = new ProjectSetup(view, path)
    for (const { file, language, imports } of await sheetsOfFile(view, path)) {
      loaded.paths.add(view.locate(file.path) ?? file.path)
      for (const { request } of imports) {
        const target = await findSheet(view, { request, importer: file.path, language }, setup)
        if (target) loaded.paths.add(target)
        else loaded.lostKeys.add(loaderKey(request))
      }
    }
    return loaded
  })
}

/** Only finds the imports that spell the name of the sheet. It takes a real path. */
export function loadsOf(files: ProjectFiles, sheetPath: string): Promise<ImportingFile[]> {
  return files.shared(['loads', sheetPath], async files => {
    const keys = files.loaderKeysOf(sheetPath)
    const found: ImportingFile[] = []
    for (const path of stylesUnder(files, keys).filter(other => other !== sheetPath)) {
      const { paths, lostKeys } = await loadedBy(files.view, path)
      const isCertain = paths.has(sheetPath)
      if (isCertain || keys.some(key => lostKeys.has(key))) found.push({ path, isCertain })
    }
    return found
  })
}

/**
 * The files that a bundler compiles to get the CSS of a sheet: those that import it, directly or
 * not, and that nothing imports. Stylesheets come before SFCs. It takes a real path.
 */
export async function entryFilesOf(files: ProjectFiles, sheetPath: string): Promise<string[]> {
  const reached = new Set([sheetPath])
  const entries: string[] = []
  // The loop also visits the paths that it adds.
  for (const path of reached) {
    const loads = isStylesheet(path) ? await loadsOf(files, path) : []
    const importers = loads.filter(({ isCertain }) => isCertain)
    for (const importer of importers) reached.add(importer.path)
    if (!importers.length && path !== sheetPath) entries.push(path)
  }
  return [...entries.filter(isStylesheet), ...entries.filter(path => !isStylesheet(path))]
}

/** For each style of the project, all the sheets that it imports inside a rule. */
function nestedImports(files: ProjectFiles): Promise<(Closure & { path: string })[]> {
  return files.shared(['nested imports'], async files => {
    const found: (Closure & { path: string })[] = []
    for (const path of stylesUnder(files, [IMPORTS_IN_RULE])) {
      for (const sheet of await sheetsOfFile(files.view, path)) {
        const imports = sheet.imports.filter(item => isNested(item, sheet.code, sheet.language))
        const importer = new Importer(files.view, path)
        const closure = await importer.closure(
          { ...sheet, imports },
          item => !isRemote(item.request),
        )
        found.push({ ...closure, path })
      }
    }
    return found
  })
}

export async function usageOf(view: View, path: string): Promise<SheetUsage> {
  const start = isStylesheet(path) ? view.locate(path) : undefined
  if (!start) return { entries: [path], nesting: 'top level' }

  const files = ProjectFiles.around(view, start)
  const nested = await nestedImports(files)
  const nestingIt = nested.filter(({ sheets }) => sheets.some(({ file }) => file.path === start))
  const reached = new Set([start, ...nestingIt.map(({ path }) => path)])
  const entries: string[] = []
  // The loop also visits the paths that it adds.
  for (const imported of reached) {
    const loads = isStylesheet(imported) ? await loadsOf(files, imported) : []
    for (const load of loads) reached.add(load.path)
    if (!loads.some(({ isCertain }) => isCertain)) entries.push(imported)
  }

  // A partial is made to be imported, perhaps by a file that git ignores.
  const lacksImporter = basename(start).startsWith('_') && reached.size === 1
  const isUnknown = files.isTooLarge || lacksImporter || nested.some(item => item.missing.length)
  if (isUnknown) return { entries, nesting: 'unknown' }
  return { entries, nesting: nestingIt.length ? 'nested' : 'top level' }
}
