import type { ClassUses } from '../../classes/class-uses'
import { styledClasses } from '../../classes/component-model'
import type { Component } from '../../component/sfc/component'
import type { Naming } from '../../runtime/types'
import type { Gap } from '../../source/gap'
import { identityOf } from '../../source/paths'
import type { Problem } from '../../source/problem'
import { firstUnresolved, mayHaveUnknowns } from '../../stylesheet/compile/unknown-bodies'
import { isRemote, mightImport } from '../../stylesheet/imports'
import type { Style } from '../../stylesheet/model'
import { overridableIn } from '../../stylesheet/overridable'
import type { View } from '../../workspace/view'
import { Importer, styleImportsOf } from '../sheets/importer'
import { isInstalled, sheetOfStyle, type Sheet } from '../sheets/sheet'
import { resolveInEntries } from './in-entries'
import { isOwnSheet, mayBeOwnSheet, possibleBlocks } from './own-sheets'
import { resolveStyles } from './resolve-styles'

/** What a file imports besides its own sheets: themes, kits and packages. */
export interface SharedStyles {
  /** All of them. They are parsed at the first call. */
  all: () => Style[]
  /** Only the sheets outside node_modules, since we report nothing in a package. */
  local: () => Style[]
  /** An import leads to no file that we can read. */
  missesSome: boolean
}

/** A file's styles, with the imported sheets that are its own. */
export interface WholeStyle {
  /** As they are written. */
  written: Style[]
  /** The same, with what mixins and the compiler have added to our knowledge. */
  resolved: Style[]
  /** Those of `written` that are imported. */
  ownSheets: Style[]
  shared: SharedStyles
  problems: Problem[]
  gaps: Gap[]
}

/** The component that the styles belong to. */
export interface StyleOwner {
  component: Component
  uses: ClassUses
  naming: Naming
}

/** What has been read so far. */
interface ImportsRead {
  importer: Importer
  imported: Set<Sheet>
  /** Those of `imported` that may be the component's own. */
  candidates: Set<Sheet>
  resolved: Map<Sheet, Style>
  missesSome: boolean
  problems: Problem[]
  /** The imports that were not found. */
  lost: Gap[]
  uncompiled: Map<Sheet, Gap>
}

const NOTHING_SHARED: SharedStyles = {
  all: () => [],
  local: () => [],
  missesSome: false,
}

export function asWritten(styles: Style[]): WholeStyle {
  return {
    written: styles,
    resolved: styles,
    ownSheets: [],
    shared: NOTHING_SHARED,
    problems: [],
    gaps: [],
  }
}

const modelOf = (sheet: Sheet, { resolved }: ImportsRead): Style | undefined =>
  resolved.get(sheet) ?? sheet.style()

/** @param isSection The root is one of the file's own styles, and not a sheet of its script. */
async function readRoot(
  root: Sheet,
  isSection: boolean,
  owner: StyleOwner | undefined,
  reading: ImportsRead,
): Promise<void> {
  const sheets = isSection ? [root] : []
  const others: Sheet[] = []
  if (owner) {
    const closure = await reading.importer.closure(root, ({ emits }) => emits)
    reading.missesSome ||= closure.missing.length > 0
    for (const { request, sheet, start } of closure.missing.filter(
      item => !isRemote(item.request),
    )) {
      const at = (sheet.style()?.range.start ?? 0) + start
      reading.lost.push(
        reading.importer.project.gapAt(sheet.file.range(at, at), 'missing import', request),
      )
    }
    const imported = isSection ? closure.sheets : [...closure.sheets, root]
    const blocks = imported.length ? possibleBlocks(owner.uses, owner.naming) : []
    for (const sheet of imported) {
      reading.imported.add(sheet)
      if (isInstalled(sheet.file.path, owner.component.file.path)) continue
      const mayBeOwn = mayBeOwnSheet(sheet, blocks, owner.naming)
      if (mayBeOwn) reading.candidates.add(sheet)
      const list = mayBeOwn ? sheets : others
      list.push(sheet)
    }
  }
  const { styles, gaps, problems } = await resolveStyles(root, sheets, reading.importer, others)
  for (const [sheet, style] of styles) reading.resolved.set(sheet, style)
  for (const [sheet, gap] of gaps) reading.uncompiled.set(sheet, gap)
  reading.problems.push(...problems)
}

function ownSheetsAmong(
  reading: ImportsRead,
  sections: Style[],
  { uses, naming }: StyleOwner,
): Sheet[] {
  const styled = styledClasses(sections.flatMap(({ rules }) => rules))
  // A `<style src>` may be imported as well, and is then read once.
  const sectionPaths = new Set(sections.map(({ range }) => identityOf(range.file.path)))
  return [...reading.candidates]
    .filter(({ file }) => !sectionPaths.has(identityOf(file.path)))
    .filter(sheet => isOwnSheet(modelOf(sheet, reading)!, uses, styled, naming))
}

function sharedStyles(sheets: Sheet[], userPath: string, reading: ImportsRead): SharedStyles {
  const stylesOf = (list: Sheet[]): Style[] => list.flatMap(sheet => modelOf(sheet, reading) ?? [])
  return {
    all: () => stylesOf(sheets),
    local: () => stylesOf(sheets.filter(({ file }) => !isInstalled(file.path, userPath))),
    missesSome: reading.missesSome,
  }
}

function gapsIn(sheets: Sheet[], reading: ImportsRead): Gap[] {
  return sheets.flatMap(sheet => {
    const unresolved = firstUnresolved(modelOf(sheet, reading)!)
    const leftOpen: Gap | undefined = unresolved && {
      cause: 'unknown selector',
      range: unresolved.range,
    }
    return reading.uncompiled.get(sheet) ?? (reading.problems.length ? [] : (leftOpen ?? []))
  })
}

/** Resolves the selectors of a stylesheet as its entries give them, or else by itself. */
export async function readLoneSheet(style: Style, view: View): Promise<WholeStyle> {
  const inEntries = await resolveInEntries(view, style)
  if (inEntries.style) return { ...asWritten([style]), resolved: [inEntries.style] }

  const alone = await readWholeStyle([style], undefined, new Importer(view, style.range.file.path))
  // A partial that lacks its mixins is only the result. The cause is what stopped its entry.
  return alone.gaps.length && inEntries.gap ? { ...alone, gaps: [inEntries.gap] } : alone
}

/** Follows the imports of a file's styles and script, and resolves their unknown selectors. */
export async function readWholeStyle(
  styles: Style[],
  owner: StyleOwner | undefined,
  importer: Importer,
): Promise<WholeStyle> {
  const fromScript = owner ? styleImportsOf(owner.component) : []
  const isOpen = (style: Style): boolean =>
    !style.module &&
    (mightImport(style.code) || mayHaveUnknowns(style) || overridableIn([style]).length > 0)
  if (!fromScript.length && !styles.some(isOpen)) return asWritten(styles)

  const reading: ImportsRead = {
    importer,
    imported: new Set(),
    candidates: new Set(),
    resolved: new Map(),
    missesSome: false,
    problems: [],
    lost: [],
    uncompiled: new Map(),
  }
  const sections = styles.map(sheetOfStyle)
  for (const request of fromScript) {
    const { file, scriptFile = file } = owner!.component
    const sheet = await importer.scriptTarget(request, scriptFile.path)
    if (sheet) {
      await readRoot(sheet, false, owner, reading)
    } else {
      const at = Math.max(0, scriptFile.text.indexOf(request))
      reading.lost.push(importer.project.gapAt(scriptFile.range(at, at), 'missing import', request))
      reading.missesSome = true
    }
  }
  for (const section of sections) {
    if (isOpen(section.style()!)) await readRoot(section, true, owner, reading)
  }

  const resolved = sections.map(section => modelOf(section, reading)!)
  if (!owner) {
    return {
      ...asWritten(styles),
      resolved,
      problems: reading.problems,
      gaps: gapsIn(sections, reading),
    }
  }

  const own = ownSheetsAmong(reading, resolved, owner)
  const ownSheets = own.map(sheet => sheet.style()!)
  const others = [...reading.imported].filter(sheet => !own.includes(sheet))
  return {
    written: [...ownSheets, ...styles],
    resolved: [...own.map(sheet => modelOf(sheet, reading)!), ...resolved],
    ownSheets,
    shared: sharedStyles(others, owner.component.file.path, reading),
    problems: reading.problems,
    gaps: [...reading.lost, ...gapsIn([...own, ...sections], reading)],
  }
}
