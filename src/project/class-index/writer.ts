import { type ClassUses, readClassUses } from '../../classes/class-uses'
import {
  type Component,
  hasScriptSrc,
  type ReadHooks,
  readComponent,
} from '../../component/sfc/component'
import { withScriptFile } from '../../component/sfc/script-file'
import { readScriptAsComponent } from '../../component/sfc/script-only'
import type { ComponentSettings } from '../../component/sfc/settings'
import { refusal } from '../../source/limits'
import { readSourceFile } from '../../source/source-file'
import type { StyleSource } from '../../source/style-source'
import { type Importer, styleImportsOf } from '../sheets/importer'
import { type Sheet, sheetOfSource } from '../sheets/sheet'
import type { SourceKind } from './sources'

/** Another file of the project, as the component model reads it. */
export interface Writer {
  /** Absent for a file that cannot be read. */
  uses?: ClassUses
  styles: StyleSource[]
  /** The stylesheets that its script imports, as it names them. */
  styleImports: string[]
  /** The path of the file that has the script, if that is behind `src`. */
  scriptPath?: string
  /** It was read from this one file, and so holds until that changes. */
  isSelfContained: boolean
}

const UNREADABLE: Writer = { styles: [], styleImports: [], isSelfContained: true }

function toWriter(component: Component, options: ComponentSettings): Writer {
  const hasOtherCode = component.templateSection?.external || hasScriptSrc(component)
  return {
    uses: readClassUses(component, options),
    styles: component.styles,
    styleImports: styleImportsOf(component),
    scriptPath: component.scriptFile?.path,
    isSelfContained: !hasOtherCode && !component.missesStyles,
  }
}

/** All the styles that a component has: its own, and those that it imports. */
export async function sheetsOf(path: string, writer: Writer, importer: Importer): Promise<Sheet[]> {
  const roots = writer.styles.filter(({ range }) => range.file.path === path).map(sheetOfSource)
  // A `<style src>` may have changed since the component was read.
  const external = writer.styles.map(({ range }) => range.file.path).filter(other => other !== path)
  for (const request of external) roots.push(await importer.scriptTarget(request, path))
  for (const request of writer.styleImports) {
    roots.push(await importer.scriptTarget(request, writer.scriptPath ?? path))
  }

  const sheets: Sheet[] = []
  for (const root of roots.filter(sheet => sheet !== undefined)) {
    sheets.push(root, ...(await importer.closure(root)).sheets)
  }
  return sheets
}

export async function readWriter(
  path: string,
  kind: SourceKind,
  options: ComponentSettings,
  hooks: ReadHooks,
): Promise<Writer> {
  try {
    const file = readSourceFile(path)
    if (refusal(file)) return UNREADABLE
    if (kind === 'script') return toWriter(readScriptAsComponent(file, options), options)
    const component = await readComponent(file, options, hooks)
    return toWriter(await withScriptFile(component, options, hooks), options)
  } catch {
    // It is gone, or past a limit. Its own check is the one to say so.
    return UNREADABLE
  }
}
