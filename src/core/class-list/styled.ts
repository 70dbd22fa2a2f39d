// Finds the classes in the selectors of a file's styles, and of the stylesheets that they import.
import { extname } from 'node:path'
import type { Tool } from '../../project/scanners'
import { Importer } from '../../project/sheets/importer'
import { sheetsOfFile } from '../../project/sheets/importers'
import { isInstalled, type Sheet } from '../../project/sheets/sheet'
import { resolveStyles } from '../../project/styles/resolve-styles'
import type { Range, SourceFile } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import { isNested } from '../../stylesheet/imports'
import type { AtRule, StyleRule } from '../../stylesheet/model'
import { emittedClasses } from '../../stylesheet/selectors/query'
import { languageOf } from '../../stylesheet/syntaxes/syntax'
import { isCheckable } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import { mightHaveParts } from '../analyse-stylesheet'

export interface StyledClasses {
  /** All classes. Some are patterns: a partial that starts with `&--open` gives `…--open`. */
  names: Set<string>
  /** The classes in `@layer base`, `components` or `utilities`. Tailwind 3 only drops these. */
  inLayer: Set<string>
  /** The position of the selector of each pattern in `names`. */
  unresolved: Map<string, Range>
}

const TAILWIND_LAYER = /^(?:base|components|utilities)$/
/** What follows the request in `@import './card.css' layer(components)`. */
const INTO_LAYER = /^\s*layer\((?:base|components|utilities)\)/
const IMPORT_FOR_EFFECT = /\bimport\s*["']([^"'\n]+)["']/g

/** The classes whose rules a tool drops if it does not find them. */
export function droppableBy(tool: Tool, styled: StyledClasses | undefined): Set<string> {
  if (!styled || tool === 'UnoCSS') return new Set()
  return tool === 'PurgeCSS' ? styled.names : styled.inLayer
}

function isInLayer(node: StyleRule | AtRule | undefined): boolean {
  if (!node) return false
  const isLayer = node.type === 'at-rule' && node.name === 'layer'
  return (isLayer && TAILWIND_LAYER.test(node.params.trim())) || isInLayer(node.parent)
}

/** The stylesheets that are imported into a Tailwind layer, directly or through other imports. */
async function importedIntoLayers(sheets: Sheet[], importer: Importer): Promise<Set<Sheet>> {
  const layered = new Set<Sheet>()
  for (const sheet of sheets) {
    const { code, language } = sheet
    for (const item of sheet.imports) {
      const isInside = code.includes('@layer') && isNested(item, code, language)
      const target =
        (isInside || INTO_LAYER.test(code.slice(item.end))) && (await importer.target(item, sheet))
      if (!target) continue
      for (const inner of [target, ...(await importer.closure(target)).sheets]) layered.add(inner)
    }
  }
  return layered
}

/** The package stylesheets that a script imports. The project's stylesheets are read separately. */
async function packageSheetsOf({ path, text }: SourceFile, importer: Importer): Promise<Sheet[]> {
  const sheets: Sheet[] = []
  for (const [, request] of text.matchAll(IMPORT_FOR_EFFECT)) {
    if (!languageOf(extname(request).slice(1))) continue
    const sheet = await importer.scriptTarget(request, path)
    if (sheet && isInstalled(sheet.file.path, path)) sheets.push(sheet)
  }
  return sheets
}

export async function readStyled(view: View, file: SourceFile): Promise<StyledClasses> {
  const { settings } = view.settingsOf(file.path)
  const importer = new Importer(view, file.path)
  const own = isCheckable(file.path) ? await sheetsOfFile(view, file.path) : []
  const styled: StyledClasses = { names: new Set(), inLayer: new Set(), unresolved: new Map() }

  for (const root of [...own, ...(await packageSheetsOf(file, importer))]) {
    const all = [root, ...(await importer.closure(root, ({ emits }) => emits)).sheets]
    // A large framework that has no BEM names is not worth parsing.
    const matters = (sheet: Sheet): boolean =>
      !isInstalled(sheet.file.path, file.path) || mightHaveParts(sheet.code, settings)
    const sheets = all.filter(sheet => matters(sheet) && sheet.style())
    const resolved = await resolveStyles(root, sheets, importer)
    const layered = await importedIntoLayers(sheets, importer)

    for (const sheet of sheets) {
      const style = resolved.styles.get(sheet) ?? sheet.style()!
      const rules = style.module ? [] : style.rules
      for (const rule of rules) {
        for (const name of emittedClasses([rule])) {
          styled.names.add(name)
          if (!isExact(name)) styled.unresolved.set(name, rule.selectors[0].range)
          if (layered.has(sheet) || isInLayer(rule)) styled.inLayer.add(name)
        }
      }
    }
  }
  return styled
}
