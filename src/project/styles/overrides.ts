// Finds the variables of a sheet that other code sets too, as `@use 'card' with ($prefix: ui)` does.
// The value that the sheet itself gives to such a variable says nothing about its selectors.
import { memoizeWeakly } from '../../source/memoize'
import { isRemote } from '../../stylesheet/imports'
import type { Declaration } from '../../stylesheet/model'
import {
  bareName,
  isConfigurable,
  overridableIn,
  precedesImport,
} from '../../stylesheet/overridable'
import { isStylesheet } from '../../workspace/file-kinds'
import { withText } from '../sheets/compile-sheet'
import { type Closure, Importer } from '../sheets/importer'
import { sheetsOfFile, usageOf } from '../sheets/importers'
import type { Sheet } from '../sheets/sheet'

/** `$name:`, `@name:`, the `'name':` of `meta.load-css`, or Stylus's `name =`. */
const ASSIGNMENT = /[$@"']([\w-]+)["']?\s*:|(?<![\w-])([\w-]+)\s*[?:]?=/g
/** `@forward 'kit' as kit-*` lets `$kit-size` set `$size`. */
const FORWARD_PREFIX = /\sas\s+([\w-]+)\*/g

const namesMatching = (pattern: RegExp, { code }: Sheet): string[] =>
  Array.from(code.matchAll(pattern), ([, first, second]) => bareName(first ?? second))

const assignedIn = memoizeWeakly((sheet: Sheet) => new Set(namesMatching(ASSIGNMENT, sheet)))
const prefixesIn = memoizeWeakly((sheet: Sheet) => namesMatching(FORWARD_PREFIX, sheet))

function isSetIn(sheets: Sheet[], { property }: Declaration): boolean {
  const names = ['', ...sheets.flatMap(prefixesIn)].map(prefix => prefix + bareName(property))
  return sheets.some(sheet => names.some(name => assignedIn(sheet).has(name)))
}

export const overridableOf: (sheet: Sheet) => Declaration[] = memoizeWeakly((sheet: Sheet) =>
  overridableIn([sheet.style()!]),
)

/** All that is compiled for a root: itself, what the host adds to it, and their imports. */
export async function inputsOf(root: Sheet, importer: Importer): Promise<Closure> {
  const { additionalData } = importer.setup.languageSetup(root.language)
  const added = additionalData ? [withText(root, await additionalData('', root.file.path))] : []
  const inputs: Closure = { sheets: [], missing: [] }
  for (const start of [root, ...added]) {
    const { sheets, missing } = await importer.closure(start, item => !isRemote(item.request))
    inputs.sheets.push(start, ...sheets)
    inputs.missing.push(...missing)
  }
  return inputs
}

/** The variables of a stylesheet that the files which import it may set. */
async function setByImporters(sheet: Sheet, { view }: Importer): Promise<Declaration[]> {
  const configurable = overridableOf(sheet).filter(isConfigurable)
  if (!configurable.length || !isStylesheet(sheet.file.path)) return []
  const ownPath = view.locate(sheet.file.path)
  const { entries } = await usageOf(view, sheet.file.path)
  const around: Sheet[] = []
  for (const entry of entries.filter(path => path !== ownPath)) {
    for (const root of await sheetsOfFile(view, entry)) {
      around.push(...(await inputsOf(root, new Importer(view, entry))).sheets)
    }
  }
  const others = around.filter(({ file }) => file.path !== ownPath)
  return configurable.filter(variable => isSetIn(others, variable))
}

export interface Overrides {
  /** The bare names of the variables of a sheet that may get another value. The sheet parses. */
  namesIn: (sheet: Sheet) => Set<string>
  /** The build may compile the root with values that we cannot give to the compiler. */
  misleadCompiler: () => boolean
}

export async function overridesFor(
  root: Sheet,
  inputs: Closure,
  importer: Importer,
): Promise<Overrides> {
  const { variables, additionalData } = importer.setup.languageSetup(root.language)
  // `check.additionalData` is how a user tells us what the bundler adds.
  const missesData = !!importer.setup.missesData && !additionalData
  const modified = Object.keys(variables?.modifyVars ?? {}).map(bareName)
  const fromImporters = await setByImporters(root, importer)

  function isOverridden(variable: Declaration, sheet: Sheet): boolean {
    if (fromImporters.includes(variable) || modified.includes(bareName(variable.property))) {
      return true
    }
    if (missesData && isConfigurable(variable)) return true
    if (inputs.missing.length && (sheet !== root || precedesImport(variable))) return true
    const others = inputs.sheets.filter(other => other !== sheet)
    return isSetIn(others, variable)
  }

  function namesIn(sheet: Sheet): Set<string> {
    const overridden = overridableOf(sheet).filter(variable => isOverridden(variable, sheet))
    return new Set(overridden.map(({ property }) => bareName(property)))
  }

  function misleadCompiler(): boolean {
    if (fromImporters.length) return true
    const styles = missesData ? inputs.sheets.flatMap(sheet => sheet.style() ?? []) : []
    return overridableIn(styles).some(isConfigurable)
  }
  return { namesIn, misleadCompiler }
}
