// A stylesheet's CSS depends on the files that import it: on their variables, and on the rule that
// they import it in.
import { readComponent } from '../../component/sfc/component'
import { readIfThere } from '../../component/sfc/externals'
import type { ResolvedOptions } from '../../options/resolve'
import { sheetKey } from '../../project/class-index/keys'
import { isCheckable, isStylesheet } from '../../project/file-kinds'
import { type Sheet, sheetOfSource, sourceOfFile } from '../../project/sheets/sheet'
import { refusal } from '../../source/limits'
import { identityOf, isSameFile } from '../../source/paths'
import { isNested } from '../../stylesheet/imports'
import { type Hooks, importerFor, readHooksFor } from '../surroundings'

/** The files whose CSS a stylesheet is a part of. */
export interface SheetUsers {
  /** Those that no other file imports, and so are compiled. It may be the sheet alone. */
  entries: string[]
  /** Some file imports it, or one of its importers, inside a rule. */
  isImportedInRule: boolean
}

/** The styles of an SFC, or the one of a stylesheet. */
export async function sheetsOfFile(
  path: string,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Sheet[]> {
  const file = readIfThere(path, hooks)
  if (!file || refusal(file)) return []
  const sources = isStylesheet(path)
    ? [sourceOfFile(file)]
    : (await readComponent(file, options, readHooksFor(path, options, hooks))).styles
  return sources.flatMap(source => sheetOfSource(source) ?? [])
}

/** One way in which a file loads a stylesheet. */
interface Load {
  isInRule: boolean
  /** False for an import that we cannot follow, and that ends in the sheet's name. */
  isCertain: boolean
}

async function loadsOf(
  sheetPath: string,
  userPath: string,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Load[]> {
  const importer = importerFor(options, hooks)
  const loads: Load[] = []
  for (const sheet of await sheetsOfFile(userPath, options, hooks)) {
    const isStyleSrc = isSameFile(sheet.file.path, sheetPath)
    if (isStyleSrc) loads.push({ isInRule: false, isCertain: true })
    for (const item of sheet.imports) {
      const target = await importer.target(item, sheet)
      const mayLoadIt = target
        ? isSameFile(target.file.path, sheetPath)
        : sheetKey(item.request) === sheetKey(sheetPath) && !item.request.startsWith('sass:')
      if (!mayLoadIt) continue
      loads.push({ isInRule: isNested(item, sheet.code, sheet.language), isCertain: !!target })
    }
  }
  return loads
}

export async function usersOf(
  path: string,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<SheetUsers> {
  const { classes } = options.project
  const start = isStylesheet(path) ? classes.locate(path) : undefined
  if (!start) return { entries: [path], isImportedInRule: false }

  const table = classes.wideTableFor(start, options)
  const users: SheetUsers = { entries: [], isImportedInRule: table.isTooLarge }
  const reached = new Set([start])
  // The loop also meets the paths that it adds.
  for (const imported of reached) {
    const candidates = isStylesheet(imported) ? table.filesUnder(sheetKey(imported)) : []
    let isImported = false
    for (const candidate of candidates.map(file => identityOf(file.path)).filter(isCheckable)) {
      const loads = candidate === imported ? [] : await loadsOf(imported, candidate, options, hooks)
      if (!loads.length) continue
      isImported ||= loads.some(({ isCertain }) => isCertain)
      users.isImportedInRule ||= loads.some(({ isInRule }) => isInRule)
      reached.add(candidate)
    }
    if (!isImported) users.entries.push(imported)
  }
  return users
}
